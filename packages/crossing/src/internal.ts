// For Subflow's other packages. Nothing here is promised.
export { afterSeparating, solveCrossing } from "./two-steps.js";
