import type { VNode } from "preact";
import { Link } from "./link.js";
import type { Look } from "./scene.js";

export type LegendEntries = Partial<Record<Look | "region" | "lit", string>>;

const SAMPLE = { path: "M6 10H34", spots: [], headTransform: "" };

export function Legend({ entries }: { entries: LegendEntries }): VNode | null {
  if (Object.keys(entries).length === 0) return null;
  return (
    <ul class="legend">
      {Object.entries(entries).map(([sort, meaning]) => (
        <li key={sort}>
          <svg viewBox="0 0 40 20" aria-hidden="true">
            <Sample sort={sort as keyof LegendEntries} />
          </svg>
          {meaning}
        </li>
      ))}
    </ul>
  );
}

function Sample({ sort }: { sort: keyof LegendEntries }): VNode {
  if (sort === "region") return <rect class="region" x={3} y={2} width={34} height={16} rx={8} />;
  if (sort === "lit") return <path class="glow" d={SAMPLE.path} />;
  const widths: Partial<Record<typeof sort, number>> = { fixed: 5, used: 3 };
  const width = widths[sort] ?? 2;
  return <Link link={{ from: "", to: "", look: sort, width, isUndirected: true }} curve={SAMPLE} />;
}
