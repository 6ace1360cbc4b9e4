/** Union-find with path halving. */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let member = 0; member < size; member++) this.parent[member] = member;
  }

  find(member: number): number {
    const { parent } = this;
    while (parent[member] !== member) {
      parent[member] = parent[parent[member]];
      member = parent[member];
    }
    return member;
  }

  /** Returns whether the two were apart. The representative of `into` stands for both. */
  join(member: number, into: number): boolean {
    const from = this.find(member);
    const to = this.find(into);
    this.parent[from] = to;
    return from !== to;
  }

  /** Makes a member its own set again, to start afresh on a few members. The others must then be left alone. */
  isolate(member: number): void {
    this.parent[member] = member;
  }

  /** Splits `members` by the set that each is in. */
  partition(members: Iterable<number>): number[][] {
    const parts = new Map<number, number[]>();
    for (const member of members) appendTo(parts, this.find(member), member);
    return [...parts.values()];
  }
}

export function appendTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
