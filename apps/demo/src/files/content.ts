import { type NamedFile, openWorkbook } from "@subflow/formats";
import { InputError } from "subflow";
import { type Input, pathOf } from "./input.js";

export async function contentOf(input: Input): Promise<NamedFile> {
  const name = pathOf(input);
  return { name, content: await naming(name, openWorkbook(input.bytes, input.sheet)) };
}

/** An error in the work names the file. */
export function naming<Result>(name: string, work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    throw error instanceof InputError ? new InputError(name, error.message) : error;
  });
}
