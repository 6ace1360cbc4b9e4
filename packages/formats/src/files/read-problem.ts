import type { Problem } from "@subflow/model";
import { InputError } from "@subflow/oracle";
import { readDimacs } from "./dimacs.js";
import { refuseForeign } from "./foreign.js";
import { gunzipped } from "./gzip.js";
import { readJson } from "./json.js";
import { MOST_BYTES, textOf, utf8Of } from "./text.js";

/** Reads a problem file or a DIMACS file, told apart by content, and perhaps in gzip. `solve` checks the fields. Linear time. */
export function readProblem(given: Uint8Array | string): Problem {
  const file = typeof given === "string" ? given : gunzipped(given, MOST_BYTES);
  const plain = typeof file === "string" ? undefined : plainDimacs(file);
  if (plain) return plain;
  const text = textOf(file);
  if (/^\s*[{[/]/.test(text)) return readJson(text) as Problem;
  refuseForeign(text, "problem");
  return readDimacs(utf8Of(text));
}

/** Nearly every DIMACS file is sound as it stands, and decoding it would take as long as reading it. */
function plainDimacs(bytes: Uint8Array): Problem | undefined {
  if (!/^\s*[cp]/i.test(String.fromCharCode(...bytes.subarray(0, 100)))) return undefined;
  if (bytes.length > MOST_BYTES || bytes.includes(0)) return undefined;
  try {
    return readDimacs(bytes);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
