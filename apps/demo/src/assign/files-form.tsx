import type { VNode } from "preact";
import { type Input, pathOf } from "../files/input.js";
import { LABELS } from "../job-page/flags.js";
import { type Choices, RemoveButton, SelectField, choicesOf } from "../ui/fields.js";
import { type AssignDesk, NO_ASSIGNMENT, type Role, withFlags, withRole } from "./desk.js";
import type { AssignEditing } from "./editing.js";

const ROLES: Choices<Role> = [
  ["options", "Choices"],
  ["quotas", "Quotas"],
  ["plan", "Earlier plan"],
  ["unused", "Not used"],
];

export function FilesForm({ desk, change }: AssignEditing): VNode {
  return (
    <fieldset>
      <legend>Files</legend>
      {desk.files.map(({ input, role }) => (
        <div key={input.id}>
          <div class="line">
            <span>{pathOf(input)}</span>
            <SelectField
              label=""
              name={`${pathOf(input)} holds`}
              value={role === "unknown" ? "unused" : role}
              choices={ROLES}
              onChange={(own) => change((now) => withRole(now, input, own))}
            />
            <RemoveButton what={pathOf(input)} onClick={() => change((now) => withRole(now, input))} />
          </div>
          {role === "quotas" && input.holds !== "quotas" && input.holds !== "loads" && (
            <MaxColumn desk={desk} change={change} input={input} />
          )}
        </div>
      ))}
    </fieldset>
  );
}

function MaxColumn({ desk, change, input: { columns = [] } }: AssignEditing & { input: Input }): VNode {
  const set = (name: string | undefined): void =>
    change((now) => {
      const others = now.flags.maxColumn?.filter((own) => !columns.includes(own)) ?? [];
      return withFlags(now, { maxColumn: name === undefined ? others : [...others, name] });
    });
  const value = desk.flags.maxColumn?.find((name) => columns.includes(name));
  return (
    <SelectField label={LABELS.maxColumn} value={value} choices={choicesOf(columns, "Auto")} onChange={set} />
  );
}

export function RoleQuestion({ input, change }: Pick<AssignEditing, "change"> & { input: Input }): VNode {
  const as = (role: Role) => (desk: AssignDesk) => withRole(desk, input, role);
  const answers = {
    "Capacities or quotas": as("quotas"),
    "Newer choices": as("options"),
    "Choices for another job": () => withRole(NO_ASSIGNMENT, input, "options"),
    "An earlier plan": as("plan"),
    "Leave it out": as("unused"),
  };
  return (
    <div class="notice question" role="group" aria-label={`What ${pathOf(input)} holds`}>
      <p role="status">
        <b>{pathOf(input)}</b> is not used yet. What does it hold?
      </p>
      {Object.entries(answers).map(([answer, update]) => (
        <button key={answer} class="small" onClick={() => change(update)}>
          {answer}
        </button>
      ))}
    </div>
  );
}
