import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { useJob } from "../solving/use-job.js";
import { listOf } from "../words.js";
import { draft } from "./draft.js";
import type { Question } from "./pose.js";

/** Reads a file into the editor. The text there changes only once the file has proved sound. */
export function FileOpener({ files, close }: { files: File[]; close: () => void }): VNode {
  const [question, ask] = useState<Question>({ kind: "orientation" });
  const { state, last } = useJob(
    "openFile",
    useMemo(() => ({ files, question }), [files, question]),
  );
  useEffect(() => last && draft.replace(last.output.text), [last]);
  const costs = last?.output.costs;

  return (
    <div class={state.status === "failed" ? "notice failed" : "notice"}>
      {state.status === "failed" ? (
        <p role="alert">
          <b>Not opened, and your text is unchanged.</b> {state.failure.message}
        </p>
      ) : (
        <p role="status">
          {state.status === "done" ? "Opened" : "Reading"} <b>{listOf(files.map(({ name }) => name))}</b>
          {state.status === "done" ? ". Undo brings back your text." : "…"}
        </p>
      )}
      {costs && (
        <>
          <select
            aria-label="What to ask of the graph"
            onChange={({ currentTarget }) =>
              ask({ ...question, kind: currentTarget.value as Question["kind"] })
            }
          >
            <option value="orientation">Make every street one-way</option>
            <option value="dijoin">Repair it with two-way arcs</option>
          </select>
          <select
            aria-label="Costs"
            onChange={({ currentTarget }) =>
              ask({ ...question, cost: costs[currentTarget.selectedIndex - 1] })
            }
          >
            <option>No costs</option>
            {costs.map((name) => (
              <option key={name}>Cost: {name}</option>
            ))}
          </select>
        </>
      )}
      <button onClick={close}>{state.status === "working" ? "Stop reading" : "Close"}</button>
    </div>
  );
}
