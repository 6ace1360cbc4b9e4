// The worker's part of opening files: from their bytes to the text of a sound problem.
import { readGraph, readOptions, readProblem, readQuotas } from "@subflow/formats";
import { toModel } from "@subflow/model/internal";
import { InputError, type Problem } from "subflow";
import { problemText } from "../problem-text.js";
import { type Question, assignmentProblem, costsIn, graphProblem } from "./pose.js";

/** The editor holds all of a problem's text. The command takes larger files. */
const MOST_MEGABYTES = 20;

/** The field that names a problem's kind, or the problem line of DIMACS. */
const PROBLEM = /"problem"\s*:|^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d/im;
const QUOTA_HEADER = /(^|[,;\t"]) ?(min|max|minimum|maximum|at least|at most|capacity) ?([,;\t"]|$)/im;

export interface Opened {
  readonly text: string;
  /** For a graph, the attributes that could be costs. */
  readonly costs?: string[];
}

interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Good enough to tell the sort of file, in any encoding. */
  readonly roughText: string;
}

/** One file is a problem or a graph. Two are a table of options and one of quotas. */
export async function openFile({ files, question }: { files: File[]; question: Question }): Promise<Opened> {
  if (files.length > 2) throw new InputError("", "open one file, or a table of options with one of quotas");
  const [first, second] = await Promise.all(files.map(sourceOf));
  if (second) return checked(assignmentIn(first, second));
  if (PROBLEM.test(first.roughText) || /\.(max|min|dmx)$/i.test(first.name))
    return within(first, (bytes) => checked(readProblem(bytes)));
  return within(first, (bytes) => {
    const graph = readGraph(bytes);
    return { ...checked(graphProblem(graph, question)), costs: costsIn(graph) };
  });
}

function checked(problem: Problem): Opened {
  toModel(problem);
  return { text: problemText(problem) };
}

function assignmentIn(first: Source, second: Source): Problem {
  const [choices, quotas] = QUOTA_HEADER.test(second.roughText) ? [first, second] : [second, first];
  const options = within(choices, readOptions);
  return within(quotas, (bytes) => assignmentProblem(options, readQuotas(bytes, options)));
}

async function sourceOf(file: File): Promise<Source> {
  if (file.size > MOST_MEGABYTES * 2 ** 20)
    throw new InputError(file.name, `it is larger than ${MOST_MEGABYTES} MB, so use the subflow command`);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError(file.name, "it is a folder, or may not be read");
  });
  const bytes = new Uint8Array(buffer);
  return { name: file.name, bytes, roughText: new TextDecoder().decode(bytes).replaceAll("\0", "") };
}

/** An error names the file, and gives no advice about the command's flags. */
function within<Result>({ name, bytes }: Source, read: (bytes: Uint8Array) => Result): Result {
  try {
    return read(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const advice = "rename the two columns, or open a table of options together with its quotas";
    throw new InputError(name, error.message.replace(/name the two columns with --from.*/, advice));
  }
}
