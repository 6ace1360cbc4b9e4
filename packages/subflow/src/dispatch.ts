// Hands a model to its solver, and puts the proof into names.
import { arborescences, dijoin, kernel, orient, type WeightedCut } from "@subflow/connectivity";
import { cheapestFlow } from "@subflow/cost";
import type { CutLine, KernelModel, LimitLine, Model, Names, Proof } from "@subflow/formats";
import { type Outcome, type SolveOptions, mapOutcome } from "@subflow/intersecting";
import { type Subset, type WeightedSet, mapLines, range } from "@subflow/oracle";
import { renameLines } from "@subflow/oracle/internal";
import { independentFlow, intersect, polymatroidalFlow } from "@subflow/polymatroidal";
import { separate } from "@subflow/separation";
import { withCompactJson } from "./chains.js";

/** Writes a proof, given how many of its weights make one of the user's. */
export type ProofWriter = (unit: number) => Proof;

export type NamedOutcome = Outcome<ProofWriter> & { readonly trees?: string[][] };

export function dispatch(model: Model, options: SolveOptions): NamedOutcome {
  switch (model.kind) {
    case "flow": {
      const { network, limits, maximize, cost, nodes } = model;
      const outcome = cheapestFlow({ ...network, limits, maximize, cost }, options);
      return writing(outcome, (proof, unit) => ({ limits: lines(proof, nodes, unit) }));
    }
    case "separation": {
      const result = separate({ size: model.elements.size, limits: model.limits }, options);
      if (result.status === "feasible") return { status: "feasible", flow: result.vector };
      return writing(result, (proof, unit) => ({ limits: lines(proof, model.elements, unit) }));
    }
    case "intersection":
      return writing(intersect({ ...model, size: model.elements.size }, options), (proof, unit) => ({
        limits: (["first", "second"] as const).flatMap((list) =>
          mapLines(proof[list], naming(model.elements), ({ side, weight }, set) => ({
            set,
            side,
            weight: weight / unit,
            list,
          })),
        ),
      }));
    case "polymatroidal": {
      const { network, entering, leaving, terminals, cost, nodes, arcs } = model;
      const at = (sets: WeightedSet[], ends: ArrayLike<number>, unit: number): LimitLine[] =>
        mapLines(sets, naming(arcs), ({ set: [first], side, weight }, set) => {
          const line = { set, side, weight: weight / unit };
          return set.length > 0 ? { at: nodes.nameOf(ends[first]), ...line } : line;
        });
      const outcome = polymatroidalFlow({ ...network, entering, leaving, terminals, cost }, options);
      return writing(outcome, (proof, unit) => ({
        ...cutOrPotentials(proof.price, nodes, unit),
        ...remaindersOf(proof.remainders, (price) => ({ potentials: potentials(price, nodes, unit) })),
        limits: [...at(proof.entering, network.head, unit), ...at(proof.leaving, network.tail, unit)],
      }));
    }
    case "independent": {
      const { network, sources, sinks, limits, cost, nodes } = model;
      const outcome = independentFlow({ ...network, sources, sinks, limits, cost }, options);
      return writing(outcome, (proof, unit) => {
        const named = ({ price, supplyPrice }: Pick<typeof proof, "price" | "supplyPrice">): Proof => ({
          potentials: potentials(price, nodes, unit),
          supplyPotential: supplyPrice / unit,
        });
        return {
          ...named(proof),
          ...remaindersOf(proof.remainders, named),
          limits: lines(proof.limits, nodes, unit),
        };
      });
    }
    case "orientation": {
      const { network, k, cost, leastIn, mostIn } = model;
      const fixed = range(network.upper.length).map((arc) => network.upper[arc] === 0);
      return withCuts(orient({ ...network, k, cost, fixed, leastIn, mostIn }, options), model.nodes);
    }
    case "dijoin":
      return withCuts(dijoin({ ...model.network, cost: model.cost }, options), model.nodes);
    case "kernel": {
      const outcome = solveKernel(model, options);
      // Without costs, every solution is a cheapest one.
      return outcome.status === "feasible"
        ? { ...outcome, status: "optimal", proof: () => ({ cuts: [] }) }
        : outcome;
    }
  }
}

function solveKernel(model: KernelModel, options: SolveOptions): NamedOutcome {
  const { network, cost, rooted, nodes, arcs } = model;
  if (!rooted || !model.trees) {
    const needs = rooted ?? { needs: model.limits.map(({ set, min = 0 }) => ({ set, value: min })) };
    return withCuts(kernel({ ...network, cost, ...needs }, options), nodes);
  }
  const result = arborescences({ ...network, cost, ...rooted }, options);
  const outcome = writing(result, ({ cuts, caps }, unit) => ({
    cuts: cutLines(cuts, nodes, unit),
    limits: caps.map(({ node, weight }) => ({
      set: [nodes.nameOf(node)],
      side: "max",
      weight: weight / unit,
    })),
  }));
  return { ...outcome, trees: result.trees?.map((tree) => arcs.namesOf(tree)) };
}

function writing<Raw>(
  outcome: Outcome<Raw>,
  write: (proof: Raw, unit: number) => Proof,
): Outcome<ProofWriter> {
  return mapOutcome(
    outcome,
    (vector) => vector,
    (proof) => (unit) => withCompactJson(write(proof, unit)),
  );
}

function withCuts(outcome: Outcome<WeightedCut[]>, nodes: Names): Outcome<ProofWriter> {
  return writing(outcome, (cuts, unit) => ({ cuts: cutLines(cuts, nodes, unit) }));
}

function cutLines(cuts: readonly WeightedCut[], nodes: Names, unit: number): CutLine[] {
  return renameLines(
    cuts,
    (set) => nodes.namesOf(set),
    ({ direction, weight }, set) => ({ set, direction, weight: weight / unit }),
  );
}

function lines(sets: readonly WeightedSet[], names: Names, unit: number): LimitLine[] {
  return mapLines(sets, naming(names), ({ side, weight }, set) => ({ set, side, weight: weight / unit }));
}

function naming(names: Names): (line: { readonly set: Subset }) => string[] {
  return ({ set }) => names.namesOf(set);
}

function remaindersOf<Part>(parts: readonly Part[] | undefined, write: (part: Part) => Proof): Proof {
  return parts ? { remainders: parts.map(write) } : {};
}

function cutOrPotentials(price: Float64Array, nodes: Names, unit: number): Proof {
  const cut: string[] = [];
  for (let node = 0; node < nodes.size; node++) {
    if (price[node] === unit) cut.push(nodes.nameOf(node));
    else if (price[node] !== 0) return { potentials: potentials(price, nodes, unit) };
  }
  return { cut };
}

function potentials(price: Float64Array, nodes: Names, unit: number): Proof["potentials"] {
  return range(nodes.size)
    .filter((node) => price[node] !== 0)
    .map((node) => ({ node: nodes.nameOf(node), value: price[node] / unit }));
}
