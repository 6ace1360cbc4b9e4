export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at);
}

export function isSameSet<Item>(one: readonly Item[], other: readonly Item[]): boolean {
  return one.length === other.length && one.every((item) => other.includes(item));
}
