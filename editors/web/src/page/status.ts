// The progress of a check, and messages for the user.
import { Stopped } from "../engine/engine";
import { byId } from "./dom";

const progress = byId("progress", HTMLProgressElement);

/** @param fraction How much is done, if that is known. */
export function showStatus(state: "busy" | "done" | "stopped", text: string, fraction?: number): void {
  document.body.dataset.state = state;
  byId("status", HTMLElement).textContent = text;
  byId("cancel", HTMLElement).hidden = progress.hidden = state !== "busy";
  byId("resume", HTMLElement).hidden = state !== "stopped";
  if (fraction === undefined) {
    progress.removeAttribute("value");
  } else {
    progress.value = fraction;
  }
}

/** An empty text hides the notice. */
export function showNotice(text: string): void {
  byId("notice", HTMLElement).hidden = text === "";
  byId("notice-text", HTMLElement).textContent = text;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Lets some work run on, and tells the user if it fails. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    if (!(error instanceof Stopped)) {
      showNotice(messageOf(error));
    }
  });
}
