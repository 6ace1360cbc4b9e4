import { undo } from "@codemirror/commands";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { DAMAGED_LINK, linkTo, unpack } from "../route.js";
import { useJob } from "../solving/use-job.js";
import { JobStatus } from "../ui/job-status.js";
import { draft } from "./draft.js";
import { FileOpener } from "./file-opener.js";
import { ReportView } from "./report-view.js";
import { ShareLink } from "./share-link.js";

interface Props {
  /** The problem in the page's address. */
  readonly packed?: string;
  readonly files?: File[];
  readonly setFiles: (files: File[] | undefined) => void;
}

export function EditorPage({ packed, files, setFiles }: Props): VNode {
  const host = useRef<HTMLDivElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(() => draft.text);
  const [shared, setShared] = useState<string>();
  const isDamaged = useLinkedProblem(packed, setText);
  const job = useJob("solveText", text);
  const { state, last } = job;
  const failure = state.status === "failed" ? state.failure : undefined;
  const report = state.status === "done" ? state.output : undefined;

  useLayoutEffect(() => {
    host.current?.append(draft.view.dom);
    draft.onSettle = setText;
    // A file that stayed would be opened again on the way back, over any edits.
    return () => setFiles(undefined);
  }, []);
  useEffect(() => draft.mark(text, failure), [failure]);

  const pick = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    if (currentTarget.files?.length) setFiles([...currentTarget.files]);
    currentTarget.value = "";
  };
  return (
    <article class="stack">
      <header>
        <h2>Solve your own problem</h2>
        <p>
          Edit the problem, and it is solved as you type. Or drop a file anywhere on the page: a problem in
          JSON or DIMACS, a graph in GraphML, GML, JSON or CSV, or a table of options together with its
          quotas.
        </p>
      </header>
      <div class="buttons">
        <input ref={picker} type="file" multiple hidden onChange={pick} />
        <button class="primary" onClick={() => picker.current?.click()}>
          Open a file
        </button>
        <button onClick={() => undo(draft.view)}>Undo</button>
        <button onClick={() => setShared(shared === text ? undefined : text)}>Share by link</button>
        <button onClick={() => save(new Blob([draft.text]), "problem.json")}>Download the problem</button>
        <button disabled={!report} onClick={() => report && save(report.download, "answer.json")}>
          Download the answer
        </button>
        {report?.isTraceable && (
          <a class="button" href={linkTo("steps", text)}>
            Step through it
          </a>
        )}
      </div>
      {isDamaged && (
        <p class="notice failed" role="alert">
          {DAMAGED_LINK}
        </p>
      )}
      {files && <FileOpener key={files} files={files} close={() => setFiles(undefined)} />}
      {shared === text && <ShareLink text={text} />}
      <div class="pair">
        <div ref={host} class="card editor" />
        <section class="panel" aria-label="Answer" aria-busy={state.status === "working"}>
          <JobStatus job={job} />
          {failure?.range && (
            <div class="buttons">
              <button onClick={() => failure.range && draft.reveal(failure.range)}>Go to the error</button>
            </div>
          )}
          {last && (report || state.status === "working") && (
            <div class={report ? "panel" : "panel outdated"}>
              <ReportView report={last.output} />
            </div>
          )}
        </section>
      </div>
    </article>
  );
}

/** Moves the problem in the address into the editor. Returns whether the link is damaged. */
function useLinkedProblem(packed: string | undefined, setText: (text: string) => void): boolean {
  const [isDamaged, setDamaged] = useState(false);
  useLayoutEffect(() => {
    if (packed === undefined) return;
    const linked = unpack(packed);
    setDamaged(linked === undefined);
    if (linked !== undefined) draft.replace(linked);
    setText(draft.text);
    // Otherwise a reload would put the link's problem over later edits.
    location.replace("#editor");
  }, [packed]);
  return isDamaged;
}

function save(contents: Blob, download: string): void {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
