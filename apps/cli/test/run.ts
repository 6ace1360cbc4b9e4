import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const BIN = join(ROOT, "apps/cli/bin/subflow.cjs");

/** A scratch folder for one test, with the sample files and any others, in which the built command runs. */
export class Folder {
  readonly path = mkdtempSync(join(tmpdir(), "subflow-"));

  constructor(files: Record<string, string | Uint8Array> = {}) {
    onTestFinished(() => rmSync(this.path, { recursive: true }));
    cpSync(join(ROOT, "examples/files"), this.path, { recursive: true });
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  /** Splits the arguments at spaces outside quotes. */
  run(line: string, input = ""): { status: number | null; stdout: string; stderr: string } {
    const words = Array.from(line.matchAll(/"(.*?)"|\S+/g), ([word, quoted]) => quoted ?? word);
    const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...words], {
      cwd: this.path,
      input,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  }

  read(name: string): string {
    return readFileSync(join(this.path, name), "utf8");
  }

  write(name: string, content: string | Uint8Array): void {
    writeFileSync(join(this.path, name), content);
  }

  list(): string[] {
    return readdirSync(this.path);
  }
}
