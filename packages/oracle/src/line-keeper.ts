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
  private lastLine?: Line;
  private lastSet: Line["set"] = [];

  /** Returns the line, which may now get its set from `list`. */
  keep<Own extends Line>(line: Own, list: () => Own["set"]): Own {
    const { length } = line.set;
    if (length <= SMALL || (this.held += length) <= BUDGET) return line;
    const get = (): Line["set"] => {
      if (this.lastLine !== line) this.lastSet = list();
      this.lastLine = line;
      return this.lastSet;
    };
    return Object.defineProperty(line, "set", { get });
  }
}

/**
 * A line for each item, within the budget. The set has a function of its own since the engine learns that lines
 * live long, and would give a set made with one the same costly memory.
 */
export function mapLines<Item, Own extends Line>(
  items: readonly Item[],
  setOf: (item: Item) => NoInfer<Own["set"]>,
  lineOf: (item: Item, set: NoInfer<Own["set"]>) => Own,
): Own[] {
  const keeper = new LineKeeper();
  const lines: Own[] = [];
  for (const item of items) lines.push(keeper.keep(lineOf(item, setOf(item)), () => setOf(item)));
  return lines;
}
