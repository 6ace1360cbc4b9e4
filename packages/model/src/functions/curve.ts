import { log1p, sqrt } from "@subflow/functions";
import * as z from "zod";
import type { FunctionType, Sized } from "./function-type.js";

export interface CurveFunction {
  readonly type: "log1p" | "sqrt";
  readonly weights: readonly number[];
}

export interface CurveDefinition extends CurveFunction, Sized {}

export const curveType: FunctionType<CurveFunction, CurveDefinition> = {
  fields: ({ size }) => ({ weights: z.array(size) }),
  read({ type, weights }, reader) {
    const { amounts } = reader.site.context;
    const lightest = reader
      .parallel("weights", weights)
      .reduce((least, weight) => (weight > 0 ? Math.min(least, weight) : least), Infinity);
    amounts.seeReal();
    if (lightest < Infinity) amounts.see(reader.scale * Math[type](lightest));
    return () => ({ type, weights, ...reader.sized(reader.scale) });
  },
  oracleOf: (definition) => ({ log1p, sqrt })[definition.type](definition.weights, definition),
};
