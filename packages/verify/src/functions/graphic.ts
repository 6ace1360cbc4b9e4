import type { GraphicDefinition } from "@subflow/model/internal";
import type { Subset } from "@subflow/oracle";
import { DisjointSets } from "@subflow/oracle/internal";
import { coverPipes, pourAll } from "../limits/pouring.js";
import { fitsOneSet } from "../limits/ranks.js";
import type { Checks } from "./checks.js";

/** A connected set of edges has the rank "nodes that it covers, less one", and any other set is a sum of such. */
export function graphicChecks(definition: GraphicDefinition): Checks {
  const { edges, scale } = definition;
  const nodeCount = edges.reduce((count, ends) => Math.max(count, ends[0] + 1, ends[1] + 1), 0);
  const trees = new DisjointSets(nodeCount);
  const rank = (set: Subset): number => {
    for (const place of set) {
      trees.isolate(edges[place][0]);
      trees.isolate(edges[place][1]);
    }
    return set.filter((place) => trees.join(edges[place][0], edges[place][1])).length;
  };
  return {
    scaledValue: (set) => scale * rank(set),
    findBreach(load) {
      if (fitsOneSet(definition, load, rank)) return undefined;
      const each = load.stepsOf(scale);
      return pourAll(definition, coverPipes(edges, new Array<bigint>(nodeCount).fill(each)), load, each);
    },
  };
}
