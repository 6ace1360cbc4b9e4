// Users' values in messages.
import { distance } from "fastest-levenshtein";

const LONGEST = 60;
const MOST_CANDIDATES = 10_000;

export function show(value: unknown): string {
  if (typeof value === "string")
    return JSON.stringify(value.length > LONGEST ? `${value.slice(0, LONGEST)}...` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Promise) return "a promise";
  return Array.isArray(value) ? "a list" : "an object";
}

/** Plain names stay bare, and any that could be misread are quoted. */
export function showName(name: string): string {
  return /^[\p{L}\p{M}\p{N}_.:/-]+( [\p{L}\p{M}\p{N}_.:/-]+)*$/u.test(name) && name.length <= LONGEST
    ? name
    : show(name);
}

/** The first few names of a set. */
export function showSet(names: readonly string[], most = 12): string {
  const more = names.length > most ? `, and ${names.length - most} more` : "";
  return `{${names.slice(0, most).map(showName).join(", ")}${more}}`;
}

/** A hint that names the nearest candidate, or "" if none is near. */
export function didYouMean(given: unknown, candidates: readonly string[]): string {
  if (typeof given !== "string" || given.length > LONGEST) return "";
  let best: string | undefined;
  let least = Math.max(1, Math.floor(given.length / 2)) + 1;
  for (const candidate of candidates.slice(0, MOST_CANDIDATES)) {
    if (Math.abs(candidate.length - given.length) >= least) continue;
    const steps = distance(given.toLowerCase(), candidate.toLowerCase());
    if (steps < least && steps < given.length) [best, least] = [candidate, steps];
  }
  return best === undefined ? "" : ` (did you mean ${show(best)}?)`;
}

export function tooLarge(value: number | string): string {
  return `${value} is too large to be exact: the limit is ${Number.MAX_SAFE_INTEGER}, and "inf" means no bound`;
}
