// For Subflow's other packages. Nothing here is promised.
export { ATTEMPTS, type Care, careOf } from "./refine/refine.js";
export { boundsIn } from "./refine/bounds.js";
