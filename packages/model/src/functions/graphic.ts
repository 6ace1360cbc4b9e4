import { graphic } from "@subflow/functions";
import * as z from "zod";
import { Names } from "../names.js";
import type { Name } from "../values.js";
import type { FunctionType, Sized } from "./function-type.js";

export interface GraphicFunction {
  readonly type: "graphic";
  readonly edges: readonly (readonly [Name, Name])[];
}

export interface GraphicDefinition extends Sized {
  readonly type: "graphic";
  readonly edges: readonly (readonly [number, number])[];
}

export const graphicType: FunctionType<GraphicFunction, GraphicDefinition> = {
  fields: ({ name }) => ({ edges: z.array(z.tuple([name, name])) }),
  read(given, reader) {
    const points = new Names("member");
    const edges = reader
      .parallel("edges", given.edges)
      .map((ends) => [points.find(ends[0]), points.find(ends[1])] as const);
    const sized = reader.rank();
    return () => ({ type: "graphic", edges, ...sized() });
  },
  oracleOf: (definition) => graphic(definition.edges, definition),
};
