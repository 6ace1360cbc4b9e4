import { arch, availableParallelism, cpus, totalmem, type } from "node:os";
import type { PeerRun, Settings } from "./compare.js";

/** What a reader needs to repeat a run, as a Markdown list. */
export function conditions({ seed, scale }: Settings, peers: PeerRun[]): string[] {
  const processor = cpus().at(0)?.model.trim() ?? "unknown processor";
  const memory = Math.round(totalmem() / 2 ** 30);
  const namesOf = (outcome: PeerRun["outcome"]): string[] =>
    peers.filter((peer) => peer.outcome === outcome).map(({ name }) => name);
  const facts = {
    Instances: [`seed ${seed}, scale ${scale}`],
    Hardware: [`${processor}, ${availableParallelism()} cores, ${memory} GiB`],
    System: [`${type()} ${arch()}, Node ${process.versions.node}`],
    Peers: peers.flatMap((peer) => (peer.outcome === "skipped" ? [] : peer.version)),
    "Skipped, as not installed": namesOf("skipped"),
    "Stopped at the time limit, so not cross-checked": namesOf("stopped"),
  };
  return Object.entries(facts)
    .filter(([, entries]) => entries.length > 0)
    .map(([label, entries]) => `- ${label}: ${[...new Set(entries)].join("; ")}`);
}
