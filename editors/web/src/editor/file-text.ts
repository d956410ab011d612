import type { ChangeSet, Text } from "@codemirror/state";

/**
 * A file's text with its own line breaks. CodeMirror counts every break as one character and forgets which it was,
 * so edits are repeated here, and offsets are converted both ways.
 */
export class FileText {
  /** The editor's position of each break that is a CR and an LF. */
  private readonly pairs: number[];

  constructor(readonly text: string) {
    this.pairs = Array.from(text.matchAll(/\r\n/g), (match, before) => match.index - before);
  }

  offsetOf(position: number): number {
    return position + this.countPairs((pair) => pair < position);
  }

  positionOf(offset: number): number {
    return offset - this.countPairs((pair, before) => pair + before < offset);
  }

  /** New lines get the file's first kind of break. */
  after(changes: ChangeSet, result: Text): FileText {
    const lineBreak = /\r\n?|\n/.exec(this.text)?.[0] ?? "\n";
    let [text, copied] = ["", 0];
    changes.iterChanges((from, to, _from, _to, inserted) => {
      text += this.text.slice(copied, this.offsetOf(from)) + inserted.sliceString(0, inserted.length, lineBreak);
      copied = this.offsetOf(to);
    });

    // An edit can bring a lone CR and a lone LF together, which would then read as one break.
    const edited = new FileText(text + this.text.slice(copied));
    const hasSameLength = edited.text.length - edited.pairs.length === result.length;
    return hasSameLength ? edited : new FileText(result.sliceString(0, result.length, lineBreak));
  }

  private countPairs(isBefore: (pair: number, pairsBefore: number) => boolean): number {
    let [low, high] = [0, this.pairs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      [low, high] = isBefore(this.pairs[middle] ?? 0, middle) ? [middle + 1, high] : [low, middle];
    }
    return low;
  }
}
