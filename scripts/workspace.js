import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./pnpm.js";

/** Each package of the workspace, with its folder from the root. */
export const workspace = ["packages", "apps"]
  .flatMap((top) => readdirSync(join(root, top)).map((name) => join(top, name)))
  .map((folder) => ({
    folder,
    manifest: JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")),
  }));

export const published = workspace.filter(({ manifest }) => !manifest.private);
export const libraries = published.filter(({ manifest }) => manifest.exports);

/** Runs a program as a user would, without the settings that pnpm hands to its scripts, and returns its output. */
export function run(command, args, cwd = root) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?!config_(registry|cache|cafile|https?_proxy|proxy)$)/.test(name),
    ),
  );
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
}
