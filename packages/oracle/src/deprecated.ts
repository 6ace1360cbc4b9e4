// Released from the main entry, so they stay there. They are plumbing, which our packages take from `/internal`.
export {
  /** @deprecated */ allWhole,
  /** @deprecated */ decimalUnit,
  /** @deprecated */ largestOf,
  /** @deprecated */ negated,
  /** @deprecated */ totalSize,
} from "./arithmetic.js";
export {
  /** @deprecated */ type Bounds,
  /** @deprecated */ clashOf,
  /** @deprecated */ findClash,
  /** @deprecated */ findClashInValues,
} from "./clash.js";
export { /** @deprecated */ DisjointSets, /** @deprecated */ appendTo } from "./disjoint-sets.js";
export {
  /** @deprecated */ checkMembers,
  /** @deprecated */ describeClash,
  /** @deprecated */ mapClash,
} from "./errors.js";
export { /** @deprecated */ ExactSum } from "./exact-sum.js";
export {
  /** @deprecated */ checkLimits,
  /** @deprecated */ membersOf,
  /** @deprecated */ opposite,
  /** @deprecated */ upperBoundOf,
} from "./limit.js";
export { /** @deprecated */ LineKeeper, /** @deprecated */ mapLines } from "./line-keeper.js";
export { /** @deprecated */ type Nest, /** @deprecated */ nestLimits } from "./nesting.js";
export { /** @deprecated */ seededRandom } from "./random.js";
export {
  /** @deprecated */ TINY,
  /** @deprecated */ allSubsets,
  /** @deprecated */ complement,
  /** @deprecated */ joined,
  /** @deprecated */ range,
  /** @deprecated */ totalOver,
  /** @deprecated */ valueOf,
} from "./sets.js";
export { /** @deprecated */ keyOf } from "./table.js";
export { /** @deprecated */ oracleOfLimits } from "./tightest.js";
export { /** @deprecated */ RELATIVE_TOLERANCE } from "./tolerance.js";
export {
  /** @deprecated */ type FullView,
  /** @deprecated */ findViolation,
  /** @deprecated */ openView,
} from "./view.js";
