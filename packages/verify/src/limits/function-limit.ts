import type { DefinedLimit, Definition, Scale } from "@subflow/model/internal";
import type { Oracle, Side, Subset } from "@subflow/oracle";
import { type ExactVector, TINY, allSubsets, range } from "@subflow/oracle/internal";
import type { Amounts } from "../amounts.js";
import type { Checks } from "../functions/checks.js";
import { checksOf } from "../functions/index.js";
import type { Policy } from "../tolerance.js";
import { codeChecks, growsOnNoSet } from "./code.js";
import { Load } from "./load.js";

/** An upper bound, and the size of the problem's numbers that it is made of. */
export interface Bound {
  readonly value: number;
  readonly size: number;
}

/** One side of a `subsetsOf` limit, as an upper bound. Its sets are of places in `subsetsOf`. */
export class FunctionLimit {
  private readonly checks: Checks;
  private readonly sign: number;
  private readonly offset: number;

  private constructor(
    readonly subsetsOf: Subset,
    readonly side: Side,
    /** Asked only about the user's own code. */
    private readonly oracle: Oracle,
    private readonly definition: Definition | undefined,
    private readonly policy: Policy,
  ) {
    this.checks = definition ? checksOf(definition) : codeChecks(oracle);
    this.sign = side === "max" ? 1 : -1;
    this.offset = definition?.offset ?? 0;
  }

  static sidesOf({ subsetsOf, max, min, definitions }: DefinedLimit, policy: Policy): FunctionLimit[] {
    const sides: FunctionLimit[] = [];
    if (subsetsOf.length === 0) return sides;
    if (max) sides.push(new FunctionLimit(subsetsOf, "max", max, definitions?.max, policy));
    if (min) sides.push(new FunctionLimit(subsetsOf, "min", min, definitions?.min, policy));
    return sides;
  }

  boundOn(set: Subset): Bound {
    const scaled = this.checks.scaledValue(set);
    return { value: scaled + this.offset, size: Math.abs(scaled) + Math.abs(this.offset) };
  }

  /** See `Checks`. */
  findBreach(amounts: Amounts): Subset | undefined {
    const { subsetsOf, sign, policy } = this;
    // The leeway takes time to find, and is seldom needed.
    const suspect = this.findBreachBy(new Load(amounts, subsetsOf, sign, policy));
    if (!suspect || policy.isExact) return suspect;
    return this.findBreachBy(new Load(amounts, subsetsOf, sign, policy, amounts.leeway));
  }

  private findBreachBy(load: Load): Subset | undefined {
    const { subsetsOf, definition, checks } = this;
    // A scale of the wrong sign is taken on a tiny set alone, and need not give a submodular function.
    const isListed = definition ? definition.scale < 0 && !checks.takesAnyScale : subsetsOf.length <= TINY;
    if (!isListed) return checks.findBreach(load);
    return allSubsets(subsetsOf.length).find((set) => {
      const scaled = checks.scaledValue(set);
      return scaled < Infinity && load.breaks(set, scaled, this.offset);
    });
  }

  /** A built-in function bounds each member alone. The user's may leave sets without a bound. */
  allowsRay(ray: ExactVector): boolean {
    const { subsetsOf, sign } = this;
    if (subsetsOf.every((member) => sign * ray.valueAt(member) <= 0)) return true;
    const steps = subsetsOf.map((member) => ray.partsAt(member).map((part) => sign * part));
    return !this.definition && growsOnNoSet(this.oracle, steps);
  }

  /** How far below 0 it keeps a single member, or all of them. */
  forced(): number {
    const all = range(this.subsetsOf.length);
    const sets = [all, ...all.map((place) => [place])];
    return sets.reduce((most, set) => Math.max(most, -this.boundOn(set).value), 0);
  }

  /** The user's code shows its scale on single members, and whether it is real on a chain of sets too. */
  sample(scale: Scale): void {
    if (this.definition) return;
    const all = range(this.subsetsOf.length);
    for (const place of all) scale.see(this.checks.scaledValue([place]));
    for (const place of all) {
      if (!scale.isExact && scale.smallest < Infinity) return;
      scale.see(this.checks.scaledValue(all.slice(0, place + 1)));
    }
  }
}
