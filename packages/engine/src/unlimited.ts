// The directions in which a flow can move for ever. They depend on the families alone, not on their values.
import type { Digraph } from "@subflow/graph";
import { findPath } from "@subflow/graph/internal";
import type { Oracle } from "@subflow/oracle";
import { valueOf } from "@subflow/oracle/internal";
import type { Block, FlowSystem } from "./system.js";

/** Residual and exchange arcs of infinite capacity: enough of them to give every such path. */
export class UnlimitedArcs implements Digraph {
  readonly nodeCount: number;
  readonly tail: number[] = [];
  readonly head: number[] = [];
  /** The network's arc behind each, and whether it runs forward (1), backward (-1) or is an exchange (0). */
  readonly arc: number[] = [];
  readonly sign: number[] = [];
  private readonly arcCount: number;

  constructor({ network, blocks }: FlowSystem, without?: number) {
    const { nodeCount, tail, head, lower, upper } = network;
    this.nodeCount = nodeCount;
    this.arcCount = tail.length;
    for (let arc = 0; arc < tail.length; arc++) {
      if (arc === without) continue;
      if (upper[arc] === Infinity) this.add(tail[arc], head[arc], arc, 1);
      if (lower[arc] === -Infinity) this.add(head[arc], tail[arc], arc, -1);
    }
    for (const block of blocks) this.addExchanges(block);
  }

  /** The change of flow that sends one unit round a cycle of these arcs. */
  rayAlong(cycle: readonly number[]): Float64Array {
    const ray = new Float64Array(this.arcCount);
    for (const step of cycle) ray[this.arc[step]] += this.sign[step];
    return ray;
  }

  /** u -> v is unlimited if no `max` set holds u without v, and no `min` set v without u. */
  private addExchanges({ nodes, max, min }: Block): void {
    const outside = nodes.length - 1;
    const heads = unbounded(min, outside);
    for (const from of unbounded(max, outside)) {
      for (const to of heads) {
        if (from === to || separates(max, from, to) || separates(min, to, from)) continue;
        this.add(nodes[from], nodes[to], 0, 0);
      }
    }
  }

  private add(from: number, to: number, arc: number, sign: number): void {
    this.tail.push(from);
    this.head.push(to);
    this.arc.push(arc);
    this.sign.push(sign);
  }
}

/** A direction in which the flow on this arc can rise for ever, if there is one. */
export function rayThrough(system: FlowSystem, arc: number): Float64Array | undefined {
  const { head, tail, upper } = system.network;
  if (upper[arc] < Infinity) return undefined;
  const unlimited = new UnlimitedArcs(system, arc);
  const path = findPath(unlimited, head[arc], tail[arc]);
  if (!path) return undefined;
  const ray = unlimited.rayAlong(path);
  ray[arc] = 1;
  return ray;
}

/** The outside, and the members that have no bound of their own. */
function unbounded(oracle: Oracle | undefined, outside: number): number[] {
  const members = [outside];
  for (let member = 0; member < outside; member++)
    if (!oracle || valueOf(oracle, [member]) === Infinity) members.push(member);
  return members;
}

function separates(oracle: Oracle | undefined, member: number, other: number): boolean {
  if (!oracle || member === oracle.size) return false;
  return (
    oracle.minimize(new Float64Array(oracle.size), [member], other === oracle.size ? [] : [other]) !==
    undefined
  );
}
