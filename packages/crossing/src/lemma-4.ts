// Lemma 4 of §5: a set that is tight under b is an intersection of pairwise co-disjoint members that are tight under b′.
// The paper gives no method. Seen from r, one of those members is a `max` set that covers too much, and the complements
// of the others are disjoint `min` sets that take the surplus back. They may take too much in turn.
import type { BlockState } from "@subflow/engine/internal";
import { tightComponents } from "@subflow/intersecting/internal";
import { type BoundedSet, type Side, StallError, type Subset, type Tolerance } from "@subflow/oracle";
import { opposite } from "@subflow/oracle/internal";

/** Writes the members as tight sets on one side, less tight sets on the other. Each round lies strictly within the last. */
export function asTightMembers(
  state: BlockState,
  side: Side,
  members: Subset,
  tolerance: Tolerance,
): BoundedSet[] {
  const found: BoundedSet[] = [];
  for (let wanted = members, rounds = 0; wanted.length > 0; side = opposite(side)) {
    if (rounds++ > 2 * state.outside) throw new StallError("the tight sets do not nest");
    const cover = tightComponents(state, side, wanted, tolerance);
    found.push(...cover);
    const done = new Set(wanted);
    wanted = cover.flatMap(({ set }) => set.filter((member) => !done.has(member)));
  }
  return found;
}
