// For Subflow's other packages. Nothing here is promised.
export { findExactNegativeCycle } from "./negative-cycle.js";
export type { Monitor } from "./push-relabel.js";
export { Shortlist } from "./simplex/shortlist.js";
