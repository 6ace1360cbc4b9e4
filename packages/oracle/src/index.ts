export { allWhole, decimalUnit, largestOf, negated, totalSize } from "./arithmetic.js";
export { type Bounds, clashOf, findClash, findClashInValues } from "./clash.js";
export { DisjointSets, appendTo } from "./disjoint-sets.js";
export {
  type Clash,
  ClashError,
  type ClashTerm,
  InputError,
  StallError,
  SubflowError,
  TimeLimitError,
  checkMembers,
  describeClash,
  mapClash,
} from "./errors.js";
export { ExactSum } from "./exact-sum.js";
export {
  type BoundedSet,
  type Limit,
  type SetLimit,
  type Side,
  type SubsetsLimit,
  type WeightedSet,
  checkLimits,
  membersOf,
  opposite,
  upperBoundOf,
} from "./limit.js";
export { LineKeeper, mapLines } from "./line-keeper.js";
export { MemberSet } from "./member-set.js";
export { type Nest, nestLimits } from "./nesting.js";
export type { ExchangeView, Family, Minimum, Oracle, SetFunction, Subset } from "./oracle.js";
export { seededRandom } from "./random.js";
export { TINY, allSubsets, complement, joined, range, totalOver, valueOf } from "./sets.js";
export { type TableRow, keyOf, tableOracle } from "./table.js";
export { oracleOfLimits } from "./tightest.js";
export { RELATIVE_TOLERANCE, Tolerance } from "./tolerance.js";
export { type FullView, findViolation, openView } from "./view.js";
export { type CheckOptions, checkOracle } from "./kit/check-oracle.js";
export type { Counterexample } from "./kit/counterexample.js";
