import type { VNode } from "preact";
import type { Receiving } from "./files/destination.js";
import { FileButton } from "./files/file-button.js";

const PAIRS = [
  [0, 0],
  [1, 1],
  [2, 0],
  [3, 2],
  [4, 1],
];
const STREETS = "M30 20H250M30 60H250M30 100H250M30 20V100M85 20V100M195 20V100M250 20V100";

export function HomePage({ open }: Receiving): VNode {
  return (
    <article class="stack home">
      <header>
        <h2>A spreadsheet or a street map in, a proved plan out</h2>
        <p>Drop your files anywhere on this page. They stay on your computer: nothing is uploaded.</p>
      </header>
      <div class="pair">
        <section class="card job">
          <svg viewBox="0 0 280 120" aria-hidden="true">
            {PAIRS.map(([who, where]) => (
              <g key={who}>
                <path
                  class="lead"
                  d={`M60 ${16 + 22 * who}C135 ${16 + 22 * who} 125 ${24 + 36 * where} 190 ${24 + 36 * where}`}
                />
                <circle cx={56} cy={16 + 22 * who} r={7} />
                <rect x={190} y={11 + 36 * where} width={44} height={26} rx={7} />
              </g>
            ))}
          </svg>
          <h3>Assign people to places</h3>
          <p>
            Pupils to clubs, students to projects, reviewers to papers. Bring a form’s responses or a sheet of
            bids, set the quotas, and get the best plan, with a reason for anyone who missed their first
            choice.
          </p>
          <div class="buttons">
            <FileButton isPrimary onFiles={(files) => open({ page: "assign", files })}>
              Open a spreadsheet
            </FileButton>
            <a class="button" href="#assign=clubs">
              Try a school’s clubs
            </a>
          </div>
        </section>
        <section class="card job">
          <svg viewBox="0 0 280 120" aria-hidden="true">
            <path class="street" d={STREETS} />
            <path class="glow" d="M95 60H185" />
            <path
              class="lead"
              d="M30 100V20H85V60H195V100H250V20M52 14l7 6-7 6M137 54l7 6-7 6M219 94l7 6-7 6M24 46l6-7 6 7M244 46l6-7 6 7"
            />
          </svg>
          <h3>Plan a network</h3>
          <p>
            Streets, pipes or cables. Make every street one-way, find the cheapest links to open both ways, or
            route a flow. If it cannot be done, the map lights up the bottleneck.
          </p>
          <div class="buttons">
            <FileButton isPrimary onFiles={(files) => open({ page: "network", files })}>
              Open a network
            </FileButton>
            <a class="button" href="#network=town">
              Try a town’s streets
            </a>
          </div>
        </section>
      </div>
      <p>
        Both are <b>submodular flows</b>: flows whose limits apply to whole groups. The{" "}
        <a href="#streets">gallery</a> shows how they work on small examples, and the{" "}
        <a href="#editor">JSON editor</a> takes any kind of problem.
      </p>
    </article>
  );
}
