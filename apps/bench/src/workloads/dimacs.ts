// Writes DIMACS files. Nodes count from 0 here, and from 1 in the file.
import type { Dimacs } from "../instance.js";

export type CapacityArc = [tail: number, head: number, upper: number];
export type PricedArc = [...CapacityArc, cost: number];
export type Supply = [node: number, amount: number];

/** The source is the first node, and the sink the last. */
export function maxFlowFile(nodeCount: number, arcs: (CapacityArc | PricedArc)[]): Dimacs {
  const arcLines = arcs.map(([tail, head, upper]) => `a ${tail + 1} ${head + 1} ${upper}`);
  return file(`max ${nodeCount}`, ["n 1 s", `n ${nodeCount} t`], arcLines);
}

export function minCostFile(nodeCount: number, supplies: Supply[], arcs: PricedArc[]): Dimacs {
  const nodeLines = supplies.map(([node, amount]) => `n ${node + 1} ${amount}`);
  const arcLines = arcs.map(([tail, head, upper, cost]) => `a ${tail + 1} ${head + 1} 0 ${upper} ${cost}`);
  return file(`min ${nodeCount}`, nodeLines, arcLines);
}

function file(heading: string, nodeLines: string[], arcLines: string[]): Dimacs {
  const lines = [`p ${heading} ${arcLines.length}`, ...nodeLines, ...arcLines];
  return { problem: "dimacs", arcCount: arcLines.length, text: `${lines.join("\n")}\n` };
}
