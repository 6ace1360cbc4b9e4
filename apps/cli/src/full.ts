// The whole command. `solve` and `verify` start from main.ts alone, without the readers that these jobs need.
import { type Command, Option } from "commander";
import { positiveInteger, timeLimitOption } from "./flags.js";
import { type AssignFlags, assign } from "./jobs/assign.js";
import { type DijoinFlags, type OrientFlags, dijoin, orient } from "./jobs/networks.js";
import { main as run } from "./main.js";

export function main(argv: readonly string[], version: string): Promise<void> {
  return run(argv, version, addJobs);
}

function addJobs(root: Command): void {
  const orientCommand = root
    .command("orient")
    .description("make streets one-way so that every node can still reach every other")
    .option("-k <routes>", "separate routes needed between any two nodes (default: 1)", positiveInteger)
    .option("--cost <name>", "the attribute with the cost of an edge's own direction")
    .option("--reverse-cost <name>", "the attribute with the cost of the other direction")
    .option("--two-way-bridges", "leave a street two-way if it is the only link between two parts")
    .option("--largest-component", "plan only the largest part in which every node reaches every other");
  withOutput(withGraph(orientCommand)).action(async (file: string, flags: OrientFlags) => {
    process.exitCode = await orient(file, flags);
  });

  const dijoinCommand = root
    .command("dijoin")
    .description("find the cheapest one-way links to open both ways")
    .option("--cost <name>", "the attribute with the cost of opening a link (default: 1 each)")
    .option("--largest-component", "repair only the largest connected part");
  withOutput(withGraph(dijoinCommand)).action(async (file: string, flags: DijoinFlags) => {
    process.exitCode = await dijoin(file, flags);
  });

  const assignCommand = root
    .command("assign")
    .description("choose who goes where, with the best total score under quotas")
    .argument("<options>", "a CSV file with a row for each option: who, where, score and any other columns")
    .argument("<quotas>", 'a CSV file with min, max and some of those columns, which hold a value or "each"')
    .option("--who <column>", "the column of those to be placed")
    .option("--where <column>", "the column of places")
    .option("--score <column>", "the column to total")
    .addOption(
      new Option("--minimize", "less is better (default for rank, cost and the like)").conflicts("maximize"),
    )
    .option("--maximize", "more is better (default otherwise)");
  withOutput(assignCommand).action(async (options: string, quotas: string, flags: AssignFlags) => {
    process.exitCode = await assign(options, quotas, flags);
  });
}

function withGraph(command: Command): Command {
  return command
    .argument("<graph>", "a GraphML, GML, JSON, CSV or edge list file, or - for standard input")
    .option("--from <column>", "the column with an edge's first end; with no header, its number")
    .option("--to <column>", "the column with its second end")
    .addOption(new Option("--directed", "take every edge as an arc").conflicts("undirected"))
    .option("--undirected", "take every edge as two-way");
}

function withOutput(command: Command): Command {
  const collect = (path: string, earlier: string[] = []): string[] => [...earlier, path];
  return command
    .option("--json", "write the whole answer as JSON")
    .option("-o, --output <file>", "save the plan as .csv, .graphml or .svg; may be repeated", collect)
    .option("--save-problem <file>", "save the problem as JSON, for solve and verify")
    .addOption(timeLimitOption());
}
