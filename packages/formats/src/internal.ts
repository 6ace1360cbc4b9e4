// For Subflow's other packages. Nothing here is promised.
export type { DefinedLimit } from "./model/limits.js";
export type { Scale } from "./model/scale.js";
