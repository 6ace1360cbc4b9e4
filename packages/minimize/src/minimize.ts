import { ClashError, InputError, type SetFunction, StallError, type Subset } from "@subflow/oracle";
import { checkMembers, complement, findClashInValues, paced } from "@subflow/oracle/internal";
import { CachedFunction } from "./cache.js";
import { type Minimizers, type WeightedOrder, searchMinimum } from "./min-norm.js";

/** The proof takes submodularity on trust, so a few pairs of sets are tried first. */
const SPOT_CHECKS = 50;

export interface MinimizeOptions {
  /** Members that the set must hold. */
  readonly include?: Subset;
  /** Members that it must not. */
  readonly exclude?: Subset;
  /** The proof from a similar function, as a warm start. */
  readonly start?: readonly WeightedOrder[];
  /** Called often. What it throws stops the search. */
  readonly checkpoint?: () => void;
}

export interface MinimizeResult extends Minimizers {
  /** How many values were asked for. */
  readonly calls: number;
}

/**
 * The least value of a submodular function, with its smallest and largest minimiser and a proof. Unless a
 * member is forced in, the empty set counts, and `value` is asked for it. Each round takes n values and O(n²)
 * time, and a few times n rounds are usual.
 */
export function minimize(f: SetFunction, options: MinimizeOptions = {}): MinimizeResult {
  const { include = [], exclude = [], start, checkpoint } = options;
  checkMembers("include", include, f.size);
  checkMembers("exclude", exclude, f.size);
  const both = include.find((member) => exclude.includes(member));
  if (both !== undefined) throw new InputError("exclude", `${both} is also in include`);

  const cached = new CachedFunction(f);
  const free = complement([...include, ...exclude], f.size);
  const search = {
    value: cached.value.bind(cached),
    prefixValues: cached.prefixValues,
    include: [...new Set(include)],
    free,
    start,
    checkpoint,
  };
  const refuseClash = (samples?: number): void => {
    const clash = findClashInValues(cached, "ring", samples);
    if (clash) throw new ClashError(clash, "");
  };
  try {
    refuseClash(SPOT_CHECKS);
    return { ...paced(checkpoint, () => searchMinimum(search)), calls: cached.calls };
  } catch (error) {
    if (error instanceof StallError) refuseClash();
    throw error;
  }
}
