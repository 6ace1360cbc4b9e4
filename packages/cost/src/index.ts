export { type CostProblem, cheapestFlow } from "./cheapest.js";

// For solvers that build on this one.
export { solverFor } from "./cheapest.js";
export { wholeCosts } from "./whole-costs.js";
