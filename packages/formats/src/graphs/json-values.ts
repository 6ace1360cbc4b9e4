// Parsed JSON, checked piece by piece.
import type { Attributes, Value } from "@subflow/jobs/internal";
import { show } from "@subflow/model/internal";
import { InputError } from "@subflow/oracle";
import { DEEPEST } from "../files/size-limits.js";
import { prefixInside } from "./builder.js";

export type JsonFields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is JsonFields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function fieldsOf(value: unknown, place: string): JsonFields {
  if (isFields(value)) return value;
  throw new InputError(place, `must be an object, not ${show(value)}`);
}

export function listOf(value: unknown, place: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new InputError(place, `must be a list, not ${show(value)}`);
}

/** NetworkX writes a tuple that names a node as a list. */
export function nameOf(value: unknown, place: string): string {
  if (Array.isArray(value)) return listText(value, place);
  if (typeof value === "string") return value;
  if (typeof value !== "number")
    throw new InputError(place, value === undefined ? "is missing" : `must be a name, not ${show(value)}`);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return String(value);
  throw new InputError(place, "is too large to be exact as a number: put it in quotes");
}

function listText(list: unknown[], place: string): string {
  try {
    return JSON.stringify(list);
  } catch {
    throw new InputError(place, "holds a list that is not plain data");
  }
}

export function flatten(fields: unknown, place: string): Attributes {
  const attributes = new Map<string, Value>();
  const collect = (inner: JsonFields, prefix: string, depth: number): void => {
    if (depth > DEEPEST) throw new InputError(place, `attributes are nested more than ${DEEPEST} deep`);
    for (const [key, value] of Object.entries(inner)) {
      if (isFields(value)) collect(value, prefixInside(prefix + key, place), depth + 1);
      else if (Array.isArray(value)) attributes.set(prefix + key, listText(value, place));
      else if (["string", "number", "boolean"].includes(typeof value))
        attributes.set(prefix + key, value as Value);
    }
  };
  collect(fieldsOf(fields ?? {}, `${place}.attributes`), "", 1);
  return attributes;
}
