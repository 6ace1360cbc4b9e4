// Runs the pinned pnpm through npx, so that Node is all a newcomer needs.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** Ends this process if pnpm fails. A quiet run shows its output only then. */
export function pnpm(args, { quiet = false } = {}) {
  const run = spawnSync("npx", ["--yes", packageManager, ...args], {
    cwd: root,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    shell: process.platform === "win32",
    encoding: "utf8",
  });
  if (run.status === 0) return;
  console.error(run.error?.message ?? `${run.stdout ?? ""}${run.stderr ?? ""}`);
  process.exit(run.status ?? 1);
}

export function install() {
  pnpm(["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"], { quiet: true });
}
