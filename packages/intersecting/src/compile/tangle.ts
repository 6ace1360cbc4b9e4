// Limits that do not nest become one block: an oracle for each side, on the elements that they cover.
import {
  type BoundedSet,
  type Bounds,
  type ClashTerm,
  type Limit,
  type PlacedOracle,
  type SetLimit,
  type Side,
  type Subset,
  type TableRow,
  clashOf,
  complement,
  keyOf,
  membersOf,
  opposite,
  range,
  tableOracle,
  tightestOf,
  upperBoundOf,
  valueOf,
} from "@subflow/oracle";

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
  readonly absorbs: readonly Side[];
  readonly rows: Row[] = [];
  private readonly position: Map<number, number>;
  private readonly tightestRow = new Map<string, Row>();

  constructor(limits: readonly Limit[], around: Surroundings) {
    const sets = limits.filter((limit) => "set" in limit);
    const functions = limits.filter((limit) => "subsetsOf" in limit);
    const elements = [...new Set([...functions, ...sets].flatMap(membersOf))];
    this.elements = functions.length > 0 ? elements : elements.sort((a, b) => a - b);
    this.position = new Map(elements.map((element, member) => [element, member]));

    // A table is closed only with its smallest and largest sets, though those would nest.
    const uses = (side: Side): boolean =>
      sets.some((limit) => upperBoundOf(limit, side) < Infinity) || functions.some((limit) => limit[side]);
    const singles = sets.length > 0 ? elements.flatMap(around.singles) : [];
    const { own, rest } = sets.length > 0 ? around.whole(elements) : { own: [], rest: [] };
    this.isCrossing =
      functions.length === 0 &&
      elements.length === around.zeroSumSize &&
      (uses("min") || !this.isIntersecting([...sets, ...singles, ...own]));
    this.absorbs = SIDES.filter((side) => this.isCrossing || (sets.length > 0 && uses(side)));
    for (const side of this.absorbs) {
      for (const limit of [...sets, ...singles, ...(this.isCrossing ? [] : own)]) this.addRow(limit, side);
      for (const limit of rest) this.addRow(limit, opposite(side), range(elements.length));
    }

    const size = elements.length - Number(this.isCrossing);
    const partsOf = (side: Side): PlacedOracle[] => {
      const rows = this.rows.filter((row) => row.side === side);
      const table = rows.length > 0 ? [{ members: range(size), oracle: tableOracle(size, rows) }] : [];
      const placed = functions.flatMap(({ subsetsOf, [side]: oracle }) =>
        oracle ? [{ members: this.membersFor(subsetsOf), oracle }] : [],
      );
      return [...table, ...placed];
    };
    const [max, min] = SIDES.map(partsOf).map((parts) =>
      parts.length > 0 ? tightestOf(size, parts) : undefined,
    );
    this.bounds = { max, min };
  }

  /** The limit on elements that a bound on members came from. */
  originOf({ set, side }: BoundedSet): BoundedSet {
    const row = this.rows.length > 0 ? this.tightestRow.get(side + keyOf(set)) : undefined;
    const oracle = this.bounds[side];
    if (row && oracle && row.value <= valueOf(oracle, set)) return row.origin;
    const flip = this.isCrossing && side === "min";
    const members = flip ? complement(set, this.elements.length) : set;
    return { set: members.map((member) => this.elements[member]), side: flip ? "max" : side };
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

  /** Whether `max` limits, taken to be a crossing system, also uncross where two of them cover everything. */
  private isIntersecting(limits: readonly SetLimit[]): boolean {
    const size = this.elements.length;
    const rows = limits.flatMap(({ set, max = Infinity }) =>
      max < Infinity ? [{ set: this.membersFor(set), value: max, side: "max" as const }] : [],
    );
    const max = tableOracle(size, rows);
    const gaps = rows.map(({ set }) =>
      complement(set, size).reduce((bits, out) => bits | (1n << BigInt(out)), 0n),
    );
    return rows.every((row, index) =>
      gaps.every(
        (gap, other) => other >= index || (gap & gaps[index]) !== 0n || !clashOf({ max }, row, rows[other]),
      ),
    );
  }
}
