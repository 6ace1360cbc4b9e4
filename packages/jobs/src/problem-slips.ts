import type { Problem } from "@subflow/model";
import { Lookalikes, minusOneIn } from "./data/slips.js";

const NAME_LISTS = ["nodes", "elements", "sources", "sinks"];
const LIMIT_LISTS = ["limits", "first", "second"];

type Fields = Readonly<Record<string, unknown>>;

/** Warnings on a problem that `solve` has accepted. */
export function slipsIn(problem: Problem): string[] {
  const fields = problem as unknown as Fields;
  const lookalikes = new Lookalikes("arcs" in problem ? "node" : "element");
  const seen = new Set<string>();
  const seeAll = (names: readonly unknown[], placeOf: (at: number) => string): void =>
    names.forEach((entry, at) => {
      const name = String(typeof entry === "object" ? (entry as Fields).id : entry);
      if (!seen.has(name)) lookalikes.see(name, () => placeOf(at));
      seen.add(name);
    });
  for (const list of NAME_LISTS) seeAll(listIn(fields[list]), (at) => `${list}[${at}]`);
  for (const end of ["from", "to"]) seeAll(arcColumn(fields, end), (at) => `arcs[${at}].${end}`);
  // A polymatroidal flow's limits name arcs, which must exist.
  for (const list of problem.problem === "polymatroidal" ? [] : LIMIT_LISTS)
    listIn(fields[list]).forEach((limit, at) => {
      const { set, subsetsOf } = limit as Fields;
      seeAll(listIn(set ?? subsetsOf), () => `${list}[${at}]`);
    });

  // In a flow, a cost of -1 is the usual way to reward an arc.
  const pricesDirections = problem.problem === "orientation" || problem.problem === "dijoin";
  const costs = (pricesDirections ? ["cost", "reverseCost"] : []).flatMap((field) =>
    minusOneIn(arcColumn(fields, field).map(Number), field, (at) => `arcs[${at}]`),
  );
  return [...lookalikes.warnings, ...costs];
}

/** Typed arrays are left out: they hold numbers that a program wrote. */
function listIn(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

function arcColumn({ arcs }: Fields, field: string): readonly unknown[] {
  return Array.isArray(arcs)
    ? arcs.map((arc: Fields) => arc[field])
    : listIn((arcs as Fields | undefined)?.[field]);
}
