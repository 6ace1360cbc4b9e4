import type { News } from "./messages.js";

import type { Request } from "./messages.js";

const LOST = "the solver could not load, or ran out of memory";
/** A new worker must read its files again, so a job that no one wants gets this long to end by itself. */
const GRACE_MILLISECONDS = 500;

interface Ticket {
  readonly request: Request;
  listen?: (news: News) => void;
}

/** Runs jobs in a worker, one after another. */
export class Client {
  private worker?: Worker;
  private running?: Ticket;
  private readonly waiting = new Set<Ticket>();

  /** Returns the way to call the job off. */
  run(request: Request, listen: (news: News) => void): () => void {
    const ticket: Ticket = { request, listen };
    this.waiting.add(ticket);
    this.sendNext();
    return () => {
      ticket.listen = undefined;
      this.waiting.delete(ticket);
      setTimeout(() => this.running === ticket && this.restart(), GRACE_MILLISECONDS);
    };
  }

  private sendNext(): void {
    const [next] = this.waiting;
    if (this.running || !next) return;
    this.waiting.delete(next);
    this.running = next;
    (this.worker ??= this.start()).postMessage(next.request);
  }

  /** A solve never yields, so the only way to stop it is to end its worker. */
  private restart(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.running = undefined;
    this.sendNext();
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<News>) => {
      this.running?.listen?.(data);
      if (data.status === "working") return;
      this.running = undefined;
      this.sendNext();
    };
    worker.onerror = () => {
      this.running?.listen?.({ status: "failed", failure: { message: LOST } });
      this.restart();
    };
    return worker;
  }
}
