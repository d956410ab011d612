// Connects the page's controls, drops and pastes to the workbench.
import { asDocument } from "./editor/pasting";
import { byId, onClick } from "./page/dom";
import { attempt, showNotice } from "./page/status";
import { fromDrop, fromPicker } from "./project/intake";
import { example, type Project, projectOfText } from "./project/project";
import { forget, restore } from "./project/storage";
import { Workbench } from "./workbench";

const bench = new Workbench((await restore()) ?? example());
attempt(bench.open());

async function replace(arriving: Project | Promise<Project>): Promise<void> {
  const project = await arriving;
  if (bench.mayClose()) {
    await bench.open(project);
  }
}

async function paste(text: string): Promise<void> {
  await replace(projectOfText("pasted.tex", asDocument(text)));
  bench.editor.focus();
}

async function showExample(): Promise<void> {
  if (bench.mayClose()) {
    await bench.open(example());
    await forget();
  }
}

const commands: Record<string, () => Promise<void> | void> = {
  new: () => paste(""),
  download: () => bench.download(),
  explain: () => bench.explain(),
  example: showExample,
  dismiss: showNotice.bind(null, ""),
  cancel() {
    bench.checker.cancel();
    byId("resume", HTMLElement).focus();
  },
  resume: () => bench.open(),
};
for (const [id, command] of Object.entries(commands)) {
  onClick(id, () => {
    attempt(Promise.resolve(command()));
  });
}

for (const id of ["files", "folder"]) {
  const picker = byId(id, HTMLInputElement);
  onClick(`open-${id}`, picker.click.bind(picker));
  picker.addEventListener("change", () => {
    attempt(replace(fromPicker(Array.from(picker.files ?? []))));
    picker.value = "";
  });
}

const [file, preset] = [byId("file", HTMLSelectElement), byId("preset", HTMLSelectElement)];
file.addEventListener("change", () => {
  attempt(bench.show(file.value));
});
preset.addEventListener("change", () => {
  bench.usePreset(preset.value);
});

document.addEventListener("paste", (event) => {
  const isInEditor = event.composedPath().includes(byId("editor", HTMLElement));
  const text = event.clipboardData?.getData("text/plain");
  if (!isInEditor && text) {
    event.preventDefault();
    attempt(paste(text));
  }
});

// These listen before the editor does, which would insert a dropped file at the cursor.
const cover = byId("drop", HTMLElement);
for (const type of ["dragenter", "dragover", "drop"] as const) {
  const listener = (event: DragEvent) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      event.stopPropagation();
      cover.hidden = type === "drop";
      if (type === "drop") {
        attempt(replace(fromDrop(event.dataTransfer)));
      }
    }
  };
  addEventListener(type, listener, { capture: true });
}
cover.addEventListener("dragleave", () => {
  cover.hidden = true;
});
