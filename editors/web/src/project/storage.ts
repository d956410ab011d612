// Keeps the project in the browser's database, so that it survives a reload.
import { clear, createStore, getMany, set, setMany } from "idb-keyval";
import type { Original, Project, Work } from "./project";

const store = createStore("canon", "project");
let storedId: string | undefined;

/** Undefined if there is none, or if the browser allows no storage. */
export async function restore(): Promise<Project | undefined> {
  try {
    const [original, work] = (await getMany<unknown>(["original", "work"], store)) as [Original?, Work?];
    storedId = original?.id;
    return original && work?.id === original.id ? { original, work } : undefined;
  } catch {
    return undefined;
  }
}

export async function save({ original, work }: Project): Promise<void> {
  if (storedId === original.id) {
    await set("work", work, store);
  } else {
    await setMany(
      [
        ["original", original],
        ["work", work],
      ],
      store,
    );
    storedId = original.id;
  }
}

export async function forget(): Promise<void> {
  storedId = undefined;
  await clear(store);
}

// Another tab may have stored its own project meanwhile.
addEventListener("focus", () => {
  storedId = undefined;
});
