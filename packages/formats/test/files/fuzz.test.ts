// A damaged file gives a result or an InputError, never any other error.
import {
  readGraph,
  readOptions,
  readProblem,
  readQuotas,
  toCsv,
  toGraphml,
  toSummary,
  toSvg,
} from "@subflow/formats";
import { type Plan, type Task, assignmentTask, dijoinTask, orientationTask } from "@subflow/jobs";
import type { Problem } from "@subflow/model";
import { seededRandom } from "@subflow/oracle/internal";
import { solve } from "subflow";
import { expect, test } from "vitest";
import { GRAPHS, OPTIONS, PROBLEMS, QUOTAS, refusalOf } from "./samples.js";

const ROUNDS = 1500;
const PIECES = [
  ..."\"'[]{}<>&,;:#-.\\\n\r\t 0\0é",
  "null",
  "NaN",
  "1e999",
  "-1",
  "__proto__",
  "each",
  "&#0;",
  "[]",
  "{}",
];

function damaged(file: string, random: () => number): Uint8Array {
  const below = (count: number): number => Math.floor(random() * count);
  const tokens: string[] = file.match(/[\p{L}\d.]+|[^]/gu) ?? [];
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const start = below(tokens.length);
    const insertions = [
      [],
      [PIECES[below(PIECES.length)]],
      tokens.slice(start, start + 1 + below(2) * below(12)),
    ];
    tokens.splice(below(tokens.length), below(2), ...insertions[below(3)]);
  }
  const bytes = Buffer.from(tokens.join(""));
  if (below(10) === 0) bytes[below(bytes.length)] = below(256);
  return below(10) === 0 ? bytes.subarray(0, below(bytes.length)) : bytes;
}

function finish(task: Task<Problem, Plan>, isDrawn: boolean): void {
  const plan = task.planOf(solve(task.problem));
  for (const write of [toSummary, toCsv, toGraphml]) write(plan);
  if (isDrawn) expect(toSvg(plan)).not.toMatch(/(d|transform|width|height)="[^"]*NaN/);
}

function assign(options: Uint8Array | string, quotas: Uint8Array | string): void {
  const table = readOptions(options);
  finish(assignmentTask(table, readQuotas(quotas, table)), true);
}

type Use = (bytes: Uint8Array, seed: number) => unknown;
const plan: Use = (bytes, seed) => {
  const task = seed % 2 === 0 ? orientationTask : dijoinTask;
  finish(task(readGraph(bytes), { cost: "weight", largestComponent: seed % 3 === 0 }), seed % 25 === 0);
};

test.each<[string, string, Use]>([
  ...Object.entries(GRAPHS).map(([name, file]): [string, string, Use] => [name, file, plan]),
  ...Object.entries(PROBLEMS).map(([name, file]): [string, string, Use] => [
    name,
    file,
    (bytes) => solve(readProblem(bytes)),
  ]),
  ["options", OPTIONS, (bytes) => assign(bytes, QUOTAS)],
  ["quotas", QUOTAS, (bytes) => assign(OPTIONS, bytes)],
])("damaged %s", (_, file, use) => {
  let accepted = 0;
  for (let seed = 1; seed <= ROUNDS; seed++) {
    const bytes = damaged(file, seededRandom(seed));
    const attempt = (): unknown => (accepted += Number(refusalOf(() => use(bytes, seed)) === "accepted"));
    expect(attempt, `seed ${seed}`).not.toThrow();
  }
  // Both outcomes must be common, or the damage tests little.
  expect(accepted / ROUNDS).toSatisfy((share: number) => share > 0.03 && share < 0.9);
});
