// For Subflow's other packages. Nothing here is promised.
export { type Care, ATTEMPTS } from "./refine/refine.js";
