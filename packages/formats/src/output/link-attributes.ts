import type { Graph, Link } from "@subflow/jobs";
import { type Attributes, type Value, truthOf } from "@subflow/jobs/internal";

/** The points of an edge's `geometry`, each as its text, if that is a line in well-known text. */
export function geometryOf(attributes: Attributes): string[] | undefined {
  const points = /^\s*LINESTRING\s*\(([^()]*)\)\s*$/i.exec(String(attributes.get("geometry")))?.[1];
  return points?.split(",").map((point) => point.trim());
}

/** The attributes of a link's edge, with those that depend on its direction brought into line with the plan. */
export function attributesOf({ edges }: Graph, { edge, from, isTwoWay, state }: Link): Attributes {
  const attributes = new Map(edges[edge].attributes);
  const points = edges[edge].from === from ? undefined : geometryOf(attributes);
  if (points) attributes.set("geometry", `LINESTRING (${points.reverse().join(", ")})`);
  if (state === "made one-way" || state === "made two-way") {
    for (const [name, value] of attributes) {
      if (/^one[ _-]?way$/i.test(name)) attributes.set(name, spelledLike(value, !isTwoWay));
    }
  }
  return attributes;
}

/** OSMnx reads only `True` and `False`, and other programs have their own words. */
function spelledLike(old: Value, truth: boolean): Value {
  if (truthOf(old) === truth) return old;
  if (typeof old !== "string") return typeof old === "number" ? Number(truth) : truth;
  const pairs = [
    ["False", "True"],
    ["false", "true"],
    ["FALSE", "TRUE"],
    ["0", "1"],
  ];
  return (pairs.find((pair) => pair.includes(old)) ?? ["no", "yes"])[Number(truth)];
}
