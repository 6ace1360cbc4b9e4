import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { BIN, Folder } from "../../cli/test/run.js";
import { type Files, download } from "./browser.js";

const EXTENSIONS = { CSV: "csv", Excel: "xlsx", GraphML: "graphml", GeoJSON: "geojson", SVG: "svg" };

/** Runs the page's command line in a shell. Each download must equal the command's file, and the proof must hold. */
export async function expectSameAsCommand(
  page: Page,
  files: Files,
  formats: (keyof typeof EXTENSIONS)[] = ["CSV"],
): Promise<void> {
  await page.locator("[aria-label=Answer][aria-busy=false]").waitFor();
  const folder = new Folder(files);
  for (const name of await page.locator(".command button").allTextContents())
    folder.write(name, await download(page, name));
  const outputs = formats.map((format) => `-o own.${EXTENSIONS[format]}`).join(" ");
  const line = `${await page.locator(".command pre").textContent()} ${outputs} --save-problem own.json`;
  const script = `subflow() { "$NODE" "$BIN" "$@"; }; ${line}`;
  const env = { ...process.env, NODE: process.execPath, BIN };
  const { status, stderr } = spawnSync("sh", ["-c", script], { cwd: folder.path, env, encoding: "utf8" });
  expect(status, stderr).toBeLessThan(2);

  for (const format of formats) {
    // A workbook's archive has the time of its making.
    const contentOf = (bytes: Buffer) =>
      format === "Excel" ? unzipSync(new Uint8Array(bytes)) : bytes.toString();
    const own = readFileSync(join(folder.path, `own.${EXTENSIONS[format]}`));
    expect(contentOf(await download(page, format)), format).toEqual(contentOf(own));
  }
  for (const [name, bytes] of Object.entries(unzipSync(await download(page, "The proof"))))
    folder.write(name, bytes);
  expect(folder.read("problem.json")).toBe(folder.read("own.json"));
  expect(folder.run("verify problem.json answer.json").stdout).toBe("The answer holds.\n");
}
