// npm start [-- ARGUMENT...]: installs, builds, and runs the command. Without arguments it solves an example.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { install, pnpm, root } from "./pnpm.js";

if (!existsSync(join(root, "node_modules"))) console.error("Installing and building Subflow...");
install();
pnpm(["run", "build:cli"], { quiet: true });

const given = process.argv.slice(2);
const args = given.length > 0 ? given : ["solve", join(root, "examples/water.json")];
const run = spawnSync(process.execPath, [join(root, "apps/cli/bin/subflow.cjs"), ...args], {
  // npm moves to the root, but file names are relative to where the user stands.
  cwd: process.env.INIT_CWD,
  stdio: "inherit",
});
process.exit(run.status ?? 3);
