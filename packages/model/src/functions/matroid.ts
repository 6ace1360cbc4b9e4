import { matroid } from "@subflow/functions";
import type { Subset } from "@subflow/oracle";
import * as z from "zod";
import { guardIndependence } from "../guards.js";
import type { FunctionType, Sized } from "./function-type.js";

export interface MatroidFunction {
  readonly type: "matroid";
  readonly independent: (members: string[]) => boolean;
}

export interface MatroidDefinition extends Sized {
  readonly type: "matroid";
  readonly isIndependent: (set: Subset) => boolean;
}

export const matroidType: FunctionType<MatroidFunction, MatroidDefinition> = {
  needsCode: true,
  fields: () => ({ independent: z.custom((value) => typeof value === "function", "a function") }),
  read({ independent }, reader) {
    const sized = reader.rank();
    return () => ({
      type: "matroid",
      isIndependent: guardIndependence(independent, reader.site),
      ...sized(),
    });
  },
  oracleOf: (definition) => matroid(definition.size, definition.isIndependent, definition),
};
