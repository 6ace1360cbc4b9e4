import type { VNode } from "preact";
import { Downloads } from "../job-page/downloads.js";
import { Warnings } from "../job-page/warnings.js";
import { DataTable } from "../ui/data-table.js";
import type { Grid } from "../ui/grid.js";
import { Verdict } from "../ui/verdict.js";
import { afterVerdict, countOf, peopleText } from "../words.js";
import { BarChart } from "./bar-chart.js";
import { type AssignRequest, goalsOf, withGoals } from "./desk.js";
import type { AssignEditing } from "./editing.js";
import type { PlanView, SolvedView } from "./plan-view.js";

interface Props extends AssignEditing {
  readonly view: PlanView;
  readonly request: AssignRequest;
  readonly onPerson: (person: string) => void;
}

export function PlanResult(props: Props): VNode {
  const { conflict, solved } = props.view;
  return solved ? (
    <SolvedPlan {...props} solved={solved} />
  ) : (
    <QuotaConflict {...props} conflict={conflict} />
  );
}

function SolvedPlan({ view, solved, request, onPerson }: Props & { solved: SolvedView }): VNode {
  const { placed, pairs, charts, goals, missed, changes } = solved;
  const pickIn =
    ({ rows }: Grid) =>
    (row: number) =>
      onPerson(String(rows[row][0]));
  return (
    <>
      <Verdict
        tone={missed.rows.length === 0 && placed > 0 ? "good" : "plain"}
        headline={headlineOf(solved)}
        sentence={`${afterVerdict(view.headline)} The proof is checked.`}
      />
      <Warnings warnings={view.warnings} />
      {changes && <Changes changes={changes} onPick={pickIn(changes)} />}
      <div class="charts">
        {charts.map((chart) => (
          <BarChart key={chart.title} chart={chart} />
        ))}
      </div>
      <DataTable
        title="Who goes where"
        hint="Click a name to see why, or to pin or forbid a pair."
        grid={pairs}
        onPick={pickIn(pairs)}
        cellOf={(row, column) =>
          column === 1 && pairs.rows[row][1] === undefined ? <mark class="forbid">No place</mark> : undefined
        }
      />
      <Downloads request={request} formats={["xlsx", "csv", "proof"]} />
      {missed.rows.length > 0 && <DataTable title="Minimums that are missed" grid={missed} />}
      {goals && <DataTable title="What the goals cost" grid={goals} />}
    </>
  );
}

function headlineOf({ people, placed, missed }: SolvedView): string {
  if (placed < people) return `${placed.toLocaleString("en")} of ${peopleText(people)} have a place`;
  return missed.rows.length > 0
    ? `A partial plan, which misses ${countOf(missed.rows.length, "minimum")}`
    : "Everyone has a place";
}

function Changes({ changes, onPick }: { changes: Grid; onPick: (row: number) => void }): VNode {
  if (changes.rows.length === 0) return <p class="notice">Nothing changes from the earlier plan.</p>;
  return (
    <DataTable
      title={`Changes from the earlier plan: ${peopleText(changes.rows.length)}`}
      grid={changes}
      onPick={onPick}
    />
  );
}

function QuotaConflict({ view, conflict, request, desk, change }: Props & Pick<PlanView, "conflict">): VNode {
  const goals = goalsOf(desk);
  return (
    <>
      <Verdict tone="bad" headline="No plan meets every quota" sentence={afterVerdict(view.headline)} />
      {!goals.includes("fill") && (
        <div class="buttons">
          <button class="primary" onClick={() => change((now) => withGoals(now, ["fill", ...goals]))}>
            Show the best partial plan
          </button>
          <span class="aside">It keeps every maximum, and misses the minimums by the least.</span>
        </div>
      )}
      <Warnings warnings={view.warnings} />
      {conflict && <DataTable title="The quotas in conflict" grid={conflict} />}
      <Downloads request={request} formats={["xlsx", "csv", "proof"]} />
    </>
  );
}
