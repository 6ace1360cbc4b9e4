import type { BoundedSet, Subset } from "@subflow/oracle";
import { complement, range } from "@subflow/oracle/internal";

/** One of the disjoint sets of Theorem 1′, and the pairwise co-disjoint members whose intersection it is. */
export interface ProofPart {
  readonly set: Subset;
  readonly members: readonly Subset[];
}

/**
 * Arranges the proof that `crossingFlow` gives for a single crossing family of `max` sets in the two levels of
 * Theorem 1′. The net inflow of the parts' union is at most the total of their members' bounds. It calls no oracle,
 * and takes the time of the number of nodes for each member.
 */
export function twoLevelProof(nodeCount: number, proof: readonly BoundedSet[]): ProofPart[] {
  // Seen from the last node, a member is an island, or everything but a hole.
  const pieces = proof.map(({ set }) => {
    const isHole = set.includes(nodeCount - 1);
    return { member: set, isHole, nodes: isHole ? complement(set, nodeCount) : set };
  });
  const height = new Int32Array(nodeCount);
  for (const { nodes, isHole } of pieces) for (const node of nodes) height[node] += isHole ? -1 : 1;
  // Step 1 fails with islands and holes that partition the same set. After it, they nest in turn.
  const isNested = height.some((level) => level !== 0);

  const mainland: Subset[] = [];
  const groups = [mainland];
  const groupOf = range(nodeCount).map(() => mainland);
  for (const { member, isHole, nodes } of pieces.sort((a, b) => b.nodes.length - a.nodes.length)) {
    if (isHole) groupOf[nodes[0]].push(member);
    else groups.push([member]);
    if (!isHole && isNested) for (const node of nodes) groupOf[node] = groups[groups.length - 1];
  }
  return groups
    .filter((members) => members.length > 0)
    .map((members) => {
      const outside = members.flatMap((member) => complement(member, nodeCount));
      return { set: complement(outside, nodeCount), members };
    });
}
