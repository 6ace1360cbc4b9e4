import { InputError } from "@subflow/oracle";

/** An error in the work names the file. */
export function inFile<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw withFileName(name, error);
  }
}

/** As `inFile`, for work that is under way. */
export function awaitInFile<Result>(name: string, work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    throw withFileName(name, error);
  });
}

function withFileName(name: string, error: unknown): unknown {
  return error instanceof InputError && name ? new InputError(name, error.message) : error;
}
