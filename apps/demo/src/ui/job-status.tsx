import type { VNode } from "preact";
import type { Job } from "../solving/use-job.js";
import { countOf } from "../words.js";
import { Verdict } from "./verdict.js";

/** What stands in for a result: progress, a failure, or the offer to start again. */
export function JobStatus({ job }: { job: Omit<Job<unknown, unknown>, "last"> }): VNode | null {
  const { state, cancel, retry } = job;
  if (state.status === "done") return null;
  if (state.status === "failed")
    return (
      <Verdict tone="bad" headline="This cannot be solved as written" sentence={state.failure.message} />
    );
  if (state.status === "cancelled") {
    return (
      <div class="working" role="status">
        <span>Cancelled.</span>
        <button onClick={retry}>Solve again</button>
      </div>
    );
  }
  const { progress } = state;
  const steps =
    progress && progress.counts.pushes + progress.counts.augmentations + progress.counts.oracleCalls;
  return (
    <div class="working">
      <progress aria-label="Solving" />
      <span>Solving… {progress && `${progress.seconds.toFixed(1)} s, ${countOf(steps ?? 0, "step")}`}</span>
      <button onClick={cancel}>Cancel</button>
    </div>
  );
}
