// For Subflow's other packages. Nothing here is promised.
export { ConcaveView } from "./concave-view.js";
export { PackedOracle } from "./packed-oracle.js";
export { type WeightedIndependentSet, WitnessFinder } from "./witness.js";
