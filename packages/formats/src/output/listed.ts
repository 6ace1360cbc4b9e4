const MOST_ROWS = 20;

export function listed<Item>(heading: string, items: readonly Item[], rowOf: (item: Item) => string): string {
  const rows = items.slice(0, MOST_ROWS).map(rowOf);
  if (items.length > MOST_ROWS) rows.push(`... and ${items.length - MOST_ROWS} more`);
  return items.length === 0 ? "" : [`${heading}:`, ...rows].join("\n  ");
}
