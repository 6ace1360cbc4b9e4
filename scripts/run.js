// node scripts/run.js SCRIPT [ARGUMENT...]: installs, then runs a script of the root package.
import { install, pnpm } from "./pnpm.js";

install();
pnpm(["run", ...process.argv.slice(2)]);
