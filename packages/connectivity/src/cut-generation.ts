// Solves a reversal under a laminar family of its cuts, and adds broken cuts until there are none. Uncrossing shows
// that if any cut is broken, so is one that nests with all the tight ones. The flow and the prices carry over from
// round to round, so each new cut costs a few local searches.
import { Costs } from "@subflow/cost/internal";
import { strongComponents } from "@subflow/graph";
import type { Outcome, Run } from "@subflow/intersecting";
import { largestOf, range, seededRandom, totalSize } from "@subflow/oracle";
import { Ascent } from "./ascent.js";
import { type BrokenCut, brokenCuts, siblingGraph } from "./broken-cuts.js";
import { Crossings } from "./crossings.js";
import { CutTree } from "./cut-tree.js";
import { Relaxation } from "./relaxation.js";
import type { Reversal, WeightedCut } from "./reversal.js";

/**
 * Ties can make the family go round in circles. After so many rounds in which the cost does not rise, the costs are
 * shaken, and then it gives up.
 */
const PATIENCE = { beforeShaking: 30, beforeGivingUp: 200 };
const TIE_BREAKERS = 1000;
/** A shaken cost counts the real one up to this many times, as far as prices stay exact, plus a tie breaker. */
const MOST_WEIGHT = 2 ** 24;
const DEAREST_PATH = 2 ** 49;

/** A relaxation whose flow breaks no cut, or the proof that there is no flow. */
type Verdict = Relaxation | WeightedCut[] | "stalled";

/** Returns `undefined` if it gives up, or if the problem may be unbounded. */
export function solveByCuts(problem: Reversal, run: Run): Outcome<WeightedCut[]> | undefined {
  const { nodeCount, upper } = problem;
  const real = problem.cost && totalSize(problem.cost) !== 0 ? problem.cost : undefined;
  const costs = new Costs(real ?? tieBreakers(problem), 3 * nodeCount);
  if (costs.cost.some((own, arc) => own < 0 && upper[arc] === Infinity)) return undefined;

  const cost = costs.rounded().raise;
  const relaxation = new Relaxation(problem, cost, new CutTree(nodeCount), run);
  let verdict = generateCuts(relaxation, PATIENCE.beforeShaking);
  if (verdict === "stalled")
    verdict = solveShaken(problem, cost, run) ?? generateCuts(relaxation, PATIENCE.beforeGivingUp);
  if (verdict instanceof Relaxation && !costs.areProvedBy(problem, verdict.flow, verdict.tree.price)) {
    verdict.trueCosts = costs;
    verdict = generateCuts(verdict, PATIENCE.beforeGivingUp);
  }
  if (verdict === "stalled") return undefined;
  if (Array.isArray(verdict)) return { status: "infeasible", proof: verdict };
  const { flow, tree, trueProof } = verdict;
  const proof = real ? (trueProof ?? tree.cutsAt(tree.price.map((price) => price / costs.unit))) : [];
  return problem.cost ? { status: "optimal", flow, proof } : { status: "feasible", flow };
}

function generateCuts(relaxation: Relaxation, patience: number): Verdict {
  const { problem, tree } = relaxation;
  for (let best = -Infinity, idle = 0; idle < patience; idle++) {
    const proof = relaxation.solve();
    if (proof) return proof;
    const total = relaxation.costOf(relaxation.flow);
    if (total > best) [best, idle] = [total, 0];
    const crossings = new Crossings(problem, tree);
    const broken = brokenCuts(problem, siblingGraph(problem, tree, crossings, relaxation.flow));
    if (broken.length === 0) return relaxation;
    const firstNew = tree.parent.length;
    addCuts(relaxation, broken);
    tree.fillHoles(problem, crossings, firstNew, problem.root ?? problem.nodeCount - 1);
  }
  return "stalled";
}

/** Adds the broken cuts that nest, and the chains that an ascent foresees round them. */
function addCuts(relaxation: Relaxation, broken: BrokenCut[]): void {
  const { tree } = relaxation;
  const firstNew = tree.parent.length;
  broken.sort((a, b) => a.siblings.length - b.siblings.length);
  const places = tree.add(broken.map(({ siblings }) => siblings));
  const isTaken = (place: number): boolean => tree.parent[place] >= firstNew;
  const ascent = new Ascent(firstNew, (link) => relaxation.priceToOpen(link), isTaken);
  // Many problems need no more than their first cuts.
  const areFirst = firstNew === tree.top + 1;
  broken.forEach((cut, index) => {
    let inner = places[index];
    if (areFirst || inner < 0 || isTaken(inner)) return;
    for (const layer of ascent.layersRound(cut)) inner = tree.enclose([inner, ...layer]);
  });
  tree.priceNewSets();
}

/**
 * Solves the problem under costs with few ties. If they are near enough to the real ones, the cuts that it ends with
 * prove its flow the cheapest under those too.
 */
export function solveShaken(problem: Reversal, cost: Float64Array, run: Run): Relaxation | undefined {
  const { nodeCount } = problem;
  const weight = Math.min(MOST_WEIGHT, Math.floor(DEAREST_PATH / nodeCount / largestOf(cost)));
  if (weight < TIE_BREAKERS) return undefined;
  const random = seededRandom(nodeCount);
  const shakenCost = cost.map((own) => own * weight + Math.floor(random() * TIE_BREAKERS));
  const shaken = new Relaxation(problem, shakenCost, new CutTree(nodeCount), run);
  if (generateCuts(shaken, PATIENCE.beforeShaking) !== shaken) return undefined;

  shaken.tree.price.fill(0);
  const unshaken = new Relaxation(problem, cost, shaken.tree, run);
  if (unshaken.solve() || !unshaken.proves(shaken.flow)) return undefined;
  unshaken.flow = shaken.flow;
  return unshaken;
}

/**
 * Without costs every solution ties, and made-up ones give the search a direction. Arcs that lie on no cycle start
 * out turned at random, since an acyclic start would be mended one node in each round.
 */
function tieBreakers(problem: Reversal): number[] {
  const { nodeCount, tail, head, capacity } = problem;
  const random = seededRandom(nodeCount);
  const component = strongComponents(problem);
  return range(tail.length).map((arc) => {
    const isTurned = capacity < Infinity && component[tail[arc]] !== component[head[arc]] && random() < 0.5;
    return (isTurned ? -1 : 1) * (1 + Math.floor(random() * TIE_BREAKERS));
  });
}
