import { randomUUID } from "node:crypto";
import {
  type Stats,
  accessSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "subflow";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "it may not be written",
  EROFS: "it may not be written",
  ENOSPC: "the disk is full",
};

/** Finds before a long solve what would keep its result from being saved. */
export function checkTargets(targets: readonly string[], inputs: readonly string[]): void {
  targets.forEach((path, at) =>
    naming(path, () => {
      const old = statOf(path);
      const isSame = (input: Stats | undefined): boolean =>
        input?.ino === old?.ino && input?.dev === old?.dev;
      if (old && !old.isFile()) throw new Error("it is not a plain file");
      if (old && inputs.map(statOf).some(isSame)) throw new Error("it is an input, and would be lost");
      if (targets.slice(0, at).some((other) => resolve(other) === resolve(path)))
        throw new Error("it is named twice");
      if (old) accessSync(path, constants.W_OK);
      accessSync(dirname(path), constants.W_OK);
    }),
  );
}

/** Writes beside the file and then renames, so that a reader sees the old content or the new, never a part. */
export function save(path: string, content: string | Uint8Array): void {
  naming(path, () => {
    const old = statOf(path);
    const target = old ? realpathSync(path) : path;
    const draft = join(dirname(target), `.subflow-${randomUUID()}`);
    try {
      writeFileSync(draft, content, { flag: "wx", mode: old?.mode, flush: true });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

function statOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

function naming(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(path, CAUSES[code] ?? message);
  }
}
