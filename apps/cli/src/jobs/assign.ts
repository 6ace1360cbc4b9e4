import { type OptionColumns, readOptions, readQuotas } from "@subflow/formats";
import { type Assignment, assignmentTask } from "@subflow/jobs";
import { withFile } from "../io.js";
import { type JobFlags, runJob } from "./job.js";

export interface AssignFlags extends JobFlags, OptionColumns {
  readonly maximize?: boolean;
}

export function assign(optionsPath: string, quotasPath: string, flags: AssignFlags): Promise<number> {
  const columns = { ...flags, minimize: flags.maximize ? false : flags.minimize };
  return runJob(
    {
      inputs: [optionsPath, quotasPath],
      async pose(watch) {
        const options = await withFile(optionsPath, watch, (bytes) => readOptions(bytes, columns));
        return withFile(quotasPath, watch, (bytes) => assignmentTask(options, readQuotas(bytes, options)));
      },
      fieldsOf,
    },
    flags,
  );
}

function fieldsOf({ options: { rows, who, where, scores }, links, total, conflict }: Assignment): object {
  if (conflict) return { conflict };
  const chosen = links
    .filter(({ state }) => state === "chosen")
    .map(({ edge: row }) => ({
      row,
      who: rows[row].cells[who],
      where: rows[row].cells[where],
      score: scores[row],
    }));
  return { total, chosen };
}
