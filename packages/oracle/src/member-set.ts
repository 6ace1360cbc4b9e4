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

  /** Keeps only the first `count` members. */
  truncate(count: number): void {
    while (this.count > count) this.present[this.items[--this.count]] = 0;
  }

  clear(): void {
    this.truncate(0);
  }

  toArray(): number[] {
    return Array.from(this.items.subarray(0, this.count));
  }
}
