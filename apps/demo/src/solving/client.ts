import type { News, Reply, Request } from "./messages.js";

const LOST = "the solver could not load, or ran out of memory";

/** Runs jobs in a worker. Only the latest job is heard. */
export class Client {
  private worker?: Worker;
  private latest?: { readonly request: Request; readonly listen: (news: News) => void };
  private count = 0;

  run(job: Omit<Request, "id">, listen: (news: News) => void): void {
    this.latest = { request: { ...job, id: ++this.count }, listen };
    (this.worker ??= this.start()).postMessage(this.latest.request);
  }

  /** A solve never yields, so the only way to stop it is to end its worker. */
  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.latest = undefined;
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.hear(data);
    worker.onerror = () => {
      this.latest?.listen({ status: "failed", failure: { message: LOST } });
      this.stop();
    };
    return worker;
  }

  private hear(reply: Reply): void {
    if (!this.latest) return;
    const { request, listen } = this.latest;
    if (reply.id === request.id) return listen(reply);
    // An outdated job that is slow enough to report progress is not worth waiting for.
    if (reply.status !== "working") return;
    this.stop();
    this.run(request, listen);
  }
}
