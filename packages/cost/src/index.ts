export { type CostProblem, cheapestFlow } from "./cheapest.js";

export * from "./deprecated.js";
