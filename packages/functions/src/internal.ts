// For Subflow's other packages. Nothing here is promised.
export { type Definition, type DefinitionOf, oracleOf } from "./definition.js";
export { type WeightedIndependentSet, WitnessFinder } from "./witness.js";
