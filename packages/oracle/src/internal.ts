// For Subflow's other packages. Nothing here is promised.
export { ExactVector } from "./exact-sum.js";
export { FixedPoint, exponentOf } from "./fixed-point.js";
export { Pass, TIGHT_ENOUGH } from "./pass.js";
export { shiftedTable } from "./table.js";
export { Steps } from "./steps.js";
export { cancelledIn, withOffset } from "./offset.js";
