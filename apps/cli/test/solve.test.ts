import { describe, expect, test } from "vitest";
import { Folder } from "./run.js";

const DIMACS = "p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 4\n";
const loop = (arc: object, back: object = {}): string =>
  JSON.stringify({
    problem: "flow",
    maximize: 0,
    arcs: [
      { from: "a", to: "b", ...arc },
      { from: "b", to: "a", ...back },
    ],
  });

describe("solve", () => {
  test.each([
    ["optimal", loop({ upper: 3 }), 0],
    ["infeasible", loop({ lower: 2 }, { upper: 1 }), 1],
    ["unbounded", loop({}), 1],
  ])("reports %s in words, in JSON and in its exit status", (verdict, problem, status) => {
    const folder = new Folder({ "p.json": problem });
    const [words, json] = [folder.run("solve p.json"), folder.run("solve p.json --json")];
    expect(words).toMatchObject({
      status,
      stderr: "",
      stdout: expect.stringMatching(new RegExp(`^${verdict}`, "i")),
    });
    expect([json.status, JSON.parse(json.stdout).status]).toEqual([status, verdict]);
  });

  test.each(["", "--method lexicographic", "--time-limit 1e9"])("reads standard input, with %j", (flags) => {
    expect(JSON.parse(new Folder().run(`solve - --json ${flags}`, DIMACS).stdout).objective).toBe(4);
  });

  test("keeps control characters off the terminal, and intact in JSON", () => {
    const name = "\x1b[2J\x9b\u202e";
    const problem = JSON.stringify({ problem: "flow", arcs: [], limits: [{ set: [name], min: 1 }] });
    const folder = new Folder({ "p.json": problem });
    const runs = ["solve p.json", "solve p.json --json", `solve ${name}`, `solve --${name}`, name].map(
      (line) => folder.run(line),
    );
    for (const { stdout, stderr } of runs) {
      expect(stdout + stderr).toContain("\\u001b");
      expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
    }
    expect(JSON.parse(runs[1].stdout).certificate.limits[0].set).toEqual([name]);
  });
});

describe("verify", () => {
  test("accepts an answer, and refuses it once altered", () => {
    const folder = new Folder({ "p.max": DIMACS });
    const answer = folder.run("solve p.max --json").stdout;
    expect(folder.run("verify p.max -", answer)).toMatchObject({ status: 0, stdout: "The answer holds.\n" });
    const { status, stdout } = folder.run(
      "verify p.max - --json",
      JSON.stringify({ ...JSON.parse(answer), solution: [5, 5] }),
    );
    expect([status, JSON.parse(stdout)]).toEqual([1, { valid: false, reason: expect.any(String) }]);
  });
});

describe("usage", () => {
  test.each([
    ["solve none.json", "", "none.json: there is no such file"],
    ["solve .", "", "it is a folder"],
    ["solve -", "", "standard input: the file is empty"],
    ["solve - --json", '{\n"problem": flow}', "line 2"],
    ["solve -", '{"problem": "flow", "arks": []}', "arcs"],
    ["solve -", "p max 1000000000000 1", "the number of nodes"],
    ["solve - --time-limit soon", DIMACS, "number of seconds"],
    ["solve - --method fast", DIMACS, "push-relabel"],
    ["solve", "", "missing required argument"],
    ["verify - -", "", "only one file"],
    ["orent ring.gml", "", "orient"],
    ["", "", "Usage"],
  ])("refuses %j on %j", (line, input, cause) => {
    const { status, stdout, stderr } = new Folder().run(line, input);
    expect({ status, stdout, stderr }).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
    expect(stderr).not.toMatch(/internal error|\n\s+at /);
  });

  test("shows its version and every command", () => {
    const folder = new Folder();
    expect(folder.run("--version").stdout).toMatch(/^\d+\.\d+\.\d+/);
    expect(folder.run("--help")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/solve.*verify.*orient.*dijoin.*assign/s),
    });
  });
});
