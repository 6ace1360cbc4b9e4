import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Arrival, JobPage, Receiving } from "../files/destination.js";
import { FileButton } from "../files/file-button.js";
import { type Input, pathOf } from "../files/input.js";
import { pastedFile } from "../files/use-pasted-sheet.js";
import { listOf } from "../words.js";
import type { DeskHistory } from "./history.js";

export interface Sample<Desk> {
  readonly id: string;
  readonly name: string;
  readonly desk: () => Desk;
}

interface Props<Desk> extends Receiving {
  readonly page: JobPage;
  readonly title: string;
  readonly story: string;
  /** What to drop, for a page that has no files yet. */
  readonly invitation: ComponentChildren;
  readonly history: DeskHistory<Desk>;
  readonly empty: Desk;
  readonly withArrival: (desk: Desk, arrival: Arrival) => Desk;
  readonly inputsOf: (desk: Desk) => readonly Input[];
  readonly samples: readonly Sample<Desk>[];
  /** The sample in the page's address. */
  readonly packed?: string;
  readonly children: ComponentChildren;
}

/** What the jobs' pages share: the ways to bring files, the samples, and undo. */
export function JobFrame<Desk>(props: Props<Desk>): VNode {
  const { page, history, empty, samples, packed, arrival, open } = props;
  const [isPasting, setPasting] = useState(false);
  const isEmpty = history.state === empty;
  const [dropped, setDropped] = useState<{ desk: Desk; paths: string[] }>();
  useEffect(() => {
    if (!arrival) return;
    const ownPaths = (): string[] =>
      props
        .inputsOf(history.state)
        .filter(({ isMade }) => !isMade)
        .map(pathOf);
    const before = ownPaths();
    history.change((desk) => props.withArrival(desk, arrival));
    setDropped({ desk: history.state, paths: before.filter((path) => !ownPaths().includes(path)) });
  }, [arrival]);
  useEffect(() => {
    const sample = samples.find(({ id }) => id === packed);
    if (!sample) return;
    history.change(sample.desk);
    // Otherwise the way back to this page would put the sample over later work.
    location.replace(`#${page}`);
  }, [packed]);

  const paste = (text: string): void => {
    setPasting(false);
    if (text.trim()) open({ page, files: [pastedFile(text)], isMade: true });
  };
  return (
    <article class="stack">
      <header>
        <h2>{props.title}</h2>
        <p>{props.story}</p>
      </header>
      <div class={isEmpty ? "intake empty" : "intake"}>
        {isEmpty && props.invitation}
        <div class="buttons">
          <FileButton isPrimary={isEmpty} onFiles={(files) => open({ page, files })}>
            {isEmpty ? "Open files" : "Add files"}
          </FileButton>
          <button aria-expanded={isPasting} onClick={() => setPasting(!isPasting)}>
            Paste cells
          </button>
          {history.canUndo && <button onClick={history.undo}>Undo</button>}
          {!isEmpty && <button onClick={() => history.change(() => empty)}>Start again</button>}
        </div>
        <div class="buttons samples" role="group" aria-label="Made-up samples">
          <span class="aside">Made-up samples:</span>
          {samples.map(({ id, name, desk }) => (
            <button key={id} class="quiet" onClick={() => history.change(desk)}>
              {name}
            </button>
          ))}
        </div>
      </div>
      {dropped?.desk === history.state && dropped.paths.length > 0 && (
        <p class="notice" role="status">
          This takes the place of {listOf(dropped.paths)}. Undo goes back.
        </p>
      )}
      {isPasting && <PasteBox onDone={paste} />}
      {!isEmpty && props.children}
    </article>
  );
}

function PasteBox({ onDone }: { onDone: (text: string) => void }): VNode {
  const [text, setText] = useState("");
  return (
    <div class="panel">
      <label class="field">
        <span>Copy the cells in your spreadsheet, with their header, and paste them here</span>
        <textarea rows={5} onInput={({ currentTarget }) => setText(currentTarget.value)} />
      </label>
      <div class="buttons">
        <button class="primary" onClick={() => onDone(text)}>
          Use these cells
        </button>
      </div>
    </div>
  );
}
