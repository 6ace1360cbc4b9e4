import { type NamedFile, openWorkbook } from "@subflow/formats";
import { awaitInFile } from "@subflow/jobs/internal";
import { type Input, pathOf } from "./input.js";

export async function contentOf(input: Input): Promise<NamedFile> {
  const name = pathOf(input);
  return { name, content: await awaitInFile(name, openWorkbook(input.bytes, input.sheet)) };
}
