import { Argument, Command, InvalidArgumentError } from "commander";
import { benchmark } from "./benchmark.js";
import type { Settings } from "./compare.js";
import { WORKLOADS } from "./workloads/catalog.js";

const BAD_USAGE = 2;

/** Runs the command, and sets the exit code. */
export function main(argv: readonly string[]): void {
  const all = Object.keys(WORKLOADS);
  new Command("npm run bench --")
    .description("Times Subflow and its peers on the same instances, and checks that they agree.")
    .addArgument(new Argument("[workload...]", "what to run; all, if none is named").choices(all))
    .option("--scale <factor>", "multiply the size of each instance", positive, 1)
    .option("--seed <integer>", "choose the random instances", integer, 1)
    .option("--time-limit <seconds>", "stop each child process after this long", positive, 60)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : BAD_USAGE))
    .action((named: string[], settings: Settings) => {
      const names = named.length > 0 ? named : all;
      process.exitCode = benchmark(
        names.map((name) => [name, WORKLOADS[name]]),
        settings,
        console,
      );
    })
    .parse(argv);
}

function positive(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number above 0.");
}

function integer(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number of at most nine digits.");
}
