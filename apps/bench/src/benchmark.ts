import { type PeerRun, type Settings, compare } from "./compare.js";
import { conditions } from "./conditions.js";
import { HEADING, failureRow, resultRow } from "./table.js";
import type { Workload } from "./workloads/catalog.js";

/** Prints each row as soon as it is measured. A failure does not stop the rest. Returns the exit status. */
export function benchmark(
  workloads: [name: string, Workload][],
  settings: Settings,
  output: Pick<Console, "log" | "error">,
): number {
  const peers: PeerRun[] = [];
  const failures: string[] = [];
  output.log(HEADING.join("\n"));
  for (const [name, workload] of workloads) {
    try {
      const comparison = compare(workload, settings);
      peers.push(...comparison.peers);
      output.log(resultRow(name, comparison, settings.timeLimit));
    } catch (error) {
      failures.push(`${name}: ${error instanceof Error ? error.message : String(error)}`);
      output.log(failureRow(name));
    }
  }
  output.log(["", ...conditions(settings, peers)].join("\n"));
  for (const failure of failures) output.error(failure);
  return failures.length > 0 ? 1 : 0;
}
