import type { Counts } from "@subflow/engine";
import { startRun } from "@subflow/engine/internal";
import type { Work } from "@subflow/model";
import type { Watch } from "@subflow/model/internal";
import { TimeLimitError } from "@subflow/oracle";
import type { SolveOptions } from "./options.js";

const REPORT_MILLISECONDS = 100;

/** The counts and the clock of one call, which the model and the solvers share. */
export interface RunningWatch extends Watch {
  readonly counts: Counts & Watch["counts"];
}

export function startWatch(options: SolveOptions): RunningWatch {
  const counts = { ...startRun({}).counts, callbackCalls: 0 };
  return { counts, checkpoint: checkpointFor(options, counts) };
}

/** Starts the clock, and returns what the solvers are to call as they work, if anything. */
function checkpointFor({ timeLimit, onProgress }: SolveOptions, counts: Work): (() => void) | undefined {
  if (timeLimit === undefined && !onProgress) return undefined;
  const start = Date.now();
  let reported = start;
  return () => {
    const now = Date.now();
    const seconds = (now - start) / 1000;
    if (seconds >= (timeLimit ?? Infinity))
      throw new TimeLimitError(`stopped at the time limit of ${timeLimit} s`);
    if (now - reported < REPORT_MILLISECONDS) return;
    reported = now;
    onProgress?.({ seconds, counts: { ...counts } });
  };
}
