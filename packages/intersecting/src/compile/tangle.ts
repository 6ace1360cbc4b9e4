// Limits that do not nest become one block: an oracle for each side, on the elements that they cover.
import {
  type BoundedSet,
  type Bounds,
  type ClashTerm,
  type Limit,
  type SetLimit,
  type Side,
  type Subset,
  type SubsetsLimit,
  type TableRow,
  complement,
  keyOf,
  membersOf,
  opposite,
  oracleOfLimits,
  range,
  upperBoundOf,
  valueOf,
} from "@subflow/oracle";
import { isIntersecting, splitAtLast } from "./crossing-families.js";

const SIDES = ["max", "min"] as const;

/** The limits that touch a tangle without being part of it. */
export interface Surroundings {
  /** Limits on one element. */
  readonly singles: (element: number) => readonly SetLimit[];
  /** Limits on exactly these elements, and on exactly the others where all totals sum to 0. */
  readonly whole: (elements: Subset) => { own: readonly SetLimit[]; rest: readonly SetLimit[] };
  /** The number of elements, if all totals sum to 0. */
  readonly zeroSumSize?: number;
}

interface Row extends TableRow, BoundedSet {
  readonly origin: BoundedSet;
}

export class Tangle {
  /** The element behind each member, in order. */
  readonly elements: Subset;
  /** Whether the tangle covers a whole network, so that its last element serves as the outside. */
  readonly isCrossing: boolean;
  readonly bounds: Bounds;
  /** The sides on which the tangle also enforces its elements' own limits. */
  readonly absorbs: readonly Side[] = [];
  readonly rows: Row[] = [];
  private readonly position = new Map<number, number>();
  private readonly tightestRow = new Map<string, Row>();
  /** For a crossing tangle, its functions as they were given. */
  private readonly given: Bounds = {};

  constructor(limits: readonly Limit[], around: Surroundings) {
    const [first] = limits;
    if (limits.length === 1 && "subsetsOf" in first && first.subsetsOf.length !== around.zeroSumSize) {
      this.elements = first.subsetsOf;
      this.isCrossing = false;
      this.bounds = first;
      return;
    }
    const sets = limits.filter((limit) => "set" in limit);
    const functions = limits.filter((limit) => "subsetsOf" in limit);
    const elements = [...new Set([...functions, ...sets].flatMap(membersOf))];
    this.elements = functions.length > 0 ? elements : elements.sort((a, b) => a - b);
    elements.forEach((element, member) => this.position.set(element, member));

    // A table is closed only with its smallest and largest sets, though those would nest.
    const uses = (side: Side): boolean =>
      sets.some((limit) => upperBoundOf(limit, side) < Infinity) || functions.some((limit) => limit[side]);
    const singles = sets.length > 0 ? elements.flatMap(around.singles) : [];
    const { own, rest } = sets.length > 0 ? around.whole(elements) : { own: [], rest: [] };
    const table = [...sets, ...singles, ...own].map((limit) => ({
      ...limit,
      set: this.membersFor(limit.set),
    }));
    this.isCrossing =
      elements.length === around.zeroSumSize &&
      (functions.length > 0
        ? functions.some(({ max, min }) => max?.family === "crossing" || min?.family === "crossing")
        : uses("min") || !isIntersecting(elements.length, table));
    this.absorbs = SIDES.filter((side) => sets.length > 0 && (this.isCrossing || uses(side)));
    for (const side of this.absorbs) {
      for (const limit of [...sets, ...singles, ...(this.isCrossing ? [] : own)]) this.addRow(limit, side);
      for (const limit of rest) this.addRow(limit, opposite(side), range(elements.length));
    }

    const placed = functions.map((limit): SubsetsLimit => ({
      ...limit,
      subsetsOf: this.membersFor(limit.subsetsOf),
    }));
    if (this.isCrossing) this.given = boundsOf(elements.length, placed);
    const listed = this.rows.map(({ set, side, value }) => ({
      set,
      [side]: side === "max" ? value : 0 - value,
    }));
    const size = elements.length - Number(this.isCrossing);
    this.bounds = boundsOf(size, [...listed, ...(this.isCrossing ? splitAtLast(this.given) : placed)]);
  }

  /** The limit on elements that a bound on members came from. */
  originOf({ set, side }: BoundedSet): BoundedSet {
    const row = this.rows.length > 0 ? this.tightestRow.get(side + keyOf(set)) : undefined;
    const valueIn = ({ [side]: oracle }: Bounds): number => (oracle ? valueOf(oracle, set) : Infinity);
    const value = row || this.isCrossing ? valueIn(this.bounds) : Infinity;
    if (row && row.value <= value) return row.origin;
    const flip = this.isCrossing && (value < Infinity ? valueIn(this.given) > value : side === "min");
    const members = flip ? complement(set, this.elements.length) : set;
    return { set: members.map((member) => this.elements[member]), side: flip ? opposite(side) : side };
  }

  translate(term: ClashTerm): ClashTerm {
    const origin = this.originOf(term);
    return { ...origin, bound: origin.side === term.side ? term.bound : 0 - term.bound };
  }

  private membersFor(elements: Subset): number[] {
    return elements.map((element) => this.position.get(element) ?? -1);
  }

  /** A bound on a set is the opposite bound on its complement, which is `rest` if that is given. */
  private addRow(limit: SetLimit, side: Side, rest?: Subset): void {
    const value = upperBoundOf(limit, side);
    if (value === Infinity) return;
    const members = this.membersFor(limit.set);
    const size = this.elements.length;
    if (this.isCrossing && members.includes(size - 1)) rest = complement(members, size);
    const origin = { set: limit.set, side };
    const row: Row = { set: rest ?? members, side: rest ? opposite(side) : side, value, origin };
    this.rows.push(row);
    const key = row.side + keyOf(row.set);
    if (value < (this.tightestRow.get(key)?.value ?? Infinity)) this.tightestRow.set(key, row);
  }
}

function boundsOf(size: number, limits: readonly Limit[]): Bounds {
  return { max: oracleOfLimits(size, limits, "max"), min: oracleOfLimits(size, limits, "min") };
}
