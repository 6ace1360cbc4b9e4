import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { DataTable } from "../ui/data-table.js";
import { withTerminal } from "./desk.js";
import type { NetworkEditing } from "./editing.js";
import { NetworkMap, type Picked } from "./map/network-map.js";
import type { NetworkView } from "./network-view.js";
import { nodeCalled } from "./node-called.js";

const TERMINALS = [
  { flag: "source", letter: "S", verb: "Start at" },
  { flag: "sink", letter: "T", verb: "End at" },
] as const;

/** A link that is chosen in either shows in both. */
export function MapAndTable({ view, desk, change, job }: NetworkEditing & { view: NetworkView }): VNode {
  const { links, ends, nodes, scene } = view;
  const [choice, setChoice] = useState<{ view: NetworkView; picked?: Picked }>();
  const picked = choice?.view === view ? choice.picked : undefined;
  const onPick = (own?: Picked): void => setChoice({ view, picked: own });
  const flags = job === "flow" ? desk.flags.flow : undefined;
  const marks = useMemo(
    () =>
      TERMINALS.flatMap(({ flag, letter }) =>
        (flags?.[flag] ?? []).map((name) => [nodeCalled(nodes, name), letter] as const),
      ).filter(([node]) => node >= 0),
    [nodes, flags],
  );

  const details = picked && (
    <div class="picked" role="status">
      <p>
        <b>{links.rows[picked.line][0]}</b>{" "}
        {links.columns.slice(1).map(
          (column, at) =>
            links.rows[picked.line][at + 1] !== undefined && (
              <span key={column}>
                <small>{column}</small> {links.rows[picked.line][at + 1]}
              </span>
            ),
        )}
      </p>
      {job === "flow" && (
        <div class="buttons">
          {TERMINALS.map(({ flag, verb }, end) => {
            const node = ends[2 * picked.line + end];
            return (
              <button
                key={flag}
                class="small"
                onClick={() => change((now) => withTerminal(now, flag, nodes.ids[node], true))}
              >
                {verb} {nodes.names[node]}
              </button>
            );
          })}
        </div>
      )}
    </div>
  );
  return (
    <>
      {typeof scene === "string" ? (
        <div class="card">
          <p class="notice">There is no map, since {scene}.</p>
          {details}
        </div>
      ) : (
        <NetworkMap
          scene={scene}
          marks={marks}
          picked={picked}
          onPick={onPick}
          titleOf={(line) => `${links.rows[line][0]}`}
        >
          {details}
        </NetworkMap>
      )}
      <DataTable
        title="The links"
        hint="Click one to find it on the map."
        grid={links}
        prefersNames
        onPick={(line) => onPick({ line, isSought: true })}
      />
    </>
  );
}
