import { type WeightedArc, cut } from "@subflow/functions";
import * as z from "zod";
import { Names } from "../names.js";
import type { Name } from "../values.js";
import type { FunctionType, Sized } from "./function-type.js";

export interface CutFunction {
  readonly type: "cut";
  readonly arcs: readonly (readonly [from: Name, to: Name, weight: number])[];
}

export interface CutDefinition extends Sized {
  readonly type: "cut";
  readonly arcs: readonly WeightedArc[];
}

export const cutType: FunctionType<CutFunction, CutDefinition> = {
  fields: ({ name, size }) => ({ arcs: z.array(z.tuple([name, name, size])) }),
  read(given, reader) {
    const { members, place } = reader.site;
    const names = Names.from("member", members, () => place);
    const ends = given.arcs.map((arc, at) =>
      [0, 1].map((end) => names.indexOf(arc[end], `${place}.arcs[${at}][${end}]`)),
    );
    const weights = reader.weights(given.arcs.map((arc) => arc[2]));
    return () => {
      const arcs = weights().map((weight, at) => [ends[at][0], ends[at][1], weight] as const);
      return { type: "cut", arcs, ...reader.sized() };
    };
  },
  oracleOf: (definition) => cut(definition.size, definition.arcs, definition),
};
