import { type Grouping, groupBy } from "@subflow/graph";
import {
  type SetLimit,
  type Side,
  type Subset,
  type SubsetsLimit,
  upperBoundOf,
  valueOf,
} from "@subflow/oracle";

/** Finds the limits that bound a given set. */
export class BoundIndex {
  private readonly setsByHash: Grouping;
  private readonly functionsByMember: Grouping;
  /** The function behind each item of `functionsByMember`. */
  private readonly owners: number[] = [];
  /** For each member, its place in the limit that was last laid out, if that holds it. */
  private readonly placeOf: Int32Array;
  private laidOut: Subset = [];

  constructor(
    size: number,
    private readonly sets: readonly SetLimit[],
    private readonly functions: readonly SubsetsLimit[],
  ) {
    this.setsByHash = groupBy(
      sets.length + 1,
      Int32Array.from(sets, ({ set }) => this.hashOf(set)),
    );
    const members: number[] = [];
    functions.forEach(({ subsetsOf }, index) => {
      for (const member of subsetsOf) {
        members.push(member);
        this.owners.push(index);
      }
    });
    this.functionsByMember = groupBy(functions.length > 0 ? size : 0, members);
    this.placeOf = new Int32Array(size);
  }

  /** As an upper bound: Infinity if there is none. The set's members are distinct. */
  tightestOn(set: Subset, side: Side): number {
    let least = Infinity;
    const hash = this.hashOf(set);
    const { setsByHash: sets, functionsByMember: functions } = this;
    for (let at = sets.first[hash]; at < sets.first[hash + 1]; at++) {
      const limit = this.sets[sets.items[at]];
      if (limit.set.length === set.length && this.placesIn(limit.set, set))
        least = Math.min(least, upperBoundOf(limit, side));
    }
    if (set.length === 0 || this.functions.length === 0) return least;
    for (let at = functions.first[set[0]]; at < functions.first[set[0] + 1]; at++) {
      const { subsetsOf, [side]: oracle } = this.functions[this.owners[functions.items[at]]];
      const places = oracle && this.placesIn(subsetsOf, set);
      if (places) least = Math.min(least, valueOf(oracle, places));
    }
    return least;
  }

  /** The place of each of the set's members in `whole`, if it holds them all. */
  private placesIn(whole: Subset, set: Subset): Subset | undefined {
    const { placeOf } = this;
    if (whole !== this.laidOut) for (let at = 0; at < whole.length; at++) placeOf[whole[at]] = at;
    this.laidOut = whole;
    const places = new Array<number>(set.length);
    for (let at = 0; at < set.length; at++) {
      if (whole[(places[at] = placeOf[set[at]])] !== set[at]) return undefined;
    }
    return places;
  }

  /** The same for the same members in any order. */
  private hashOf(set: Subset): number {
    let hash = 0;
    for (let at = 0; at < set.length; at++)
      hash = (hash + Math.imul(set[at] + 1, Math.imul(set[at], 0x9e3779b1) >>> 7)) & 0x3fffffff;
    return hash % (this.sets.length + 1);
  }
}
