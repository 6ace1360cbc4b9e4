import { type AssignmentSettings, type NamedFile, readAssignment } from "@subflow/formats";
import { type Assignment, assignmentTask } from "@subflow/jobs";
import { codedOf, inFile } from "@subflow/jobs/internal";
import { readData } from "./data-file.js";
import { type JobFlags, runJob } from "./job.js";

export interface AssignFlags extends JobFlags, AssignmentSettings {
  readonly maximize?: boolean;
}

export function assign(
  optionsPath: string,
  quotaPaths: readonly string[],
  flags: AssignFlags,
): Promise<number> {
  const settings = { ...flags, minimize: flags.maximize ? false : flags.minimize };
  const inputs = [optionsPath, ...quotaPaths];
  return runJob(
    {
      inputs,
      async pose(watch) {
        const files: NamedFile[] = [];
        for (const path of inputs) files.push(await readData(path, watch));
        return watch.run(() => {
          const { options, quotas } = readAssignment(files[0], files.slice(1), settings);
          return inFile(files.length === 2 ? files[1].name : "", () => assignmentTask(options, quotas));
        });
      },
      fieldsOf,
    },
    flags,
  );
}

function fieldsOf({ options, chosen = [], total, conflict }: Assignment): object {
  if (conflict) return { conflict };
  const { columns, who, where, scores } = codedOf(options);
  return {
    total,
    chosen: chosen.map((row) => ({
      row,
      who: columns[who].at(row),
      where: columns[where].at(row),
      score: scores[row],
    })),
  };
}
