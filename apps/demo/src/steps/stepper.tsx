import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { TraceStep } from "subflow";
import { Diagram } from "../drawing/diagram.js";
import { Legend } from "../drawing/legend.js";
import type { Layout } from "../drawing/scene.js";
import { Verdict } from "../ui/verdict.js";
import { numberText } from "../words.js";
import type { Lesson } from "./lesson.js";
import { effectOf, narrate, tightSetsText } from "./narration.js";
import { auxiliaryScene, flowScene } from "./scenes.js";

export function Stepper({ lesson, layout }: { lesson: Lesson; layout: Layout }): VNode {
  const [at, setAt] = useState(0);
  const last = lesson.steps.length - 1;
  if (last < 0)
    return <Verdict tone="bad" headline="The limits contradict each other" sentence={lesson.explanation} />;
  const step = lesson.steps[at];
  const go = (to: number): void => setAt(Math.max(0, Math.min(last, to)));
  return (
    <>
      {/* A disabled button would lose the keyboard's focus at either end. */}
      <div class="transport">
        <button aria-disabled={at === 0} onClick={() => go(at - 1)}>
          Back
        </button>
        <button class="primary" aria-disabled={at === last} onClick={() => go(at + 1)}>
          Next
        </button>
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={last + 1}
          value={at + 1}
          onInput={(event) => go(event.currentTarget.valueAsNumber - 1)}
        />
        <b>
          Step {at + 1} of {last + 1}
        </b>
      </div>
      <Verdict {...narrate(lesson, step)} />
      <div class="pair">
        <figure class="card">
          <figcaption>The auxiliary graph</figcaption>
          <Diagram title="The auxiliary graph" scene={auxiliaryScene(lesson, step, layout)} />
          <Legend
            entries={{
              forward: "forward",
              backward: "backward",
              jumping: "jumping",
              lit: "path",
              region: "tight set",
            }}
          />
        </figure>
        <figure class="card">
          <figcaption>The flow so far</figcaption>
          <Diagram title="The flow so far" scene={flowScene(lesson, step, layout)} />
          <Legend
            entries={{
              used: "flow/capacity",
              idle: "empty",
              lit: at < last ? "about to change" : "bottleneck",
            }}
          />
        </figure>
        <Details step={step} />
      </div>
    </>
  );
}

function Details({ step }: { step: TraceStep }): VNode {
  const tightSets = tightSetsText(step);
  return (
    <>
      <section>
        <h3>The path</h3>
        {step.path.length === 0 && <p>There is none.</p>}
        <ol>
          {step.path.map((arrow, at) => (
            <li key={at}>
              <b>{arrow.kind}</b>, capacity {numberText(arrow.capacity)}: {effectOf(arrow)}
            </li>
          ))}
        </ol>
      </section>
      <section>
        <h3>Tight sets</h3>
        {tightSets.length === 0 && <p>There are none.</p>}
        <ul>
          {tightSets.map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      </section>
    </>
  );
}
