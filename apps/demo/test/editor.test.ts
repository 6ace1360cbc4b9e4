import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { verify } from "subflow";
import { expect, test } from "vitest";
import { drop, expectText, inBrowser, press } from "./browser.js";

const pipe = (upper: number, town = "town") => ({
  problem: "flow" as const,
  arcs: [{ from: "well", to: town, upper }],
  limits: [{ set: ["well"] }, { set: [town], min: 7 }],
});

async function type(page: Page, problem: object | string): Promise<void> {
  await page.getByLabel("The problem as JSON").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(typeof problem === "string" ? problem : JSON.stringify(problem));
}

/** The heaviest common basis of two dense linear matroids takes far longer than the test waits. */
function slowProblem(size = 600): string {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) % 1000;
  const ids = Array.from({ length: size }, (_, id) => id);
  const matroid = () => {
    const vectors = ids.map(() => Array.from({ length: size / 2 }, random));
    return [{ subsetsOf: ids, max: { type: "linear", vectors } }];
  };
  const elements = ids.map((id) => ({ id, weight: random() }));
  return JSON.stringify({ problem: "intersection", elements, first: matroid(), second: matroid() });
}

inBrowser("the editor", (open) => {
  test("an edit is solved, and its answer downloads and verifies", async () => {
    const page = await open("#editor");
    await type(page, pipe(6));
    await expectText(page, ".verdict", "town must receive at least 7, but the limits allow 6");
    expect(await page.locator(".picture .link.lit").count()).toBe(1);
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download the answer")]);
    const answer = JSON.parse(readFileSync(await download.path(), "utf8"));
    expect(answer.status).toBe("infeasible");
    expect(verify(pipe(6), answer)).toEqual({ valid: true });
  });

  test("errors are marked in place", async () => {
    const page = await open("#editor");
    await type(page, JSON.stringify(pipe(7)).replace("upper", "uper"));
    await expectText(page, ".verdict", 'arcs[0]: unknown field "uper" (did you mean "upper"?)');
    await expectText(page, ".cm-lintRange-error", /^"uper"$/);
    await type(page, '{\n"problem": flow\n}');
    await expectText(page, ".cm-lintRange-error", '"problem": flow');
  });

  test("a link carries the problem, whose names stay text, on to the stepper", async () => {
    const name = "<b>Åby</b>";
    const page = await open("#editor");
    await type(page, pipe(7, name));
    await expectText(page, ".node text", name);
    await press(page, "Share by link");
    const { hash } = new URL(await page.getByLabel("Link to this problem").inputValue());

    const other = await open(hash);
    await expectText(other, ".node text", name);
    await other.getByRole("link", { name: "Step through it" }).click();
    await expectText(other, ".verdict", `Send 7 along well → ${name}`);
    await expectText(await open(hash.slice(0, -20)), "[role=alert]", "The link is damaged");
  });

  test("a problem can be dropped on any page, and DIMACS on this one", async () => {
    const page = await open("#quotas");
    await drop(page, { "pipe.json": JSON.stringify(pipe(7, "dropped")) });
    await expectText(page, ".cm-content", "dropped");
    await drop(page, { "net.txt": "p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 4\n" });
    await expectText(page, ".verdict", "The maximum flow is 4");
  });

  test("edits outlive a bad file, a good file and a reload", async () => {
    const page = await open("#editor");
    await type(page, pipe(7, "mine"));
    await expectText(page, ".node text", "mine");
    await drop(page, { "bad.max": "p max 2 1\na 1 9 5\n" });
    await expectText(page, "[role=alert]", "bad.max: line 2:");
    await drop(page, { "bad.json": '{"problem": "flow", "arcs": 3}' });
    await expectText(page, "[role=alert]", "bad.json: arcs:");
    await expectText(page, ".cm-content", "mine");

    const buffer = Buffer.from(JSON.stringify(pipe(7, "theirs")));
    await page
      .locator("[type=file]")
      .setInputFiles({ name: "good.json", mimeType: "application/json", buffer });
    await expectText(page, ".node text", "theirs");
    await press(page, "Undo");
    await expectText(page, ".node text", "mine");
    await page.reload();
    await expectText(page, ".node text", "mine");
  });

  test("a long solve shows progress and can be cancelled, and the next one works", async () => {
    const page = await open("#editor");
    await drop(page, { "slow.json": slowProblem() });
    await expectText(page, ".working", /Solving… \d+\.\d s/);
    await press(page, "Cancel");
    await expectText(page, ".working", "Cancelled");
    await type(page, pipe(7, "next"));
    await expectText(page, ".node text", "next");
  });

  test("a large network is answered, and only its bottleneck is drawn", async () => {
    const size = 20_000;
    const arcs = Array.from({ length: size }, (_, at) => `a ${at + 1} ${at + 2} 9`);
    const page = await open("#editor");
    await drop(page, {
      "long.max": [`p max ${size + 1} ${size}`, "n 1 s", `n ${size + 1} t`, ...arcs].join("\n"),
    });
    await expectText(page, ".verdict", "The maximum flow is 9");
    await expectText(page, ".aside", "no picture");

    const streets = Array.from({ length: 500 }, (_, at) => ({ from: at, to: at + 1 }));
    await drop(page, { "line.json": JSON.stringify({ problem: "orientation", arcs: streets }) });
    await expectText(page, "figcaption", "Near the bottleneck");
    expect(await page.locator(".picture .link.lit").count()).toBeGreaterThan(0);
  });
});
