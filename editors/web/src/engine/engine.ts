import type { Reply, Request, Service } from "./protocol";

/** Ends a question whose worker was stopped. Whoever stopped it tells the user. */
export class Stopped extends Error {}

/** The page's end of one worker. */
export class Engine {
  private readonly worker = new Worker("worker.js", { type: "module" });
  private readonly waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  private lastId = 0;
  private isStopped = false;

  constructor(private readonly crashed: (message: string) => void) {
    this.worker.addEventListener("message", (event: MessageEvent<Reply>) => {
      this.receive(event.data);
    });
    this.worker.addEventListener("error", (event) => {
      this.receive({ kind: "crash", message: event.message || "it could not be loaded" });
    });
  }

  ask<M extends keyof Service>(
    method: M,
    ...parameters: Parameters<Service[M]>
  ): Promise<Awaited<ReturnType<Service[M]>>> {
    return new Promise((resolve, reject) => {
      if (this.isStopped) {
        throw new Stopped();
      }
      this.waiting.set(++this.lastId, { resolve, reject });
      this.worker.postMessage({ id: this.lastId, method, parameters } satisfies Request);
    });
  }

  /** Takes effect at once, even in the middle of a formula. */
  stop(): void {
    this.isStopped = true;
    this.worker.terminate();
    for (const question of this.waiting.values()) {
      question.reject(new Stopped());
    }
  }

  private receive(reply: Reply): void {
    if (this.isStopped) {
      return;
    }

    switch (reply.kind) {
      case "crash":
        this.stop();
        this.crashed(reply.message);
        return;
      case "answer":
        this.waiting.get(reply.id)?.resolve(reply.value);
        break;
      case "refusal":
        this.waiting.get(reply.id)?.reject(new Error(reply.message));
        break;
    }
    this.waiting.delete(reply.id);
  }
}
