import { createReadStream, readFileSync, statSync } from "node:fs";
import { MOST_BYTES } from "@subflow/formats";
import { awaitInFile, inFile } from "@subflow/jobs/internal";
import { type Answer, InputError } from "subflow";
import type { Watch } from "./watch.js";

export const EXIT = { solved: 0, refuted: 1, badInput: 2, stopped: 3 } as const;

export function exitOf({ status }: Answer): number {
  return status === "feasible" || status === "optimal" ? EXIT.solved : EXIT.refuted;
}

export function checkOneStandardInput(...paths: string[]): void {
  if (paths.filter((path) => path === "-").length > 1)
    throw new InputError("", "only one file can be standard input");
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder, not a file",
  EACCES: "it may not be read",
};

/** Reads a file, or standard input for `-`, and works on its bytes. An error in either names the file. */
export async function withFile<Result>(
  path: string,
  watch: Watch,
  work: (bytes: Uint8Array) => Result,
): Promise<Result> {
  const name = nameOf(path);
  const bytes = await awaitInFile(name, bytesOf(path));
  return inFile(name, () => watch.run(() => work(bytes)));
}

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) write(process.stderr, `subflow: warning: ${warning}`);
}

async function bytesOf(path: string): Promise<Uint8Array> {
  try {
    const stats = path === "-" ? undefined : statSync(path);
    if (stats?.isFile() && stats.size <= MOST_BYTES) return readFileSync(path);
    // A pipe or a device may never end, so read just enough to show that it is too long.
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of stats ? createReadStream(path) : process.stdin) {
      chunks.push(chunk as Buffer);
      length += (chunk as Buffer).length;
      if (length > MOST_BYTES) break;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError("", CAUSES[code] ?? message);
  }
}

/** Control characters and marks that reorder text become escapes, which also mean the same in JSON. */
export function write(stream: NodeJS.WriteStream, text: string): void {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  // eslint-disable-next-line no-control-regex
  stream.write(`${text.replace(/[\0-\t\v-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, escape)}\n`);
}
