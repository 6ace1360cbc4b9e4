// The kinds whose rules say how much must enter or leave a node set.
import {
  type CutLine,
  type DijoinModel,
  type KernelModel,
  type OrientationModel,
  showSet,
} from "@subflow/formats";
import type { Digraph } from "@subflow/graph";
import { ExactSum, type Subset, joined, keyOf } from "@subflow/oracle";
import { findThinCut } from "./connection.js";
import { type Chain, CutTerm, DIRECTIONS, type Direction, chainsOf, rereader } from "./cut-chains.js";
import { type Counting, CutSums, arcLister } from "./cut-sums.js";
import { arcVariables } from "./limit-rules.js";
import { entriesOf, reject } from "./reading.js";
import type { Kind, Tally } from "./rules.js";
import { Policy } from "./tolerance.js";
import { weighCaps } from "./trees.js";

const COUNTING = {
  orientation: { given: 1, along: -1, against: 1 },
  dijoin: { given: 1, along: 0, against: 1 },
  kernel: { given: 0, along: 1, against: 0 },
} satisfies Record<string, Counting>;

/** What a problem asks of cuts. */
interface Demands {
  /** k must enter each set without the root, and leave it too if both directions are listed. */
  readonly connectivity?: {
    readonly root: number;
    readonly k: number;
    readonly directions: readonly Direction[];
  };
  /** Cuts with needs of their own. */
  readonly listed: readonly { readonly set: Subset; readonly direction: Direction; readonly need: number }[];
}

export function cutRules(model: OrientationModel | DijoinModel | KernelModel): Kind {
  const { network, nodes } = model;
  const { unit } = model.amounts;
  const policy = new Policy(model.amounts);
  const { given, along, against } = COUNTING[model.kind];
  const { connectivity, listed } = demandsOf(model);
  const arcsAt = arcLister(network);
  const describe = (set: Subset, direction: Direction): string =>
    `${direction === "in" ? "enter" : "leave"} ${showSet(nodes.namesOf(set))}`;
  const listedNeeds = new Map<string, number>();
  for (const { set, direction, need } of listed) {
    const key = direction + keyOf(set);
    listedNeeds.set(key, Math.max(need, listedNeeds.get(key) ?? -Infinity));
  }
  const listedSizes = new Set(listed.map(({ set }) => set.length));
  const needOf = (chain: Chain, line: number): number => {
    const { direction } = chain;
    const size = chain.sizeOf(line);
    const own =
      (listedSizes.has(size) ? listedNeeds.get(direction + keyOf(chain.setOf(line))) : undefined) ??
      -Infinity;
    if (!connectivity || size === 0 || size === nodes.size) return own;
    const { root, k, directions } = connectivity;
    const isNeeded = directions.length === 2 || (direction === "in" && chain.lineOf(root) > line);
    return isNeeded ? Math.max(own, k) : own;
  };

  /** No arc counts less than 0, so nothing cancels, and the need alone sets the allowance. */
  const surplusOf = (total: ExactSum, need: number): number => {
    total.add(-need);
    const surplus = total.value;
    total.add(need);
    return Math.abs(surplus) <= policy.forBound(need) ? 0 : surplus;
  };

  const checkListed = (point: Float64Array): void => {
    const isInside = new Uint8Array(nodes.size);
    for (const { set, direction, need } of listed) {
      const total = new ExactSum();
      for (const node of set) isInside[node] = 1;
      for (const side of DIRECTIONS) {
        const { first, items, farEnd } = arcsAt(side);
        for (const node of set) {
          for (let at = first[node]; at < first[node + 1]; at++) {
            const arc = items[at];
            if (!isInside[farEnd[arc]])
              total.add(side === direction ? given + along * point[arc] : against * point[arc]);
          }
        }
      }
      for (const node of set) isInside[node] = 0;
      const surplus = surplusOf(total, need);
      if (surplus < 0)
        reject(`${need / unit} must ${describe(set, direction)}, but only ${(need + surplus) / unit} does`);
    }
  };

  const checkPoint: Kind["checkPoint"] = ({ values: { head: point } }) => {
    if (listed.length > 0) checkListed(point);
    if (!connectivity || nodes.size === 0) return;
    const { root, k, directions } = connectivity;
    const { from, to, capacity } = linksOf(network, COUNTING[model.kind], point);
    for (const direction of directions) {
      const ends = direction === "out" ? { tail: from, head: to } : { tail: to, head: from };
      const graph = { nodeCount: nodes.size, ...ends };
      const set = findThinCut(graph, capacity, root, k - policy.forBound(k), policy.isExact);
      if (set) reject(`${k / unit} must ${describe(set, direction)}, but less does`);
    }
  };

  const weighChain = (chain: Chain, entries: readonly CutLine[], sums: CutSums, tally: Tally): void => {
    const { first, end, direction } = chain;
    for (let line = first; line < end; line++) {
      const { weight: stated } = entries[line];
      const weight = tally.numberOf(stated, `cuts[${line}]`);
      if (!(weight > 0 && DIRECTIONS.includes(direction)))
        reject(`cuts[${line}] needs a direction and a positive weight`);
      sums.weights[line] = weight;
    }
    sums.cross(chain);
    const source = chain.hasDifferences ? chain : rereader(entries, nodes);
    const moved = new ExactSum();
    for (let line = first, standing = 0; line < end; line++) {
      const bound = needOf(chain, line);
      if (bound === -Infinity) reject(`nothing needs to ${describe(chain.setOf(line), direction)}`);
      standing += sums.moreStanding[line];
      sums.moreMoved.addTo(moved, line);
      const term = new CutTerm(chain, line, source, bound, sums.weights[line], standing);
      tally.add({ term, size: Math.abs(bound), slack: tally.point ? surplusOf(moved, bound - standing) : 0 });
    }
  };

  const variables = arcVariables(model);
  const free = { cost: [], sign: 1, isPriced: true } as const;
  const fixed = model.kind === "orientation" ? model.baseCost : undefined;
  return {
    ...variables,
    goals:
      model.kind === "kernel" && !model.cost ? [free] : variables.goals.map((goal) => ({ ...goal, fixed })),
    isYesOrNo: model.kind !== "kernel" || model.trees,
    costsAtOne: model.kind === "orientation" ? model.reverseCost : undefined,
    checkPoint,
    // Every lower bound is finite, so a ray within the bounds lowers no arc, and more flow breaks no cut.
    checkRay: () => undefined,
    weigh(proof, tally) {
      const entries = entriesOf(proof.cuts, "cuts");
      const sums = new CutSums(arcsAt, COUNTING[model.kind], entries.length, tally);
      for (const chain of chainsOf(entries, nodes)) weighChain(chain, entries, sums, tally);
      if (model.kind === "kernel" && model.trees && model.rooted)
        weighCaps(proof.limits, model, model.rooted.k, arcsAt, tally);
    },
  };
}

