// The sets of a proof often nest, so written out they can take the square of the input's memory. Past a budget, a
// line keeps only the means to list its set, and lists it whenever `set` is read.

/** In members: what one list of lines may hold in full, and the size of a set that is always held. */
const BUDGET = 2 ** 21;
const SMALL = 64;

interface Line {
  readonly set: readonly unknown[];
}

export class LineKeeper {
  private held = 0;
  /** So that a loop over `line.set[at]` lists the set once. */
  private last?: { readonly line: Line; readonly set: Line["set"] };

  /** Returns the line, which may now get its set from `list`. */
  keep<Own extends Line>(line: Own, list: () => Own["set"]): Own {
    const { length } = line.set;
    if (length <= SMALL || (this.held += length) <= BUDGET) return line;
    const get = (): Line["set"] => {
      if (this.last?.line !== line) this.last = { line, set: list() };
      return this.last.set;
    };
    return Object.defineProperty(line, "set", { get });
  }
}

/** `items.map(lineOf)`, within the budget. `lineOf` must give a new and equal line each time. */
export function mapLines<Item, Own extends Line>(items: readonly Item[], lineOf: (item: Item) => Own): Own[] {
  const keeper = new LineKeeper();
  const lines: Own[] = [];
  for (const item of items) lines.push(keeper.keep(lineOf(item), () => lineOf(item).set));
  return lines;
}
