import { useMemo } from "preact/hooks";
import { keyOf } from "./memo.js";

/** The same object for as long as it asks the same, so that its job is not run again. */
export function useRequest<Asked>(request: Asked): Asked {
  return useMemo(() => request, [keyOf(request)]);
}
