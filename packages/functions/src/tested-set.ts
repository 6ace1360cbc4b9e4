import type { Subset } from "@subflow/oracle";
import type { IndependentSet } from "./layer.js";

/** An independent set of a matroid that is known by its independence test alone. */
export class TestedSet implements IndependentSet {
  constructor(
    private readonly isIndependent: (set: Subset) => boolean,
    private members: Subset = [],
  ) {}

  /** Halves the members, so a circuit of c among r takes O(c log r) tests. */
  circuit(member: number): Subset | undefined {
    if (this.isIndependent([...this.members, member])) return undefined;
    const circuit: number[] = [];
    let kept = this.members;
    for (const groups = [kept]; groups.length > 0;) {
      const group = groups.pop() ?? [];
      const dropped = new Set(group);
      const rest = kept.filter((other) => !dropped.has(other));
      if (!this.isIndependent([...rest, member])) kept = rest;
      else if (group.length <= 1) circuit.push(...group);
      else groups.push(group.slice(0, group.length >> 1), group.slice(group.length >> 1));
    }
    return circuit;
  }

  add(member: number): void {
    this.members = [...this.members, member];
  }

  remove(member: number): void {
    this.members = this.members.filter((other) => other !== member);
  }

  copy(): TestedSet {
    return new TestedSet(this.isIndependent, this.members);
  }
}
