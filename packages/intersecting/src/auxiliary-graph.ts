// The paper's auxiliary graph, written out in full. The solvers only ever ask for the part that they need.
import type { ResidualGraph } from "@subflow/graph";
import { type BoundedSet, type Side, range } from "@subflow/oracle";
import type { BlockState } from "./block-state.js";
import type { Arrow } from "./system.js";

export function residualArrows({ network, linkOf, twin, room }: ResidualGraph): Arrow[] {
  return range(linkOf.length)
    .flatMap((arc): Arrow[] => {
      const [tail, head, link] = [network.tail[arc], network.head[arc], linkOf[arc]];
      return [
        { kind: "forward", from: tail, to: head, capacity: room[link], arc },
        { kind: "backward", from: head, to: tail, capacity: room[twin[link]], arc },
      ];
    })
    .filter(({ capacity }) => capacity > 0);
}

/** For a system of one block, whose members are the nodes. O(n²) calls of oracle (A). */
export function jumpingArrows(state: BlockState, zero: number): Arrow[] {
  return pairsOf(state.outside)
    .map(([from, to]): Arrow => {
      return { kind: "jumping", from, to, capacity: state.capacity(from, to, Infinity), block: 0 };
    })
    .filter(({ capacity }) => capacity > zero);
}

/** Enough tight sets to account for every jumping arrow that is missing. */
export function blockingSets({ block, views, outside }: BlockState, zero: number): BoundedSet[] {
  const onSide = (side: Side): BoundedSet[] => {
    const [oracle, view] = [block[side], views[side]];
    const found: BoundedSet[] = [];
    if (!oracle || !view) return found;
    for (const [member, other] of pairsOf(outside)) {
      if (found.some(({ set }) => set.includes(member) && !set.includes(other))) continue;
      const least = oracle.minimize(view.y, [member], [other]);
      if (least && least.value <= zero) found.push({ set: least.set.toSorted((a, b) => a - b), side });
    }
    return found;
  };
  return [...onSide("max"), ...onSide("min")];
}

function pairsOf(size: number): number[][] {
  return range(size).flatMap((one) => range(size).flatMap((other) => (one === other ? [] : [[one, other]])));
}
