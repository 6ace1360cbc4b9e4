// For Subflow's other packages. Nothing here is promised.
export { separateBounds } from "./bounds.js";
