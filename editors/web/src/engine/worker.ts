// Runs Canon, as WebAssembly, away from the page's thread.
import type { Description, Fix, Listing, Progress, Reply, Request, Service } from "./protocol";

/** The methods of src/Canon.Web/Exports.cs. */
interface Exports {
  BeginProject(): void;
  AddFile(name: string, bytes: Uint8Array): void;
  Open(): string;
  TextOf(name: string): string;
  IsEditable(name: string): boolean;
  Edit(name: string, text: string): void;
  Use(presets: string[]): void;
  BeginCheck(number: number, first: string): void;
  Advance(): string | null;
  Card(result: string, isStep: boolean, position: number): string | null;
  Describe(name: string, offset: number): string | null;
  Actions(name: string, start: number, end: number): string;
  BeginDownload(): void;
  AddToDownload(name: string, bytes: Uint8Array): void;
  OnlyFileOfDownload(): string | null;
  FinishDownload(): Uint8Array<ArrayBuffer>;
}

interface Runtime {
  getAssemblyExports(assembly: string): Promise<{ Canon: { Web: { Exports: Exports } } }>;
}

async function load(): Promise<Exports> {
  const address = new URL("runtime/dotnet.js", import.meta.url).href;
  const { dotnet } = (await import(address)) as { dotnet: { create(): Promise<Runtime> } };
  const runtime = await dotnet.create();
  return (await runtime.getAssemblyExports("Canon.Web.dll")).Canon.Web.Exports;
}

function reply(message: Reply): void {
  postMessage(message);
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An exception of .NET leaves the runtime in order. Anything else, such as a full stack, does not. */
function isRefusal(error: unknown): boolean {
  return error instanceof DOMException || (error instanceof Error && "getManageStack" in error);
}

function serve(canon: Exports): Service {
  return {
    async open(uploads) {
      canon.BeginProject();
      for (const { name, content } of uploads) {
        canon.AddFile(name, new Uint8Array(await content.arrayBuffer()));
      }
      return JSON.parse(canon.Open()) as Listing;
    },
    read: (file) => ({ text: canon.TextOf(file), isEditable: canon.IsEditable(file) }),
    edit(file, text) {
      canon.Edit(file, text);
    },
    use(presets) {
      canon.Use(presets);
    },
    beginCheck(number, firstFile) {
      canon.BeginCheck(number, firstFile);
    },
    advance: () => JSON.parse(canon.Advance() ?? "null") as Progress | null,
    cards: (keys) => keys.map((key) => canon.Card(key.result, key.isStep, key.position)),
    describe: (file, offset) => JSON.parse(canon.Describe(file, offset) ?? "null") as Description | null,
    actions: (file, span) => JSON.parse(canon.Actions(file, span.start, span.end)) as Fix[],
    async download(uploads) {
      canon.BeginDownload();
      for (const { name, content } of uploads) {
        canon.AddToDownload(name, new Uint8Array(await content.arrayBuffer()));
      }
      return { name: canon.OnlyFileOfDownload(), content: new Blob([canon.FinishDownload()]) };
    },
  };
}

async function answer(service: Service, { id, method, parameters }: Request): Promise<Service> {
  try {
    const run = service[method].bind(service) as (...parameters: unknown[]) => unknown;
    reply({ kind: "answer", id, value: await run(...parameters) });
  } catch (error) {
    reply(
      isRefusal(error)
        ? { kind: "refusal", id, message: messageOf(error) }
        : { kind: "crash", message: messageOf(error) },
    );
  }
  return service;
}

let queue = load().then(serve);
queue.catch((error: unknown) => {
  reply({ kind: "crash", message: `it could not be loaded (${messageOf(error)})` });
});

// With `onmessage` in place of this, the runtime would take the worker for one of its own threads, and wait forever.
addEventListener("message", (event: MessageEvent<Request>) => {
  queue = queue.then((service) => answer(service, event.data));
});
