import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { BIN, Folder } from "./run.js";

/** A ring with chords, on which the published algorithm takes far longer than these tests wait. */
function slowProblem(): string {
  const size = 1500;
  const arcs = Array.from({ length: size }, (_, from) =>
    [1, 7, 31].map((step) => ({ from, to: from + step < size ? from + step : from % step })),
  );
  return JSON.stringify({ problem: "orientation", k: 1, arcs: arcs.flat() });
}

const SLOW = ["solve", "slow.json", "--method", "lexicographic"];
const AS_TERMINAL = ["--require", "./terminal.cjs"];
const slowFolder = (): Folder =>
  new Folder({ "slow.json": slowProblem(), "terminal.cjs": "process.stderr.isTTY = true;" });
const env = { ...process.env, TERM: "xterm" };

test("the time limit stops a solve, with no progress in a pipe", () => {
  expect(slowFolder().run(`${SLOW.join(" ")} --time-limit 1 --json`)).toEqual({
    status: 3,
    stdout: "",
    stderr: "subflow: stopped at the time limit of 1 s\n",
  });
});

test("a stopped job saves nothing", () => {
  const folder = new Folder();
  expect(folder.run("orient ring.gml --time-limit 0 -o plan.csv").status).toBe(3);
  expect(folder.list()).not.toContain("plan.csv");
});

test.skipIf(process.platform === "win32")(
  "a terminal shows progress, and Ctrl-C stops the solve",
  async () => {
    const child = spawn(process.execPath, [...AS_TERMINAL, BIN, ...SLOW], { cwd: slowFolder().path, env });
    onTestFinished(() => void child.kill());
    let shown = "";
    child.stderr.on("data", (chunk) => (shown += chunk));
    await once(child.stderr, "data");
    child.kill("SIGINT");
    expect(await once(child, "close")).toEqual([3, null]);
    expect(shown).toMatch(/Solving: [\d.]+ s/);
    expect(shown.endsWith("\r\x1b[Ksubflow: interrupted\n")).toBe(true);
  },
);

test.skipIf(process.platform === "win32")("Ctrl-C stops the wait for input", async () => {
  const child = spawn(process.execPath, [BIN, "orient", "-"]);
  onTestFinished(() => void child.kill());
  // More than a pipe holds, so the write ends only once the command is reading.
  await new Promise((done) => child.stdin.write("a b\n".repeat(2 ** 20), done));
  child.kill("SIGINT");
  expect(await once(child, "close")).toEqual([3, null]);
});

test("a short run shows no progress on a terminal", () => {
  const run = spawnSync(process.execPath, [...AS_TERMINAL, BIN, "orient", "ring.gml"], {
    cwd: slowFolder().path,
    env,
    encoding: "utf8",
  });
  expect(run).toMatchObject({ status: 0, stderr: "" });
});
