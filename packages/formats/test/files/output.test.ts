import { readGraph, toCsv, toGraphml, toSvg } from "@subflow/formats";
import { type Plan, dijoinTask } from "@subflow/jobs";
import { SaxesParser } from "saxes";
import { solve } from "subflow";
import { describe, expect, test } from "vitest";
import { endsOf } from "./samples.js";

function repair(file: string | object): Plan {
  const task = dijoinTask(readGraph(file));
  return task.planOf(solve(task.problem));
}

/** Throws unless the XML is well formed. */
function elementsOf(xml: string): { name: string; attributes: Record<string, string> }[] {
  const elements: ReturnType<typeof elementsOf> = [];
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => elements.push(tag));
  parser.write(xml).close();
  return elements;
}

describe("CSV", () => {
  test("disarms formulas, and leaves signed numbers alone", () => {
    const edge = { source: "=1+1", target: "@a", "+x": "-2+3", low: -2.5, lines: "a\n=b", both: "a;=b" };
    expect(toCsv(repair([edge]))).toBe(
      `from,to,plan,directed,"'+x",low,lines,both\r\n"'=1+1","'@a",made two-way,no,"'-2+3",-2.5,"a\n=b","a;=b"\r\n`,
    );
  });

  test("keeps semicolons, marks UTF-8 for Excel, and reads back as repaired", () => {
    const csv = toCsv(repair("from;to;km\nCafé;b;1,5"));
    expect(csv).toBe('\uFEFFfrom;to;plan;directed;km\r\nCafé;b;made two-way;no;"1,5"\r\n');
    expect(repair(csv).links).toMatchObject([{ state: "two-way" }]);
  });
});

test("GraphML keeps attributes and their types, and turns those that have a direction", () => {
  const own = { name: 'a <b> & "c"\n', lanes: 2, km: 0.5, paved: true };
  const edge = { source: "a", target: "b", ...own, oneway: "True", geometry: "LINESTRING (0 0, 1 2)" };
  const graph = readGraph(
    toGraphml(
      repair({
        graph: { crs: "local" },
        nodes: [
          { id: "a", x: 1 },
          { id: "b", x: 1.5 },
        ],
        edges: [edge],
      }),
    ),
  );
  expect([endsOf(graph), graph.attributes.get("crs"), graph.nodes[1].attributes.get("x")]).toEqual([
    ["a b", "b a"],
    "local",
    1.5,
  ]);
  expect(Object.fromEntries(graph.edges[1].attributes)).toEqual({
    ...own,
    oneway: "False",
    geometry: "LINESTRING (1 2, 0 0)",
    plan: "made two-way",
  });
});

describe("SVG", () => {
  test("names stay text", () => {
    const name = '</title><script>x</script>"\x1b\ud800';
    const plan = repair([{ source: name, target: "b", name }]);
    for (const xml of [toSvg(plan), toGraphml(plan)]) {
      expect(elementsOf(xml).map((element) => element.name)).not.toContain("script");
      expect(xml).toContain("&lt;script&gt;");
    }
  });

  test("has north up and true angles, and follows a street's shape", () => {
    const nodes = [
      { id: "a", lon: 10, lat: 59.5 },
      { id: "b", lon: "12", lat: "60.5" },
    ];
    const svg = toSvg(
      repair({
        nodes,
        edges: [{ source: "a", target: "b", geometry: "LINESTRING (12 60.5, 10 60.5, 10 59.5)" }],
      }),
    );
    const paths = elementsOf(svg).filter(({ name }) => name === "path");
    expect(paths.map(({ attributes }) => attributes.d)).toEqual(["M0.0 640.0 0.0 0.0 640.0 0.0"]);
  });

  test("draws parallel links and loops apart without coordinates, the same each time", () => {
    const draw = (): string => toSvg(repair("a b\na b\nb b\nb c"));
    const lines = elementsOf(draw()).filter(
      ({ name, attributes }) => name === "path" && attributes.fill === "none",
    );
    expect(new Set(lines.map(({ attributes }) => attributes.d)).size).toBe(4);
    expect(draw()).toBe(draw());
  });
});
