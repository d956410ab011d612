// The box at the cursor with its actions and its hover, for those who have no mouse to hover with.
import { StateEffect, StateField } from "@codemirror/state";
import { type EditorView, showTooltip, type Tooltip } from "@codemirror/view";
import type { Description, Fix } from "../engine/protocol";
import { button, element, fromHtml } from "../page/dom";

const setMenu = StateEffect.define<Tooltip | null>();

export const cursorMenu = StateField.define<Tooltip | null>({
  create: () => null,
  update(menu, change) {
    const effect = change.effects.find((candidate) => candidate.is(setMenu));
    return effect ? effect.value : change.docChanged || change.selection ? null : menu;
  },
  provide: (field) => showTooltip.from(field),
});

export function descriptionBox(description: Description): HTMLElement {
  return element("div", "description", fromHtml(description.html));
}

export function openMenu(
  view: EditorView,
  fixes: Fix[],
  description: Description | null,
  apply: (fix: Fix) => void,
): void {
  const buttons = fixes.map((fix) =>
    button(fix.title, () => {
      close();
      apply(fix);
    }),
  );
  const dom = element("div", "menu", ...buttons);
  if (description) {
    dom.append(descriptionBox(description));
  } else if (fixes.length === 0) {
    dom.append(element("p", "description", "Nothing to say here. Put the cursor on a term of a formula."));
  }

  function close(): void {
    view.focus();
    view.dispatch({ effects: setMenu.of(null) });
  }

  dom.tabIndex = -1;
  dom.role = "dialog";
  dom.ariaLabel = "At the cursor";
  dom.addEventListener("keydown", (event) => {
    const distance = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") {
      close();
    } else if (distance && buttons.length > 0) {
      const present = buttons.findIndex((candidate) => candidate === document.activeElement);
      buttons.at((present + distance) % buttons.length)?.focus();
      event.preventDefault();
    }
  });

  const position = view.state.selection.main.head;
  view.dispatch({ effects: setMenu.of({ pos: position, create: () => ({ dom }) }), scrollIntoView: true });
  requestAnimationFrame(() => {
    (buttons[0] ?? dom).focus({ preventScroll: true });
  });
}
