import type { Load } from "@subflow/jobs/internal";
import type { VNode } from "preact";
import { LABELS } from "../job-page/flags.js";
import { NumberField, RemoveButton, SelectField, TextField, choicesOf } from "../ui/fields.js";
import { type Rule, withFlags, withPair } from "./desk.js";
import type { AssignEditing } from "./editing.js";

export function QuotaForm({ desk, change, reading }: AssignEditing): VNode {
  const { flags, rules } = desk;
  const groupings = reading?.groupings ?? [];
  const changeRules = (update: (own: readonly Rule[]) => Rule[]): void =>
    change((now) => ({ ...now, rules: update(now.rules) }));
  return (
    <fieldset>
      <legend>Quotas</legend>
      {(["perWho", "perWhere"] as const).map((flag) => (
        <div key={flag}>
          <p>{LABELS[flag]}</p>
          <Bounds
            name={LABELS[flag]}
            load={flags[flag]}
            onChange={(own) =>
              change((now) => withFlags(now, { [flag]: loadOrNone({ ...now.flags[flag], ...own }) }))
            }
          />
        </div>
      ))}
      {rules.map((rule, at) => (
        <RuleFields
          key={`${at} of ${rules.length}`}
          rule={rule}
          name={`Quota ${at + 1}`}
          groupings={groupings}
          onChange={(own) => changeRules((now) => now.with(at, { ...now[at], ...own }))}
          remove={() => changeRules((now) => now.toSpliced(at, 1))}
        />
      ))}
      {groupings.length > 0 && (
        <button onClick={() => changeRules((now) => [...now, { groups: [{ column: groupings[0] }] }])}>
          Add a quota on a group
        </button>
      )}
      {(["pin", "forbid"] as const).flatMap((flag) =>
        flags[flag]?.map((pair) => (
          <div key={pair} class="line">
            <span>
              <mark class={flag}>{LABELS[flag]}</mark> {pair.replace("=", " → ")}
            </span>
            <RemoveButton what={pair} onClick={() => change((now) => withPair(now, pair))} />
          </div>
        )),
      )}
    </fieldset>
  );
}

function loadOrNone(load: Load): Load | undefined {
  return (load.min ?? load.max) === undefined ? undefined : load;
}

function Bounds({
  name,
  load,
  onChange,
}: {
  name: string;
  load?: Load;
  onChange: (load: Load) => void;
}): VNode {
  return (
    <div class="bounds">
      <NumberField
        label="at least"
        name={`${name}, at least`}
        least={0}
        placeholder="0"
        value={load?.min}
        onChange={(min) => onChange({ min })}
      />
      <NumberField
        label="at most"
        name={`${name}, at most`}
        least={0}
        placeholder="any"
        value={load?.max}
        onChange={(max) => onChange({ max })}
      />
    </div>
  );
}

interface RuleProps {
  readonly rule: Rule;
  readonly name: string;
  readonly groupings: readonly string[];
  readonly onChange: (rule: Partial<Rule>) => void;
  readonly remove: () => void;
}

function RuleFields({ rule, name, groupings, onChange, remove }: RuleProps): VNode {
  const { groups } = rule;
  const setColumn = (at: number, column?: string): void =>
    onChange({ groups: groups.toSpliced(at, 1, ...(column === undefined ? [] : [{ column }])) });
  return (
    <div class="rule" role="group" aria-label={name}>
      {[0, 1].map((at) => (
        <div key={at} class="fields halves">
          <SelectField
            label={at === 0 ? "Pairs with the same" : "and the same"}
            value={groups.at(at)?.column}
            choices={choicesOf(
              groupings.filter((own) => own !== groups.at(1 - at)?.column),
              at === 0 ? undefined : "–",
            )}
            onChange={(column) => setColumn(at, column)}
          />
          {at < groups.length && (
            <TextField
              label="only where it is"
              placeholder="anything"
              value={groups[at].value ?? ""}
              onChange={(value) =>
                onChange({ groups: groups.with(at, { ...groups[at], value: value || undefined }) })
              }
            />
          )}
        </div>
      ))}
      <div class="line">
        <Bounds name={name} load={rule} onChange={onChange} />
        <RemoveButton what={name} onClick={remove} />
      </div>
    </div>
  );
}
