import type { Plan } from "@subflow/jobs";
import { toCsv } from "./csv.js";
import { toGeojson } from "./geojson.js";
import { toGraphml } from "./graphml.js";
import { toSvg } from "./svg.js";
import { toXlsx } from "./xlsx.js";

/** By the extension of the file. */
export const WRITERS = {
  csv: toCsv,
  xlsx: toXlsx,
  geojson: toGeojson,
  graphml: toGraphml,
  svg: toSvg,
} satisfies Record<string, (plan: Plan) => string | Promise<Uint8Array>>;

export type OutputFormat = keyof typeof WRITERS;
