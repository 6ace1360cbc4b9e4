import type { Graph } from "@subflow/jobs";
import { MOST_ITEMS } from "@subflow/jobs/internal";
import { InputError } from "@subflow/oracle";
import { MOST_COLUMNS } from "../files/size-limits.js";
import { GraphBuilder } from "./builder.js";
import { checkCount } from "./numbered.js";

/** The columns after an edge's ends. The format fixes their order, and files spell their names in many ways. */
const COLUMNS = ["capacity", "length", "free_flow_time", "b", "power", "speed", "toll", "link_type"];

/** Reads a network of the Transportation Networks for Research collection. */
export function readTntp(text: string): Graph {
  const lines = text.split(/\r\n?|\n/, 2 * MOST_ITEMS);
  const stated = new Map<string, { value: number; place: string }>();
  const builder = new GraphBuilder();
  let count = 0;
  lines.forEach((line, at) => {
    const place = `line ${at + 1}`;
    const tag = /^\s*<([^>]*)>(.*)/.exec(line);
    if (tag) stated.set(tag[1].toUpperCase(), { value: Number(tag[2]), place });
    if (tag || /^\s*(~|$)/.test(line)) return;
    if (!stated.has("NUMBER OF LINKS"))
      throw new InputError(
        place,
        "this TNTP file has no <NUMBER OF LINKS>: give the network's file, whose name ends in _net.tntp",
      );
    const [from, to, ...cells] = line.replace(/;\s*$/, "").trim().split(/\s+/, MOST_COLUMNS);
    const odd = [from, to].find((node) => !/^\d+$/.test(node));
    if (odd !== undefined || to === undefined)
      throw new InputError(place, "a TNTP link must start with the numbers of two nodes");
    const attributes = new Map(
      cells.map((cell, column) => [COLUMNS[column] ?? `column ${column + 3}`, cell]),
    );
    builder.addEdge({ from, to, directed: true, attributes, place });
    count++;
  });
  const links = stated.get("NUMBER OF LINKS");
  if (links) checkCount(links.value, count, links.place);
  const through = stated.get("FIRST THRU NODE");
  if (through && through.value > 1)
    builder.warnings.push(
      `${through.place}: the nodes below ${through.value} are zones, and routes may pass through them here`,
    );
  return { ...builder.finish(), isUntyped: true };
}
