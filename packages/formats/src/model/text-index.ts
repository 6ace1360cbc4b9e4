/**
 * Finds texts in a list by open addressing. On large problems these lookups are the largest single cost, and this
 * touches less memory than a Map, since it compares hashes before it looks at a text.
 */
export class TextIndex {
  /** Pairs of a hash and a position plus 1. At most half of the slots are in use. */
  private slots = new Int32Array(32);
  private count = 0;
  /** Random, so that no file can be made to collide. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;

  constructor(private readonly list: readonly unknown[]) {}

  /** The text's position, or -1. With `position`, a text that is not there yet is given that one. */
  find(text: string, position = -1): number {
    const { slots, list } = this;
    const hash = this.hashOf(text);
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && list[slots[slot + 1] - 1] === text) return slots[slot + 1] - 1;
    }
    if (position < 0) return -1;
    slots[slot] = hash;
    slots[slot + 1] = position + 1;
    if (4 * ++this.count > slots.length) this.grow();
    return position;
  }

  private hashOf(text: string): number {
    let hash = this.seed;
    for (let at = 0; at < text.length; at++) {
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
