import type { NetworkFlags, NetworkJob } from "@subflow/formats/internal";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { LABELS } from "../job-page/flags.js";
import { CheckField, NumberField, RemoveButton, SelectField, choicesOf } from "../ui/fields.js";
import { withNetworkFlags, withTerminal } from "./desk.js";
import type { NetworkEditing } from "./editing.js";
import { nodeCalled } from "./node-called.js";

const JOB_NAMES: readonly (readonly [job: NetworkJob, name: string, aim: string])[] = [
  [
    "orient",
    "One-way streets",
    "Give each two-way street one direction, so that every place can still reach every other.",
  ],
  [
    "dijoin",
    "Repair",
    "Open the fewest or the cheapest one-way links both ways, so that every place can reach every other.",
  ],
  ["flow", "Flow", "Meet the demands at the least cost, or send the most from sources to sinks."],
];
const MOST_SUGGESTED = 30;

type Attribute = "cost" | "reverseCost" | "capacity" | "lower" | "supply" | "demand";
type Switch = "twoWayBridges" | "largestComponent" | "spareSupply" | "partial";

export function JobForm(editing: NetworkEditing): VNode {
  const { desk, change, job, survey } = editing;
  const flags = desk.flags[job] ?? {};
  const set = (own: NetworkFlags): void => change((now) => withNetworkFlags(now, job, own));
  const attribute = (flag: Attribute, none: string): VNode => {
    const { ofEdges = [], ofNodes = [], usual } = survey ?? {};
    const found = job === "flow" && flag !== "reverseCost" ? usual?.[flag] : undefined;
    const names = flag === "supply" || flag === "demand" ? ofNodes : ofEdges;
    return (
      <SelectField
        label={LABELS[flag]}
        value={flags[flag]}
        choices={choicesOf(names, found ? `${found} (auto)` : none)}
        onChange={(name) => set({ [flag]: name })}
      />
    );
  };
  const check = (flag: Switch): VNode => (
    <CheckField label={LABELS[flag]} value={flags[flag]} onChange={(isOn) => set({ [flag]: isOn })} />
  );
  return (
    <fieldset>
      <legend>What to find</legend>
      <div class="buttons segments">
        {JOB_NAMES.map(([own, name]) => (
          <button
            key={own}
            aria-pressed={own === job}
            onClick={() => change((now) => ({ ...now, job: own }))}
          >
            {name}
          </button>
        ))}
      </div>
      <p class="aside">{JOB_NAMES.find(([own]) => own === job)?.[2]}</p>
      {job === "orient" && (
        <>
          <div class="fields halves">
            {attribute("cost", "none")}
            {attribute("reverseCost", "as the file has it")}
            <NumberField
              label={LABELS.k}
              least={1}
              placeholder="1"
              value={flags.k}
              onChange={(k) => set({ k })}
            />
          </div>
          {check("twoWayBridges")}
          {check("largestComponent")}
        </>
      )}
      {job === "dijoin" && (
        <>
          {attribute("cost", "1 for each link")}
          {check("largestComponent")}
        </>
      )}
      {job === "flow" && (
        <>
          <div class="fields halves">
            {attribute("capacity", "no limit")}
            {attribute("cost", "none")}
            {attribute("supply", "none")}
            {attribute("demand", "none")}
            {attribute("lower", "0")}
          </div>
          {!flags.source && check("spareSupply")}
          {!flags.source && check("partial")}
          <Terminals {...editing} flag="source" />
          <Terminals {...editing} flag="sink" />
        </>
      )}
    </fieldset>
  );
}

function Terminals({ desk, change, survey, flag }: NetworkEditing & { flag: "source" | "sink" }): VNode {
  const [typed, setTyped] = useState("");
  const nodes = survey?.view.nodes ?? { ids: [], names: [] };
  const suggested = new Set(
    nodes.names.filter((name) => name.toLowerCase().includes(typed.toLowerCase())).slice(0, MOST_SUGGESTED),
  );
  const add = (event: Event): void => {
    event.preventDefault();
    const name = typed.trim();
    if (name) change((now) => withTerminal(now, flag, nodes.ids[nodeCalled(nodes, name)] ?? name, true));
    setTyped("");
  };
  return (
    <div>
      <form class="line bottom" onSubmit={add}>
        <label class="field">
          <span>{LABELS[flag]}</span>
          <input
            list={`${flag}-names`}
            placeholder="A name, or click the map"
            value={typed}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          />
        </label>
        <datalist id={`${flag}-names`}>
          {Array.from(suggested, (name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <button aria-label={`Add the ${flag}`}>Add</button>
      </form>
      {desk.flags.flow?.[flag]?.map((id) => (
        <div key={id} class="line">
          <span>{nodes.names[nodeCalled(nodes, id)] ?? id}</span>
          <RemoveButton what={id} onClick={() => change((now) => withTerminal(now, flag, id, false))} />
        </div>
      ))}
    </div>
  );
}
