// For Subflow's other packages. Nothing here is promised.
export { ATTEMPTS, type Hints, hintsIn } from "./refine/refine.js";
export { boundsIn } from "./refine/bounds.js";
export { BlockState } from "./block-state.js";
