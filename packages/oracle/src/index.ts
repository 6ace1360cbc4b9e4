export {
  type Clash,
  ClashError,
  type ClashTerm,
  InputError,
  StallError,
  SubflowError,
  TimeLimitError,
} from "./errors.js";
export { type CheckOptions, checkOracle } from "./kit/check-oracle.js";
export type { Counterexample } from "./kit/counterexample.js";
export type { BoundedSet, Limit, SetLimit, SubsetsLimit, WeightedSet } from "./limit.js";
export { MemberSet } from "./member-set.js";
export type { ExchangeView, Family, Minimum, Oracle, SetFunction, Side, Subset } from "./oracle.js";
export { type TableRow, tableOracle } from "./table.js";
export { Tolerance } from "./tolerance.js";

export * from "./deprecated.js";
