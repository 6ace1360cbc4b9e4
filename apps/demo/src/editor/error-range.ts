import { type Node, findNodeAtLocation, parseTree } from "jsonc-parser";
import type { InputError } from "subflow";
import type { Failure } from "../solving/messages.js";

/** The stretch of text that an error is about. Its place is a line, or a field path such as `arcs[2].upper`. */
export function rangeOf(text: string, { place, reason }: InputError): Failure["range"] {
  const line = /^line (\d+)/.exec(place);
  if (line) return lineRange(text, Number(line[1]));

  const path = (place.match(/\[\d+\]|[^.[]+/g) ?? []).map((key) =>
    key[0] === "[" ? Number(key.slice(1, -1)) : key,
  );
  const stray = /^unknown field "([^"]*)"/.exec(reason);
  const root = /^\s*\{/.test(text) && parseTree(text);
  if (!root) return undefined;
  const strayName = stray && findNodeAtLocation(root, [...path, stray[1]])?.parent?.children?.[0];
  if (strayName) return spanOf(strayName);
  // A field that is missing is marked on the nearest thing that holds it.
  for (let length = path.length; length > 0; length--) {
    const node = findNodeAtLocation(root, path.slice(0, length));
    if (node) return spanOf(node);
  }
  return undefined;
}

function spanOf({ offset, length }: Node): Failure["range"] {
  return { from: offset, to: offset + length };
}

function lineRange(text: string, number: number): Failure["range"] {
  const lines = text.split("\n", number);
  const to = lines.join("\n").length;
  return { from: to - (lines.at(-1) ?? "").trimStart().length, to };
}
