import { findClash } from "../clash.js";
import { describeClash } from "../errors.js";
import type { Oracle } from "../oracle.js";
import { seededRandom } from "../random.js";
import { range, valueOf } from "../sets.js";
import { checkMinimize } from "./check-minimize.js";
import { checkView } from "./check-view.js";
import { Broken, type Counterexample, differ, showSet } from "./counterexample.js";

export interface CheckOptions {
  /** Default: 1. */
  readonly seed?: number;
  /** The number of questions to `minimize`. A view gets a tenth as many walks. Default: 200. */
  readonly trials?: number;
}

/**
 * Samples an oracle against its contract, small cases first, and returns the smallest counterexample that it finds, or
 * `undefined`. It fits any test runner: `assert.equal(checkOracle(mine), undefined)`. It makes a few hundred calls of
 * the oracle for each trial, and more with many members.
 */
export function checkOracle(
  oracle: Oracle,
  { seed = 1, trials = 200 }: CheckOptions = {},
): Counterexample | undefined {
  if (oracle.size === 0) return undefined;
  const random = seededRandom(seed);
  try {
    checkMinimize(oracle, random, trials);
    checkFamily(oracle);
    if (oracle.view) checkView(oracle, random, trials / 10);
    return undefined;
  } catch (error) {
    if (error instanceof Broken) return error.counterexample;
    return { rule: "throws", message: error instanceof Error ? error.message : String(error) };
  }
}

const MOST_MEMBERS_IN_PAIRS = 40;

function checkFamily(oracle: Oracle): void {
  const { size, family } = oracle;
  const pairs = range(Math.min(size, MOST_MEMBERS_IN_PAIRS)).flatMap((b) => range(b).map((a) => [a, b]));
  for (const pair of family === "ring" ? pairs : []) {
    const apart = valueOf(oracle, [pair[0]]) + valueOf(oracle, [pair[1]]);
    const together = valueOf(oracle, pair);
    if (together <= apart || !differ(together, apart)) continue;
    throw new Broken(
      "submodular",
      `the family is "ring", but ${showSet(pair)} has ${together}, and its members ${apart}`,
    );
  }
  // Outside a crossing family's sets there is always one more member.
  const withoutLast: Oracle = {
    size: size - 1,
    value: (set) => valueOf(oracle, set),
    minimize: () => undefined,
  };
  const suspects = pairs
    .filter(([, b]) => b < 8 && b < size - 1)
    .map((set) => ({ set, side: "max" as const }));
  const clash = findClash({ max: family === "crossing" ? withoutLast : oracle }, suspects);
  if (clash) throw new Broken("submodular", describeClash(clash, showSet));
}
