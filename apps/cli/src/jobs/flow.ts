import { type FlowOptions, type FlowPlan, flowTask } from "@subflow/jobs";
import { runJob } from "./job.js";
import { type GraphFlags, graphJob, linkFields } from "./networks.js";

export interface FlowFlags extends GraphFlags, Omit<FlowOptions, "sources" | "sinks"> {
  readonly source?: readonly string[];
  readonly sink?: readonly string[];
}

export function flow(path: string, flags: FlowFlags): Promise<number> {
  const job = graphJob(path, flags, (graph) =>
    flowTask(graph, { ...flags, sources: flags.source, sinks: flags.sink }),
  );
  const adviceOn = ({ status, surplus, attributes, graph }: FlowPlan): string[] => {
    if (status === "unbounded" && attributes.capacity === undefined)
      return ["--capacity names the attribute that holds the capacities."];
    if (status !== "infeasible") return [];
    const advice = [];
    if (surplus > 0 && !flags.spareSupply && !flags.partial)
      advice.push("--spare-supply lets a node send less than its supply.");
    if ((attributes.supply ?? attributes.demand) && !flags.partial)
      advice.push("--partial serves as much of the demand as can be served.");
    if (surplus === 0 && graph.edges.every(({ directed }) => directed === undefined))
      advice.push("--undirected lets each edge carry flow either way.");
    return advice.length > 0 ? [advice.join("\n")] : [];
  };
  return runJob({ ...job, fieldsOf, adviceOn }, flags);
}

function fieldsOf(plan: FlowPlan): object {
  const { graph, links, flows, status, unserved } = plan;
  return {
    unserved: unserved.map(({ node, short }) => ({ node: graph.nodes[node].id, short })),
    links: links.map((link) => {
      const { amount, binds } = flows[link.edge];
      return {
        ...linkFields(graph, link),
        id: graph.edges[link.edge].id,
        flow: status === "infeasible" ? undefined : amount,
        binds,
      };
    }),
  };
}
