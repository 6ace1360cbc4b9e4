import { useEffect, useMemo, useState } from "preact/hooks";
import { Client } from "./client.js";
import type { InputOf, JobName, News, OutputOf } from "./messages.js";

type State<Output> = News<Output> | { readonly status: "cancelled" };

export interface Job<Input, Output> {
  /** For the current input. */
  readonly state: State<Output>;
  /** The last result, perhaps of an earlier input. Showing it meanwhile avoids a flicker. */
  readonly last?: { readonly input: Input; readonly output: Output };
  readonly cancel: () => void;
  readonly retry: () => void;
}

/** Runs a job in a worker whenever there is a new input. */
export function useJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name> | undefined,
): Job<InputOf<Name>, OutputOf<Name>> {
  type Own = Job<InputOf<Name>, OutputOf<Name>>;
  const client = useMemo(() => new Client(), []);
  const [heard, setHeard] = useState<{ input: unknown; state: Own["state"] }>();
  const [last, setLast] = useState<Own["last"]>();

  const start = (): void => {
    if (input === undefined) return;
    setHeard(undefined);
    client.run({ name, input }, (news) => {
      const state = news as News<OutputOf<Name>>;
      setHeard({ input, state });
      if (state.status === "done") setLast({ input, output: state.output });
    });
  };
  useEffect(start, [input]);
  useEffect(() => () => client.stop(), []);

  return {
    state: heard && heard.input === input ? heard.state : { status: "working" },
    last,
    retry: start,
    cancel() {
      client.stop();
      setHeard({ input, state: { status: "cancelled" } });
    },
  };
}
