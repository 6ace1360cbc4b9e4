// Reads the lists of names in a proof that nothing has checked yet.
import type { Names } from "@subflow/formats";
import { LineKeeper, type Subset } from "@subflow/oracle";
import { type Term, type Weighing, entriesOf, reject } from "./rules.js";

/** Adds the term that each line stands for, given the line's set. */
export function weighLines<Line extends { readonly set: unknown }>(
  lines: readonly Line[] | undefined,
  field: string,
  names: Names,
  weighing: Weighing,
  termOf: (line: Line, set: Subset, place: string) => Term,
): void {
  const keeper = new LineKeeper();
  let previous: unknown = [];
  entriesOf(lines, field).forEach((line, index) => {
    const place = `${field}[${index}]`;
    const given = line.set;
    previous = Array.isArray(given) ? given : applied(given, previous as unknown[]);
    const term = termOf(line, setIn(names, previous, place), place);
    weighing.add(previous === given ? keeper.keep(term, () => setIn(names, line.set, place)) : term);
  });
}

/** The indices of a list of names. */
export function setIn(names: Names, given: unknown, place: string): Subset {
  if (!Array.isArray(given) || !given.every(isName)) reject(`${place} needs a list of names`);
  try {
    return names.setOf(given as string[], place);
  } catch (error) {
    return reject((error as Error).message);
  }
}

/** A set that is given as its difference from the one before. */
function applied(difference: unknown, previous: unknown[]): unknown[] | undefined {
  const { add, remove } = (difference ?? {}) as Record<string, unknown>;
  if (!Array.isArray(add) || !Array.isArray(remove)) return undefined;
  const removed = new Set(remove);
  return (removed.size > 0 ? previous.filter((name) => !removed.has(name)) : previous).concat(add);
}

function isName(name: unknown): boolean {
  return typeof name === "string" || typeof name === "number";
}
