import type { HighsOptions } from "../lp/cutting-planes.js";
import { measureNode, outputOf, ownPath } from "./process.js";
import type { Peer } from "./solver.js";

const CHILD = ownPath("dist/children/highs.js");

export function highs(options: HighsOptions = {}): Peer {
  return {
    name: "HiGHS",
    version: () => outputOf(process.execPath, [CHILD, "--version"]),
    measure: (job) => measureNode([CHILD, job.file, JSON.stringify(options)], job),
  };
}
