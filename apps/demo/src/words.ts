/** "a, b and c", or "a, b or c". */
export function listOf(words: readonly string[], type: Intl.ListFormatType = "conjunction"): string {
  return new Intl.ListFormat("en-GB", { type }).format(words);
}

/** "1 street", "2 streets". */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function sentenceOf(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

/** Short enough for a picture. */
export function numberText(value: number): string {
  if (Math.abs(value) === Infinity) return value > 0 ? "∞" : "−∞";
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(4))).replace("-", "−");
}
