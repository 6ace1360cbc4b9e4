// Released from the main entry, so they stay there. They are plumbing, which our packages take from `/internal`.
export { /** @deprecated */ Checker, /** @deprecated */ verifyWith } from "./checker.js";
export { /** @deprecated */ type Term } from "./rules.js";
