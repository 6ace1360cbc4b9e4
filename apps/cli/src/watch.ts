import { writeSync } from "node:fs";
import { Script } from "node:vm";
import { type Progress, type SolveOptions, SubflowError, TimeLimitError } from "subflow";

export class InterruptError extends SubflowError {
  constructor() {
    super("interrupted");
  }
}

/** Shorter runs show no progress. */
const QUIET_SECONDS = 0.5;
const LONGEST_TIMEOUT = 2 ** 31 - 1;
const CLEAR_LINE = "\r\x1b[K";

/**
 * Keeps synchronous work under the time limit and open to Ctrl-C. No handler or timer can run during such work, but
 * Node can break off a script, so the work runs as one.
 */
export class Watch {
  private spentMilliseconds = 0;
  private isShowing = false;

  constructor(private readonly timeLimit?: number) {}

  get solveOptions(): SolveOptions {
    const canShow = process.stderr.isTTY && process.env.TERM !== "dumb";
    return canShow ? { onProgress: (progress) => this.show(progress) } : {};
  }

  run<Result>(work: () => Result): Result {
    const start = Date.now();
    const left = 1000 * (this.timeLimit ?? Infinity) - this.spentMilliseconds;
    const late = (): Error => new TimeLimitError(`stopped at the time limit of ${this.timeLimit} s`);
    if (left <= 0) throw late();
    // A script sees only globals, and a context of its own would add a millisecond to every start.
    Object.assign(globalThis, { subflowWork: work });
    try {
      const timeout = left > LONGEST_TIMEOUT ? undefined : Math.ceil(left);
      return new Script("subflowWork()").runInThisContext({
        breakOnSigint: true,
        timeout,
        displayErrors: false,
      }) as Result;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw new InterruptError();
      throw code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? late() : error;
    } finally {
      this.spentMilliseconds += Date.now() - start;
      if (this.isShowing) process.stderr.write(CLEAR_LINE);
      this.isShowing = false;
    }
  }

  /** Counts work that cannot be broken off. If it takes too long, the next `run` stops. */
  async wait<Work>(work: Work): Promise<Awaited<Work>> {
    const start = Date.now();
    const result = await work;
    this.spentMilliseconds += Date.now() - start;
    return result;
  }

  private show({ seconds, counts }: Progress): void {
    if (seconds < QUIET_SECONDS) return;
    const steps = counts.augmentations + counts.pushes + counts.relabels + counts.oracleCalls;
    this.isShowing = true;
    // Not through the stream, which would be left in disorder if the script were broken off inside it.
    writeSync(process.stderr.fd, `${CLEAR_LINE}Solving: ${seconds.toFixed(1)} s, ${steps} steps`);
  }
}
