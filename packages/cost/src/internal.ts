// For Subflow's other packages. Nothing here is promised.
export { solverFor } from "./cheapest.js";
export { Costs } from "./costs.js";
export { cheapen } from "./scaling.js";
