import { Command, CommanderError, Option } from "commander";
import { SubflowError, TimeLimitError } from "subflow";
import { type SolveFlags, solveFile, verifyFiles } from "./commands.js";
import { timeLimitOption } from "./flags.js";
import { EXIT, write } from "./io.js";
import { InterruptError } from "./watch.js";

/** Runs the command, and sets the exit code. `extend` adds to `solve` and `verify`. */
export async function main(
  argv: readonly string[],
  version: string,
  extend?: (root: Command) => void,
): Promise<void> {
  // This handler runs while the command waits for input. A `Watch` takes over while it computes.
  process.on("SIGINT", () => process.exit(report(new InterruptError())));
  // A reader such as `head` may stop early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode = report(new SubflowError(`cannot write: ${error.message}`));
  });
  try {
    const root = program(version);
    extend?.(root);
    await root.parseAsync(argv);
  } catch (error) {
    process.exitCode = report(error);
  }
}

function program(version: string): Command {
  const root = new Command("subflow")
    .description("Solves submodular flow problems, and proves its answers.")
    .version(version)
    .addHelpText("after", "\nExit status: 0 solved, 1 infeasible or unbounded, 2 bad input, 3 stopped.")
    .configureOutput({ writeErr: (text) => write(process.stderr, text.trimEnd()) })
    .exitOverride();
  root
    .command("solve")
    .description("solve a problem file, or a DIMACS max, min or asn file")
    .argument("<file>", "the problem, or - for standard input")
    .option("--json", "write the whole answer as JSON")
    .addOption(new Option("--method <name>", "the algorithm").choices(["push-relabel", "lexicographic"]))
    .addOption(timeLimitOption())
    .action(async (file: string, flags: SolveFlags) => {
      process.exitCode = await solveFile(file, flags);
    });
  root
    .command("verify")
    .description("check an answer that solve --json wrote; exit 1 if it does not hold")
    .argument("<problem>", "the problem file")
    .argument("<answer>", "the answer file")
    .option("--json", "write the verdict as JSON")
    .action(async (problem: string, answer: string, flags: { json?: boolean }) => {
      process.exitCode = await verifyFiles(problem, answer, flags);
    });
  return root;
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.solved : EXIT.badInput;
  const message = error instanceof Error ? error.message : String(error);
  write(process.stderr, `subflow: ${error instanceof SubflowError ? "" : "internal error: "}${message}`);
  return error instanceof TimeLimitError || error instanceof InterruptError ? EXIT.stopped : EXIT.badInput;
}
