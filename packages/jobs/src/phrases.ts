export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A total without the noise that floating point leaves in its last digits. */
export function figure(value: number): string {
  return String(tidy(value));
}

export function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(13));
}
