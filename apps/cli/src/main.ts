import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { SubflowError, TimeLimitError } from "subflow";
import { type SolveFlags, solveFile, verifyFiles } from "./commands.js";
import { EXIT, write } from "./io.js";

/** Runs the command, and sets the exit code. */
export async function main(argv: readonly string[], version: string): Promise<void> {
  // A reader such as `head` may stop early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode = report(new SubflowError(`cannot write: ${error.message}`));
  });
  try {
    await program(version).parseAsync(argv);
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
    .description("solve a problem file, or a DIMACS max or min file")
    .argument("<file>", "the problem, or - for standard input")
    .option("--json", "write the whole answer as JSON")
    .addOption(new Option("--method <name>", "the algorithm").choices(["push-relabel", "lexicographic"]))
    .option("--time-limit <seconds>", "stop after this long", seconds)
    .action(
      async (file: string, flags: SolveFlags) => void (process.exitCode = await solveFile(file, flags)),
    );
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

function seconds(text: string): number {
  if (text.trim() !== "" && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds.");
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.solved : EXIT.badInput;
  const message = error instanceof Error ? error.message : String(error);
  write(process.stderr, `subflow: ${error instanceof SubflowError ? "" : "internal error: "}${message}`);
  return error instanceof TimeLimitError ? EXIT.stopped : EXIT.badInput;
}
