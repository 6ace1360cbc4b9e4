import type { ComponentChildren, VNode } from "preact";
import { save } from "../files/save.js";

interface Props {
  readonly line: string;
  /** The files of the line that only the page has, by name. */
  readonly made: ReadonlyMap<string, () => BlobPart>;
  readonly children?: ComponentChildren;
}

export function CommandBox({ line, made, children }: Props): VNode {
  return (
    <section class="command" aria-label="The same in a terminal">
      <h3>The same in a terminal</h3>
      <pre>
        {line.split(/(?<= )/).map((word, at) => (
          <span key={at}>{word}</span>
        ))}
      </pre>
      {made.size > 0 && (
        <div class="buttons">
          <span class="aside">It reads</span>
          {Array.from(made, ([name, content]) => (
            <button key={name} class="quiet" onClick={() => save(new File([content()], name))}>
              {name}
            </button>
          ))}
        </div>
      )}
      {children}
    </section>
  );
}
