/** Two requests with the same key ask the same. A file's id stands for its bytes. */
export function keyOf(request: unknown): string {
  return JSON.stringify(request, (field, value: unknown) => (field === "bytes" ? undefined : value)) ?? "";
}

/** Remembers the result for the last request, unless that failed. */
export function remembering<Asked, Rest extends unknown[], Result>(
  work: (request: Asked, ...rest: Rest) => Promise<Result>,
): (request: Asked, ...rest: Rest) => Promise<Result> {
  let last: { key: string; result: Result } | undefined;
  return async (request, ...rest) => {
    const key = keyOf(request);
    if (last?.key === key) return last.result;
    last = undefined;
    const result = await work(request, ...rest);
    last = { key, result };
    return result;
  };
}
