import {
  ClashError,
  type Family,
  type Minimum,
  type Oracle,
  type SetFunction,
  type Subset,
  type Tolerance,
  tableOracle,
} from "@subflow/oracle";
import {
  RELATIVE_TOLERANCE,
  TINY,
  allSubsets,
  complement,
  findClashInValues,
  largestOf,
  range,
} from "@subflow/oracle/internal";
import { CachedFunction } from "./cache.js";
import { SlackSearch } from "./slack-search.js";
import { ValueView } from "./value-view.js";

/**
 * A full oracle from values alone. `f` must be submodular on crossing pairs at least, and is never asked about the
 * empty set. A tiny function is tabulated. A larger one is sampled for a clash, and then taken on trust. Each call of
 * `minimize` is then one submodular minimisation.
 */
export function fromValues(f: SetFunction, options: { readonly checkpoint?: () => void } = {}): Oracle {
  const { size } = f;
  const cached = new CachedFunction(f);
  const family = familyOf(cached);
  if (size <= TINY) {
    const rows = allSubsets(size).map((set) => ({ set, value: cached.value(set) }));
    return tableOracle(size, rows, family);
  }
  const clash = findClashInValues(cached, family);
  if (clash) throw new ClashError(clash, "");

  const slacks = new SlackSearch(cached, options.checkpoint);
  const minimize = (z: Float64Array, include: Subset, exclude: Subset): Minimum => {
    if (family === "crossing" && exclude.length === 0) {
      // The sets that leave out a given member form a ring family, and the whole set stands alone.
      const rest = complement(include, size);
      const parts = rest.map((member) => minimize(z, include, [member]));
      const whole = slacks.run(z, range(size), []);
      return parts.reduce((a, b) => (b.value < a.value ? b : a), { value: whole.value, set: whole.smallest });
    }
    const { value, smallest } = slacks.run(z, include, complement([...include, ...exclude], size));
    return { value, set: smallest };
  };
  const oracle: Oracle = { size, family, value: cached.value.bind(cached), minimize };
  if (family === "crossing") return oracle;
  const view = (wish: Float64Array, tolerance: Tolerance): ValueView =>
    new ValueView(slacks, family === "ring", wish, tolerance);
  return { ...oracle, view };
}

/** Given submodularity on crossing pairs, it can fail elsewhere only if it does at the very top or bottom. */
function familyOf(f: SetFunction): Family {
  const value = (set: Subset): number => (set.length > 0 ? f.value(set) : 0);
  const holdsOnPairs = (around: (set: Subset) => Subset): boolean =>
    range(f.size).every((a) =>
      range(a).every((b) => {
        const values = [[a], [b], [a, b], []].map((set) => value(around(set)));
        const gap = values[2] + values[3] - values[0] - values[1];
        if (gap <= 0) return true;
        // A value may be what is left of larger terms, and those of single members show how large.
        const terms = [...values, ...around([]).map((member) => value([member]))];
        return !terms.every(Number.isInteger) && gap <= (RELATIVE_TOLERANCE / 1000) * largestOf(terms);
      }),
    );
  if (f.size > 2 && !holdsOnPairs((set) => complement(set, f.size))) return "crossing";
  return holdsOnPairs((set) => set) ? "ring" : "intersecting";
}
