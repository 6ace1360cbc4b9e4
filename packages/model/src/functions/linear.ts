import { linear } from "@subflow/functions";
import * as z from "zod";
import type { FunctionType, Sized } from "./function-type.js";

export interface LinearFunction {
  readonly type: "linear";
  readonly vectors: readonly (readonly number[])[];
  readonly modulus?: number;
}

export interface LinearDefinition extends LinearFunction, Sized {}

export const linearType: FunctionType<LinearFunction, LinearDefinition> = {
  fields: () => ({ vectors: z.array(z.array(z.int())), modulus: z.int().optional() }),
  read(given, reader) {
    const vectors = reader.parallel("vectors", given.vectors);
    const sized = reader.rank();
    return () => ({ type: "linear", vectors, modulus: given.modulus, ...sized() });
  },
  oracleOf: (definition) => linear(definition.vectors, definition),
};
