// The kinds whose rules say how much must enter or leave a node set.
import { type DijoinModel, type KernelModel, type OrientationModel, showSet } from "@subflow/formats";
import { groupBy } from "@subflow/graph";
import { ExactSum, type Subset, joined, keyOf } from "@subflow/oracle";
import { findThinCut } from "./connection.js";
import { arcVariables } from "./limit-rules.js";
import { reject, tallyLines } from "./reading.js";
import type { Kind } from "./rules.js";
import { Policy } from "./tolerance.js";

type Direction = "in" | "out";

/** An arc with the value x counts `given + along * x` in its own direction, and `against * x` in the other. */
interface Counting {
  readonly given: number;
  readonly along: number;
  readonly against: number;
}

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
  const { tail, head } = network;
  const { unit } = model.amounts;
  const policy = new Policy(model.amounts);
  const { given, along, against } = COUNTING[model.kind];
  const { connectivity, listed } = demandsOf(model);
  const forEachArc = cutWalker(model);
  const describe = (set: Subset, direction: Direction): string =>
    `${direction === "in" ? "enter" : "leave"} ${showSet(nodes.namesOf(set))}`;
  const listedNeeds = new Map<string, number>();
  for (const { set, direction, need } of listed) {
    const key = direction + keyOf(set);
    listedNeeds.set(key, Math.max(need, listedNeeds.get(key) ?? -Infinity));
  }
  const needOf = (set: Subset, direction: Direction): number => {
    const own = listed.length > 0 ? (listedNeeds.get(direction + keyOf(set)) ?? -Infinity) : -Infinity;
    if (!connectivity || set.length === 0 || set.length === nodes.size) return own;
    const { root, k, directions } = connectivity;
    return directions.length === 2 || (direction === "in" && !set.includes(root)) ? Math.max(own, k) : own;
  };

  /** No arc counts less than 0, so nothing cancels, and the need alone sets the allowance. */
  const surplusOf = (total: ExactSum, need: number): number => {
    total.add(-need);
    return Math.abs(total.value) <= policy.forBound(need) ? 0 : total.value;
  };

  const checkPoint: Kind["checkPoint"] = ({ values: { head: point } }) => {
    for (const { set, direction, need } of listed) {
      const total = new ExactSum();
      forEachArc(set, direction, (arc, isAlong) =>
        total.add(isAlong ? given + along * point[arc] : against * point[arc]),
      );
      const surplus = surplusOf(total, need);
      if (surplus < 0)
        reject(`${need / unit} must ${describe(set, direction)}, but only ${(need + surplus) / unit} does`);
    }
    if (!connectivity || nodes.size === 0) return;
    const [from, to] = [joined(Int32Array, tail, head), joined(Int32Array, head, tail)];
    const capacity = new Float64Array(2 * point.length);
    for (let arc = 0; arc < point.length; arc++) {
      capacity[arc] = given + along * point[arc];
      capacity[point.length + arc] = against * point[arc];
    }
    for (const direction of connectivity.directions) {
      const both = {
        nodeCount: nodes.size,
        ...(direction === "out" ? { tail: from, head: to } : { tail: to, head: from }),
      };
      const { root, k } = connectivity;
      const set = findThinCut(both, capacity, root, k - policy.forBound(k), policy.isExact);
      if (set) reject(`${k / unit} must ${describe(set, direction)}, but less does`);
    }
  };

  const variables = arcVariables(model);
  const free = { cost: [], sign: 1, isPriced: true } as const;
  const fixed = model.kind === "orientation" ? model.baseCost : undefined;
  return {
    ...variables,
    goals:
      model.kind === "kernel" && !model.cost ? [free] : variables.goals.map((goal) => ({ ...goal, fixed })),
    isYesOrNo: model.kind !== "kernel",
    costsAtOne: model.kind === "orientation" ? model.reverseCost : undefined,
    checkPoint,
    // Every lower bound is finite, so a ray within the bounds lowers no arc, and more flow breaks no cut.
    checkRay: () => undefined,
    weigh(proof, tally) {
      const { reduced, point } = tally;
      tallyLines(proof.cuts, "cuts", nodes, tally, ({ direction, weight: stated }, set, place) => {
        const weight = tally.numberOf(stated, place);
        if (!(weight > 0 && ["in", "out"].includes(direction)))
          reject(`${place} needs a direction and a positive weight`);
        const bound = needOf(set, direction);
        if (bound === -Infinity) reject(`nothing needs to ${describe(set, direction)}`);
        let standing = 0;
        const moved = new ExactSum();
        forEachArc(set, direction, (arc, isAlong) => {
          const factor = isAlong ? along : against;
          if (isAlong) standing += given;
          if (factor === 0) return;
          reduced.add(arc, -factor * weight);
          if (point) moved.add(factor * point.values.head[arc]);
        });
        const term = { of: direction, set, side: "min", bound, weight, given: standing } as const;
        return { term, size: Math.abs(bound), slack: point ? surplusOf(moved, bound - standing) : 0 };
      });
    },
  };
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

/** Visits the arcs with one end in a set, and says whether each runs in the cut's direction. */
type CutWalker = (set: Subset, direction: Direction, found: (arc: number, isAlong: boolean) => void) => void;

function cutWalker({ network }: OrientationModel | DijoinModel | KernelModel): CutWalker {
  const { nodeCount, tail, head } = network;
  const { first, items } = groupBy(nodeCount, joined(Int32Array, tail, head));
  const visitOf = new Int32Array(nodeCount);
  let visit = 0;
  return (set, direction, found) => {
    visit++;
    for (const node of set) visitOf[node] = visit;
    for (const node of set) {
      for (let at = first[node]; at < first[node + 1]; at++) {
        const enters = items[at] >= tail.length;
        const arc = enters ? items[at] - tail.length : items[at];
        if (visitOf[enters ? tail[arc] : head[arc]] !== visit) found(arc, enters === (direction === "in"));
      }
    }
  };
}