/** What each arc carries in its own direction, and then, if any can, in the other. */
function linksOf(
  { tail, head }: Digraph,
  counting: Counting,
  point: Float64Array,
): { from: ArrayLike<number>; to: ArrayLike<number>; capacity: Float64Array } {
  if (counting === COUNTING.kernel) return { from: tail, to: head, capacity: point };
  const { given, along, against } = counting;
  const capacity = new Float64Array(2 * point.length);
  for (let arc = 0; arc < point.length; arc++) {
    capacity[arc] = given + along * point[arc];
    capacity[point.length + arc] = against * point[arc];
  }
  return { from: joined(Int32Array, tail, head), to: joined(Int32Array, head, tail), capacity };
}

function demandsOf(model: OrientationModel | DijoinModel | KernelModel): Demands {
  if (model.kind === "kernel") {
    const listed = model.limits.map(({ set, min = 0 }) => ({ set, direction: "in" as const, need: min }));
    return { listed, connectivity: model.rooted && { ...model.rooted, directions: ["in"] } };
  }
  const connectivity = {
    root: 0,
    k: model.kind === "dijoin" ? 1 : model.k,
    directions: ["in", "out"] as const,
  };
  if (model.kind === "dijoin") return { connectivity, listed: [] };
  // At most so many arcs enter a node if all the others leave it.
  const { tail, head } = model.network;
  const degree = new Int32Array(model.nodes.size);
  for (let arc = 0; arc < tail.length; arc++) {
    if (tail[arc] === head[arc]) continue;
    degree[tail[arc]]++;
    degree[head[arc]]++;
  }
  const { leastIn, mostIn } = model;
  const listed: Demands["listed"][number][] = [];
  for (let node = 0; node < degree.length; node++) {
    if (leastIn[node] > 0) listed.push({ set: [node], direction: "in", need: leastIn[node] });
    if (mostIn[node] < Infinity)
      listed.push({ set: [node], direction: "out", need: degree[node] - mostIn[node] });
  }
  return { connectivity, listed };
}
