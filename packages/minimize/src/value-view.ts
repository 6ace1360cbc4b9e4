import {
  type ExchangeView,
  type MemberSet,
  type SetFunction,
  type Subset,
  type Tolerance,
  range,
  totalOver,
  totalSize,
} from "@subflow/oracle";
import { type Minimizers, type WeightedOrder, searchMinimum } from "./min-norm.js";

/** Minimises f(X) - z(X), each time from where the last search ended. The empty set has the value 0. */
export class SlackSearch {
  private start?: readonly WeightedOrder[];

  constructor(
    readonly f: SetFunction,
    private readonly checkpoint?: () => void,
  ) {}

  run(z: Float64Array, include: Subset, free: Subset, noise?: number): Minimizers {
    const { f, start, checkpoint } = this;
    const value = (set: Subset): number => (set.length > 0 ? f.value(set) - totalOver(set, z) : 0);
    const result = searchMinimum({ value, include, free, start, noise, magnitude: totalSize(z), checkpoint });
    this.start = result.proof;
    return result;
  }
}

/** One minimisation finds a member's smallest tight set, and with it all of the member's exchange arcs. */
export class ValueView implements ExchangeView {
  readonly y: Float64Array;
  private readonly members: Subset;
  /** A tight set that holds each member, if one is known. Later searches stay inside it. */
  private readonly tight: (Subset | undefined)[];
  /** The slack of the members whose entry in `tight` is known to be the smallest, or to be missing for good. */
  private readonly slack = new Map<number, number>();

  constructor(
    private readonly slacks: SlackSearch,
    private readonly isRing: boolean,
    wish: Float64Array,
    private readonly tolerance: Tolerance,
  ) {
    this.y = wish.slice();
    this.members = range(wish.length);
    this.tight = this.members.map(() => undefined);
    if (isRing && this.search([], this.members).value >= -tolerance.zero) return;
    // Each set is met by lowering its last member, which leaves the sets before it alone.
    for (const member of this.members) {
      const { value } = this.search([member], this.members.slice(0, member));
      if (value < -tolerance.zero) this.y[member] += value;
    }
  }

  capacity(from: number, to: number, enough: number): number {
    if (this.tight[from]?.includes(to) === false) return 0;
    const slack = this.slack.get(from);
    if (slack !== undefined && (to === this.y.length || slack >= enough)) return slack;
    const free = this.members.filter((member) => member !== from && member !== to);
    return this.search([from], free).value;
  }

  add(member: number, amount: number): void {
    this.y[member] += amount;
    this.slack.clear();
    if (amount > 0) return;
    this.tight.forEach((set, holder) => {
      if (set?.includes(member)) this.tight[holder] = undefined;
    });
  }

  tightSet(member: number, found: MemberSet): boolean {
    if (!this.slack.has(member)) {
      const free = (this.tight[member] ?? this.members).filter((other) => other !== member);
      this.slack.set(member, this.search([member], free).value);
    }
    for (const other of this.tight[member] ?? []) found.add(other);
    return this.tight[member] !== undefined;
  }

  sources(to: number, found: MemberSet): void {
    const stuck = new Set<number>();
    const open = (): Subset => this.members.filter((member) => member !== to && !found.has(member));
    if (this.isRing) for (const member of this.search([], open()).largest) stuck.add(member);
    for (const member of open()) {
      if (!this.isRing && !stuck.has(member)) {
        const others = open().filter((other) => other !== member);
        const { value, largest } = this.search([member], others);
        if (value <= this.tolerance.zero) for (const other of largest) stuck.add(other);
      }
      if (!stuck.has(member)) found.add(member);
    }
  }

  private search(include: Subset, free: Subset): Minimizers {
    const { tolerance, tight } = this;
    const result = this.slacks.run(this.y, include, free, tolerance.zero || undefined);
    if (result.arithmetic === "real") {
      tolerance.exact = false;
      tolerance.see(this.slacks.f.value(this.members));
    }
    if (Math.abs(result.value) > tolerance.zero) return result;
    for (const set of [result.largest, result.smallest]) {
      for (const member of set) if ((tight[member]?.length ?? Infinity) >= set.length) tight[member] = set;
    }
    return result;
  }
}
