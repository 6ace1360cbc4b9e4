/** Random, so that no file can be made to collide. */
const SEED = (Math.random() * 2 ** 30) | 0;

/**
 * Finds texts in a list by open addressing. On large problems these lookups are the largest single cost, and this
 * touches less memory than a Map: four bytes for a slot, and no text whose hash differs.
 */
export class TextIndex {
  /** Each holds a position plus 1 in the bits that number the slots, and the rest of a hash above them. */
  private slots = new Int32Array(8);

  constructor(private readonly list: readonly unknown[]) {}

  /** The text's position, or -1. With `position`, a text that is not there yet is given that one. */
  find(text: string, position = -1): number {
    if (2 * position >= this.slots.length) this.reserve(position + 1);
    const { slots, list } = this;
    const hash = hashOf(text);
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (let entry; (entry = slots[slot]) !== 0; slot = (slot + 1) & mask) {
      if (((entry ^ hash) & ~mask) === 0 && list[(entry & mask) - 1] === text) return (entry & mask) - 1;
    }
    if (position >= 0) slots[slot] = (hash & ~mask) | (position + 1);
    return position;
  }

  /** Makes room for the positions below `count`, with half of the slots to spare. */
  reserve(count: number): void {
    const old = this.slots;
    if (2 * count <= old.length) return;
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * count)));
    for (let slot = 0; slot < old.length; slot++) {
      const position = (old[slot] & (old.length - 1)) - 1;
      if (position >= 0) this.find(this.list[position] as string, position);
    }
  }
}

function hashOf(text: string): number {
  let hash = SEED;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
