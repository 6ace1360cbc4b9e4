// For Subflow's other packages. Nothing here is promised.
export { Judge } from "./judge.js";
export type { Term } from "./rules.js";
export { Solution } from "./solution.js";
export { capsOf, proofsOf, verdictOn } from "./verify.js";
