import type { VNode } from "preact";
import { Slider } from "../../ui/slider.js";
import type { Changing, Example } from "../example.js";
import { Chart } from "./chart.js";
import { SHORTEST_DAY, SPANS, type Week, problemOf, read } from "./model.js";

const START: Week = { longestDay: 9, floors: [16, 15, 33] };

export const shifts: Example<Week> = {
  id: "shifts",
  tab: "Floors and ceilings",
  title: "Fit a week between floors and ceilings",
  story: `Deadlines put floors under your hours, and every day has at least ${SHORTEST_DAY}. Fatigue puts ceilings over them: each further day allows an hour less. Is there a week in between?`,
  theory:
    "This is Frank’s discrete separation theorem. Whole hours fit between supermodular floors and submodular ceilings, unless some days’ floors add up to more than their ceilings.",
  legend: { region: "floor or ceiling" },
  start: START,
  tries: {
    "Rush to Tuesday": { ...START, floors: START.floors.with(0, 18) },
    "Load both halves": { ...START, floors: [16, 21, 33] },
  },
  problemOf,
  read,
  Picture: Chart,
  Controls,
};

function Controls({ state, change }: Changing<Week>): VNode {
  return (
    <div class="sliders">
      {SPANS.map(({ name, set }, at) => (
        <Slider
          key={name}
          label={`${name} floor`}
          value={state.floors[at]}
          max={10 * set.length}
          onChange={(hours) => change((now) => ({ ...now, floors: now.floors.with(at, hours) }))}
        />
      ))}
      <Slider
        label="Longest day"
        value={state.longestDay}
        min={5}
        max={12}
        onChange={(longestDay) => change((now) => ({ ...now, longestDay }))}
      />
    </div>
  );
}
