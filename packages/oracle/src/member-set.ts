/** A set of small integers that lists them in the order of adding, and clears in the time of its size. */
export class MemberSet {
  /** The first `count` entries are the members. */
  readonly items: Int32Array;
  count = 0;
  private readonly present: Uint8Array;

  /** For members from 0 to `capacity` - 1. */
  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.present = new Uint8Array(capacity);
  }

  has(member: number): boolean {
    return this.present[member] === 1;
  }

  add(member: number): void {
    if (this.present[member] === 1) return;
    this.present[member] = 1;
    this.items[this.count++] = member;
  }

  /** Adds the first `length` members of a list. */
  addFirst(members: ArrayLike<number>, length: number): void {
    const { items, present } = this;
    let { count } = this;
    for (let at = 0; at < length; at++) {
      const member = members[at];
      if (present[member] === 1) continue;
      present[member] = 1;
      items[count++] = member;
    }
    this.count = count;
  }

  /** Keeps only the first `count` members. */
  truncate(count: number): void {
    while (this.count > count) this.present[this.items[--this.count]] = 0;
  }

  clear(): void {
    // Wiping it all is the faster once it holds a good share.
    if (8 * this.count > this.present.length) this.present.fill(0);
    else this.truncate(0);
    this.count = 0;
  }

  toArray(): number[] {
    return Array.from(this.items.subarray(0, this.count));
  }
}
