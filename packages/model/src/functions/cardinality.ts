import { cardinality } from "@subflow/functions";
import { largestOf } from "@subflow/oracle/internal";
import * as z from "zod";
import type { FunctionType, Sized } from "./function-type.js";

export interface CardinalityFunction {
  readonly type: "cardinality";
  readonly values: readonly number[];
}

export interface CardinalityDefinition extends CardinalityFunction, Sized {}

export const cardinalityType: FunctionType<CardinalityFunction, CardinalityDefinition> = {
  fields: ({ number }) => ({ values: z.array(number) }),
  read({ type, values }, reader) {
    const scaled = reader.values(reader.parallel("values", values), largestOf(values));
    return () => ({ type, values: scaled(), ...reader.sized() });
  },
  oracleOf: (definition) => cardinality(definition.values, definition),
};
