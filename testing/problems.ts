// Random problems of every kind, small enough to try every integer solution.
import { namesFor, subsetsOf } from "./random.js";
import { WHOLE_TYPES, mirrored, randomFunction, valueOf } from "./set-functions.js";

function arcsOn(d, nodes, { count = d.int(2, 6), costs = false, lowest = -1 } = {}) {
  return d.list(count, (at) => {
    const lower = d.chance(0.25) ? d.int(lowest, 1) : 0;
    const ends = { from: d.pick(nodes), to: d.pick(nodes) };
    return {
      id: `a${at}`,
      ...ends,
      lower,
      upper: lower + d.int(0, 3),
      ...(costs && { cost: d.int(-500, 700) }),
    };
  });
}

/** A submodular table on a family that is closed on intersecting pairs, or only on crossing ones. */
export function randomTable(d, members, crossing = false) {
  const family = new Map(
    d
      .shuffle(subsetsOf(members).slice(1, -1))
      .slice(0, 5)
      .map((set) => [set.join(), set]),
  );
  for (const first of family.values()) {
    for (const second of [...family.values()]) {
      const meet = members.filter((name) => first.includes(name) && second.includes(name));
      const join = members.filter((name) => first.includes(name) || second.includes(name));
      if (meet.length === 0 || (crossing && join.length === members.length)) continue;
      family.set(meet.join(), meet).set(join.join(), join);
    }
  }
  const spec = { ...randomFunction(d, members, "cut"), scale: 1, offset: d.int(-2, 1) };
  return [...family.values()].map((set) => ({ set, max: valueOf(spec, members, set) }));
}

function nested(d, members) {
  const own = { set: members, max: d.int(0, 4), ...(d.chance(0.4) && { min: d.int(-2, 1) }) };
  if (members.length < 2) return members.length > 0 && d.chance(0.6) ? [own] : [];
  const split = d.int(1, members.length - 1);
  return [
    ...(d.chance(0.7) ? [own] : []),
    ...nested(d, members.slice(0, split)),
    ...nested(d, members.slice(split)),
  ];
}

function functions(d, members, sides = ["max"]) {
  const limits = [];
  for (const rest = d.shuffle(members); rest.length > 0;) {
    const subsetsOf = rest.splice(0, d.int(1, 5));
    const spec = () => randomFunction(d, subsetsOf, d.pick(WHOLE_TYPES));
    const side = d.pick(sides);
    const max = spec();
    if (side === "both") limits.push({ subsetsOf, max, min: mirrored(max) });
    else limits.push({ subsetsOf, [side]: side === "max" ? max : mirrored(max) });
  }
  return limits;
}

const free = (nodes) => nodes.map((node) => ({ set: [node] }));

const FLOW_LIMITS = {
  nested: (d, nodes) => nested(d, nodes.slice(d.int(0, 1))),
  intersecting: (d, nodes) => [...randomTable(d, nodes), ...free(nodes)],
  crossing: (d, nodes) => [...randomTable(d, nodes, true), ...free(nodes)],
  functions: (d, nodes) => functions(d, nodes.slice(d.int(0, 1)), ["max", "min", "both"]),
};

const flow = (limitsOf) => (d, costs) => {
  const nodes = namesFor(d.int(3, 5));
  const maximize = d.chance(0.5) ? "a0" : undefined;
  return { problem: "flow", nodes, arcs: arcsOn(d, nodes, { costs }), limits: limitsOf(d, nodes), maximize };
};

const ring = (d, nodes, extra) =>
  [
    ...nodes.map((from, at) => ({ from, to: nodes[(at + 1) % nodes.length] })).filter(() => d.chance(0.93)),
    ...d.list(extra, () => ({ from: d.pick(nodes), to: d.pick(nodes) })),
  ].map(({ from, to }) => (d.chance(0.5) ? { from, to } : { from: to, to: from }));

export const PROBLEMS = {
  ...Object.fromEntries(
    Object.entries(FLOW_LIMITS).map(([name, limitsOf]) => [`flow, ${name}`, flow(limitsOf)]),
  ),
  separation(d) {
    const elements = namesFor(d.int(2, 4));
    const box = elements.map((name) => ({ set: [name], min: -2, max: 2 }));
    const lift = d.int(0, 1);
    const floors = randomTable(d, elements).map(({ set, max }) => ({ set, min: lift * set.length - max }));
    return { problem: "separation", elements, limits: [...box, ...floors, ...functions(d, elements)] };
  },
  intersection(d, costs) {
    const ids = namesFor(d.int(2, 6));
    const elements = ids.map((id) => ({ id, upper: d.int(1, 3), weight: costs ? d.int(-100, 900) : 2 }));
    const side = () => (d.chance(0.3) ? nested(d, d.shuffle(ids)) : functions(d, ids));
    return { problem: "intersection", elements, first: side(), second: side() };
  },
  polymatroidal(d, costs) {
    const nodes = namesFor(3);
    const arcs = arcsOn(d, nodes, { count: 6, costs });
    const limits = nodes.flatMap((at) =>
      ["from", "to"].flatMap((end) => {
        const ids = arcs.filter((arc) => arc[end] === at && arc.from !== arc.to).map(({ id }) => id);
        return d.chance(0.5) ? functions(d, ids).map((limit) => ({ ...limit, at })) : [];
      }),
    );
    return {
      problem: "polymatroidal",
      nodes,
      arcs,
      limits,
      ...(d.chance(0.7) && { source: "n0", sink: "n1" }),
    };
  },
  independent(d, costs) {
    const nodes = namesFor(5);
    const [sources, sinks] = [nodes.slice(0, 2), nodes.slice(3)];
    const arcs = arcsOn(d, nodes, { count: 6, costs }).map((arc) => {
      return arc.from < arc.to ? arc : { ...arc, from: arc.to, to: arc.from };
    });
    return {
      problem: "independent",
      nodes,
      arcs,
      sources,
      sinks,
      limits: [...functions(d, sources), ...nested(d, sinks)],
    };
  },
  orientation(d, costs) {
    const k = d.int(1, 2);
    const nodes = namesFor(d.int(2, k === 1 ? 6 : 4));
    const arcs = [...ring(d, nodes, d.int(1, 3)), ...(k === 2 ? ring(d, nodes, 0) : [])].map((arc) => ({
      ...arc,
      fixed: d.chance(0.15),
      ...(costs && { cost: d.int(0, 5), reverseCost: d.int(-1, 5) }),
    }));
    const inDegree = nodes
      .filter(() => d.chance(0.2))
      .map((node) => ({ node, min: d.int(0, 2), max: d.int(1, 3) }));
    return { problem: "orientation", nodes, arcs, k, inDegree };
  },
  dijoin(d) {
    const nodes = namesFor(d.int(2, 7));
    return {
      problem: "dijoin",
      nodes,
      arcs: ring(d, nodes, 3).map((arc) => ({ ...arc, cost: d.int(-1, 6) })),
    };
  },
  kernel(d, costs) {
    const nodes = namesFor(d.int(2, 4));
    const arcs = arcsOn(d, nodes, { count: 6, costs, lowest: 0 });
    if (d.chance(0.5)) return { problem: "kernel", nodes, arcs, root: "n0", k: d.int(1, 2) };
    return {
      problem: "kernel",
      nodes,
      arcs,
      limits: randomTable(d, nodes).map(({ set, max }) => ({ set, min: 1 - max })),
    };
  },
};
