import { measureProcess, outputOf, ownPath } from "./process.js";
import type { Peer } from "./solver.js";

export const sage: Peer = {
  name: "Sage",
  version: () => outputOf("sage", ["--version"])?.split(",")[0],
  measure: (job) => measureProcess("sage", ["-python", ownPath("programs/rainbow.py"), job.file], job),
};
