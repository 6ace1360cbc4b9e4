// Released from the main entry, so they stay there. They are plumbing, which our packages take from `/internal`.
export { /** @deprecated */ solverFor } from "./cheapest.js";
export { /** @deprecated */ wholeCosts } from "./whole-costs.js";
