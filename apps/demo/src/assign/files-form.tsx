import type { VNode } from "preact";
import { pathOf } from "../files/input.js";
import { type Choices, RemoveButton, SelectField } from "../ui/fields.js";
import { type Role, withRole } from "./desk.js";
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
        <div key={input.id} class="line">
          <span>{pathOf(input)}</span>
          <SelectField
            label=""
            name={`${pathOf(input)} holds`}
            value={role}
            choices={ROLES}
            onChange={(own) => change((now) => withRole(now, input, own))}
          />
          <RemoveButton what={pathOf(input)} onClick={() => change((now) => withRole(now, input))} />
        </div>
      ))}
    </fieldset>
  );
}
