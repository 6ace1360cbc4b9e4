// For Subflow's other packages. Nothing here is promised.
export { asBuiltIn, builtInFacts } from "./built-in.js";
export { ExactVector } from "./exact-sum.js";
export { FixedPoint, exponentOf } from "./fixed-point.js";
export { Pass, TIGHT_ENOUGH } from "./pass.js";
export { shiftedTable } from "./table.js";
export { Steps } from "./steps.js";
