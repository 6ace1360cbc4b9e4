import { useEffect, useState } from "preact/hooks";

const MOST_STEPS = 50;

export type Change<State> = (update: (state: State) => State) => void;

/** All that a visitor has set up on one page. It outlives the page, and each step can be undone. */
export class DeskHistory<State> {
  private readonly past: State[] = [];
  onChange?: () => void;

  constructor(public state: State) {
    // The visitor's files are stored nowhere, so a reload would lose the work on them.
    addEventListener("beforeunload", (event) => this.past.length > 1 && event.preventDefault());
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  readonly change: Change<State> = (update) => {
    const next = update(this.state);
    if (next === this.state) return;
    if (this.past.push(this.state) > MOST_STEPS) this.past.shift();
    this.state = next;
    this.onChange?.();
  };

  readonly undo = (): void => {
    this.state = this.past.pop() ?? this.state;
    this.onChange?.();
  };
}

export function useHistory<State>(history: DeskHistory<State>): State {
  const [, setShown] = useState(history.state);
  useEffect(() => {
    history.onChange = () => setShown(history.state);
    history.onChange();
  }, []);
  return history.state;
}
