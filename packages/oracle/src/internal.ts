// For Subflow's other packages. Nothing here is promised.
export { asBuiltIn, builtInFacts } from "./built-in.js";
export { ExactVector } from "./exact-sum.js";
export { FixedPoint, exponentOf } from "./fixed-point.js";
export { paced, spend } from "./pace.js";
export { type Span, growthOf, renameLines, sliceLines } from "./line-keeper.js";
export { Pass } from "./pass.js";
export { shuffle } from "./random.js";
export { type LeftOver, SHIFTED, type Shiftable, TIGHT_ENOUGH } from "./shiftable.js";
export { Steps } from "./steps.js";
