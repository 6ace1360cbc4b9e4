import type { VNode } from "preact";
import type { Example } from "./example.js";
import { ExamplePage } from "./example-page.js";
import { quotas } from "./quotas/view.js";
import { rainbow } from "./rainbow/view.js";
import { relay } from "./relay/view.js";
import { shifts } from "./shifts/view.js";
import { streets } from "./streets/view.js";

function entryOf<State>(example: Example<State>): { id: string; tab: string; Page: () => VNode } {
  return { id: example.id, tab: example.tab, Page: () => <ExamplePage example={example} /> };
}

export const GALLERY = [entryOf(streets), entryOf(quotas), entryOf(relay), entryOf(shifts), entryOf(rainbow)];
