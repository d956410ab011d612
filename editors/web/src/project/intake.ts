// Turns what the user drops or picks into a project.
import type { Upload } from "../engine/protocol";
import { type Project, projectOf } from "./project";

const maxFiles = 10_000;
const maxBytes = 512 * 2 ** 20;

/** Stands for a repository's own folder, which tells Canon where to read `.gitignore`, and is never downloaded. */
const repositoryMark = ".git/HEAD";

export function isRepositoryMark(upload: Upload): boolean {
  return `/${upload.name}`.endsWith(`/${repositoryMark}`);
}

export function fromPicker(files: File[]): Promise<Project> {
  const uploads = files.map((file) => ({ name: file.webkitRelativePath || file.name, content: file }));
  return gather(
    uploads.filter((upload) => isRepositoryMark(upload) || !/(^|\/)(\.git|node_modules)\//.test(upload.name)),
  );
}

/** Must be called during the event, for the browser empties the transfer after it. */
export async function fromDrop(transfer: DataTransfer): Promise<Project> {
  const entries = Array.from(transfer.items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  if (!entries.some((entry) => entry.isDirectory)) {
    return fromPicker(Array.from(transfer.files));
  }

  const uploads: Upload[] = [];
  for (let entry = entries.pop(); entry && uploads.length <= maxFiles; entry = entries.pop()) {
    const name = entry.fullPath.slice(1);
    if (entry.isFile) {
      const file = entry as FileSystemFileEntry;
      uploads.push({ name, content: await new Promise<File>(file.file.bind(file)) });
    } else if (entry.name === ".git") {
      uploads.push({ name: name.replace(/\.git$/, repositoryMark), content: new Blob() });
    } else if (entry.name !== "node_modules") {
      entries.push(...(await entriesOf(entry as FileSystemDirectoryEntry)));
    }
  }
  return gather(uploads);
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, entries] = [folder.createReader(), [] as FileSystemEntry[]];
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader));
    if (some.length === 0) {
      return entries;
    }
    entries.push(...some);
  }
}

async function gather(uploads: Upload[]): Promise<Project> {
  if (uploads.length > maxFiles) {
    throw new Error("That is more than the limit of 10,000 files.");
  }
  if (uploads.reduce((sum, upload) => sum + upload.content.size, 0) > maxBytes) {
    throw new Error("That is more than the limit of 512 MB.");
  }

  const tops = new Set(uploads.map((upload) => upload.name.split("/")[0]));
  const name = (tops.size === 1 ? [...tops][0] : undefined) ?? "paper";
  const copies: Upload[] = [];
  for (const upload of uploads) {
    // A file on the disk can no longer be read once it changes there, so it is copied.
    const content = new Blob([await upload.content.arrayBuffer()]);
    const isInOneFolder = tops.size === 1 && upload.name.includes("/");
    copies.push({ name: isInOneFolder ? `./${upload.name.slice(name.length + 1)}` : upload.name, content });
  }
  return projectOf(name, copies);
}
