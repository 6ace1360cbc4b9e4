// Loaded ahead of each Node child, so that the subflow command can be measured as it ships.
const { existsSync, readFileSync, writeSync } = require("node:fs");

const ACCOUNT = "/proc/self/status";
if (existsSync(ACCOUNT)) process.on("exit", () => writeSync(3, readFileSync(ACCOUNT)));
