import { MemberSet, type Subset, Tolerance, range } from "@subflow/oracle";
import { Basis } from "./basis.js";
import type { DefinitionOf } from "./definition.js";
import { Layer } from "./layer.js";
import { MatroidPacking } from "./matroid-packing.js";
import { spaceOf } from "./matroids.js";
import { TestedSet } from "./tested-set.js";

export interface WeightedIndependentSet {
  readonly members: Subset;
  readonly weight: number;
}

/** Writes amounts as a mix of independent sets of total weight `scale`, for a verifier to check. */
export class WitnessFinder {
  private readonly packing: MatroidPacking;
  private readonly tolerance = new Tolerance();
  /** The members that did not fit. */
  private readonly short: number[] = [];

  constructor(private readonly definition: DefinitionOf<"linear" | "matroid">) {
    const { size, scale } = definition;
    const empty =
      definition.type === "linear"
        ? new Basis(spaceOf(definition.vectors, definition.modulus))
        : new TestedSet(definition.isIndependent);
    this.tolerance.see(scale);
    this.packing = new MatroidPacking(
      size,
      scale > 0 ? [Layer.empty(size, scale, empty)] : [],
      this.tolerance,
    );
  }

  /** Packs as much of the amount as fits. */
  raise(member: number, amount: number): void {
    this.tolerance.see(Math.min(amount, this.definition.scale));
    if (this.packing.raise(member, amount) < amount) this.short.push(member);
  }

  lower(member: number, amount: number): void {
    this.packing.lower(member, amount);
  }

  mix(): WeightedIndependentSet[] {
    const all = range(this.definition.size);
    return this.packing.layers.map((layer) => {
      return { members: all.filter((member) => layer.has(member)), weight: layer.weight };
    });
  }

  /** The set that kept the rest from fitting. */
  bottleneck(): Subset {
    const found = new MemberSet(this.definition.size + 1);
    for (const member of this.short) this.packing.tightSet(member, found);
    return found.toArray();
  }
}
