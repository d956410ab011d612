import {
  type CardKey,
  type FileResult,
  type Finding,
  type Fix,
  type Html,
  type Span,
  type Step,
  verdicts,
} from "../engine/protocol";
import { button, byId, element, fromHtml, onClick } from "./dom";
import { attempt } from "./status";

const cardsAtOnce = 30;

export interface CardListEvents {
  typeset(keys: CardKey[]): Promise<(Html | null)[]>;
  goTo(result: FileResult, span: Span): void;
  fix(fix: Fix, result: FileResult): void;
}

interface Entry {
  result: FileResult;
  key: CardKey;
  item: Finding | Step;
}

/** The findings or the steps of the whole project. Only the cards on show are typeset. */
export class CardList {
  private readonly list = byId("cards", HTMLElement);
  private readonly scroller = byId("scroller", HTMLElement);
  private readonly cards = new WeakMap<Finding | Step, Element>();
  private results: FileResult[] = [];
  private isComplete = false;
  private showsSteps = false;
  private verdict: Step["verdict"] | undefined;
  private limit = cardsAtOnce;
  private isDrawing = false;
  private isOutdated = false;

  constructor(private readonly events: CardListEvents) {
    onClick("show-findings", this.choose.bind(this, false, undefined));
    onClick("show-steps", this.choose.bind(this, true, undefined));
    onClick("more", () => {
      this.limit += cardsAtOnce;
      attempt(this.draw());
    });
  }

  show(results: Iterable<FileResult>, isComplete: boolean): void {
    this.results = [...results].sort((left, right) => (left.file < right.file ? -1 : 1));
    this.isComplete = isComplete;
    attempt(this.draw());
  }

  choose(showsSteps: boolean, verdict?: Step["verdict"]): void {
    [this.showsSteps, this.verdict, this.limit] = [showsSteps, verdict, cardsAtOnce];
    this.scroller.scrollTop = 0;
    attempt(this.draw());
  }

  /** Changes that come while cards are being typeset are drawn together, after that. */
  private async draw(): Promise<void> {
    this.drawCounts();
    this.isOutdated = true;
    if (this.isDrawing) {
      return;
    }

    this.isDrawing = true;
    this.list.ariaBusy = "true";
    try {
      while (this.isOutdated) {
        this.isOutdated = false;
        await this.drawCards();
      }
    } finally {
      this.isDrawing = false;
      this.list.ariaBusy = "false";
    }
  }

  private drawCounts(): void {
    const steps = this.results.flatMap((result) => result.steps);
    byId("finding-count", HTMLElement).textContent = String(this.results.flatMap((result) => result.findings).length);
    byId("step-count", HTMLElement).textContent = String(steps.length);
    byId("show-findings", HTMLElement).ariaPressed = String(!this.showsSteps);
    byId("show-steps", HTMLElement).ariaPressed = String(this.showsSteps);

    const chips = byId("verdicts", HTMLElement);
    chips.hidden = !this.showsSteps;
    verdicts.forEach((verdict, position) => {
      const toggle = () => {
        this.choose(true, verdict === this.verdict ? undefined : verdict);
      };
      const chip = chips.children[position] ?? chips.appendChild(button("", toggle, `badge ${verdict}`));
      chip.textContent = `${String(steps.filter((step) => step.verdict === verdict).length)} ${verdict}`;
      chip.ariaPressed = String(verdict === this.verdict);
    });
  }

  private async drawCards(): Promise<void> {
    const entries = this.entries();
    const shown = entries.slice(0, this.limit);
    const missing = shown.filter((entry) => !this.cards.has(entry.item));
    const typeset = missing.length === 0 ? [] : await this.events.typeset(missing.map((entry) => entry.key));
    missing.forEach((entry, position) => {
      const card = fromHtml(typeset[position] ?? "").firstElementChild;
      if (card) {
        this.cards.set(entry.item, this.withControls(card, entry));
      }
    });

    const cards = shown.map((entry) => this.cards.get(entry.item) ?? this.withControls(plainCard(entry), entry));
    const focused = document.activeElement;
    this.list.replaceChildren(...cards);
    if (focused instanceof HTMLElement && this.list.contains(focused)) {
      focused.focus({ preventScroll: true });
    }
    cards.forEach(scrollToMark);

    const empty = byId("empty", HTMLElement);
    empty.hidden = entries.length > 0 || !this.isComplete;
    empty.textContent = this.showsSteps ? "No steps of this kind." : "No findings in the formulas that Canon checked.";
    byId("more", HTMLElement).hidden = entries.length <= this.limit;
  }

  private entries(): Entry[] {
    const isStep = this.showsSteps;
    return this.results
      .flatMap((result) => {
        const items: (Finding | Step)[] = isStep ? result.steps : result.findings;
        return items.map((item, position) => ({ result, item, key: { result: result.id, isStep, position } }));
      })
      .filter(({ item }) => this.verdict === undefined || ("verdict" in item && item.verdict === this.verdict));
  }

  private withControls(card: Element, { result, item }: Entry): Element {
    const goTo = () => {
      this.events.goTo(result, item.span);
    };
    const place = card.querySelector(".place");
    place?.replaceWith(button(place.textContent, goTo, "place link"));
    card.querySelector(".formula")?.addEventListener("click", goTo);

    const fixes = ("fixes" in item ? item.fixes : []).map((fix, position) => {
      const apply = () => {
        // The button is about to go, and the keyboard's place must not go with it.
        this.scroller.focus({ preventScroll: true });
        this.events.fix(fix, result);
      };
      return button(fix.title, apply, !fix.changesFormula ? "link" : position === 0 ? "primary" : "");
    });
    if (fixes.length > 0) {
      card.append(element("div", "fixes", ...fixes));
    }
    return card;
  }
}

/** Stands in where the worker no longer has the result to typeset, as after Cancel. */
function plainCard({ result, item }: Entry): Element {
  const [kind, message] = "verdict" in item ? [item.verdict, ""] : [item.severity, item.message];
  const header = element("header", "", element("span", "badge", kind), element("span", "place", result.file));
  return element("article", `card ${kind}`, header, element("p", "", message));
}

/** A formula that is too wide for its card scrolls sideways. */
function scrollToMark(card: Element): void {
  const [formula, mark] = [card.querySelector(".formula"), card.querySelector(".mark")];
  if (formula && mark && mark.getBoundingClientRect().right > formula.getBoundingClientRect().right) {
    formula.scrollLeft +=
      mark.getBoundingClientRect().left - formula.getBoundingClientRect().left - formula.clientWidth / 3;
  }
}
