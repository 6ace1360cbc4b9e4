// For Subflow's other packages. Nothing here is promised.
export { compileIntersection } from "./intersection.js";
export { compilePolymatroidal } from "./polymatroidal.js";
