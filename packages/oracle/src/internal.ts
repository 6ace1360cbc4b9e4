// For Subflow's other packages. Nothing here is promised.
export { ExactVector } from "./exact-sum.js";
export { FixedPoint, exponentOf } from "./fixed-point.js";
export { Pass } from "./pass.js";
export { Steps } from "./steps.js";
