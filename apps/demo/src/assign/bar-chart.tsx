import { axisY, barX, plot, text } from "@observablehq/plot";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Chart } from "./charts.js";

const ROW_HEIGHT = 22;
const LETTER_WIDTH = 8;
const LONGEST_LABEL = 16;

export function BarChart({ chart: { title, bars } }: { chart: Chart }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const box = host.current as HTMLDivElement;
    const longest = Math.min(Math.max(...bars.map(({ label }) => label.length)), LONGEST_LABEL);
    const rows = bars.map((bar, row) => ({ ...bar, row }));
    const drawn = plot({
      width: box.clientWidth,
      height: ROW_HEIGHT * bars.length + 4,
      margin: 2,
      marginLeft: LETTER_WIDTH * longest + 14,
      marginRight: 80,
      style: { font: "inherit", fontSize: "12.5px" },
      x: { axis: null },
      y: { type: "band", padding: 0.22 },
      marks: [
        axisY({
          label: null,
          tickSize: 0,
          tickFormat: (row: number) => bars[row].label,
          textOverflow: "ellipsis-middle",
          lineWidth: 0.55 * LONGEST_LABEL,
        }),
        barX(rows, { x: "count", y: "row", fill: "var(--accent)", r: 3 }),
        text(rows, { x: "count", y: "row", text: "text", dx: 5, textAnchor: "start" }),
      ],
    });
    box.replaceChildren(drawn);
  }, [bars]);
  const words = bars.map((bar) => `${bar.label}: ${bar.text}`).join(", ");
  return (
    <section class="card bars">
      <h3>{title}</h3>
      <div ref={host} role="img" aria-label={words} />
    </section>
  );
}
