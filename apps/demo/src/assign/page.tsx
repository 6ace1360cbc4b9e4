import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Receiving } from "../files/destination.js";
import { DeskHistory, useHistory } from "../job-page/history.js";
import { JobCommand } from "../job-page/job-command.js";
import { JobFrame } from "../job-page/job-frame.js";
import { Outcome } from "../job-page/outcome.js";
import type { Route } from "../route.js";
import { useJob } from "../solving/use-job.js";
import { useRequest } from "../solving/use-request.js";
import { Verdict } from "../ui/verdict.js";
import {
  NO_ASSIGNMENT,
  type PairFlag,
  inputsAs,
  readingRequestOf,
  requestOf,
  withFlags,
  withPair,
  withSheets,
} from "./desk.js";
import type { AssignEditing } from "./editing.js";
import { FilesForm, RoleQuestion } from "./files-form.js";
import { GoalForm } from "./goal-form.js";
import { PersonDialog } from "./person-dialog.js";
import { PlanResult } from "./plan-result.js";
import { QuotaForm } from "./quota-form.js";
import { ReadingForm } from "./reading-form.js";
import { ASSIGN_SAMPLES } from "./samples.js";

const history = new DeskHistory(NO_ASSIGNMENT);

export function AssignPage(props: Route & Receiving): VNode {
  const desk = useHistory(history);
  return (
    <JobFrame
      {...props}
      page="assign"
      title="Assign people to places"
      story="The best plan that your quotas allow, or the quotas that rule one out."
      invitation={
        <p>
          <b>Drop a sheet here, as Excel or CSV.</b> It may have a column for each choice, a score for each
          place, or a row for each pair. Bring your tables of capacities too, if you have any.
        </p>
      }
      history={history}
      empty={NO_ASSIGNMENT}
      withArrival={withSheets}
      inputsOf={({ files }) => files.map(({ input }) => input)}
      samples={ASSIGN_SAMPLES}
    >
      <Workbench
        key={inputsAs(desk, "options")[0]?.id}
        desk={desk}
        change={history.change}
        open={props.open}
      />
    </JobFrame>
  );
}

function Workbench({ desk, change, open }: AssignEditing & Receiving): VNode {
  const survey = useJob("surveySheet", useRequest(readingRequestOf(desk))).last?.output;
  const request = useRequest(requestOf(desk));
  const job = useJob("planAssignment", request);
  const [person, setPerson] = useState<string>();
  const results = useRef<HTMLDivElement>(null);
  const pinPair = (pair: string, wish?: PairFlag): void => {
    // Someone who can have just one place is moved by a second pin.
    const isMoved = wish === "pin" && desk.flags.perWho?.max === 1;
    const pin = desk.flags.pin?.filter((own) => !isMoved || !own.startsWith(`${person}=`));
    change((now) => withPair(withFlags(now, { pin }), pair, wish, job.last?.output.solved?.csv));
    results.current?.scrollIntoView();
  };
  const editing = { desk, change, reading: survey?.reading };
  return (
    <div class="workbench">
      {inputsAs(desk, "unknown").map((input) => (
        <RoleQuestion key={input.id} input={input} change={change} />
      ))}
      {survey && <ReadingForm {...editing} survey={survey} />}
      <div class="card setup">
        <FilesForm {...editing} />
        <QuotaForm {...editing} />
        <GoalForm {...editing} open={open} />
      </div>
      {request ? (
        <div ref={results} class="panel">
          <Outcome job={job}>
            {job.last && (
              <PlanResult {...editing} view={job.last.output} request={job.last.input} onPerson={setPerson} />
            )}
          </Outcome>
          <JobCommand
            job="assign"
            inputs={[request.sheet, ...request.tables]}
            named={request.plan}
            flags={request.flags}
          />
        </div>
      ) : (
        <Verdict
          tone="plain"
          headline="Now add the choices"
          sentence="Drop the sheet that says who could go where."
        />
      )}
      {person !== undefined && job.last && (
        <PersonDialog
          {...editing}
          request={job.last.input}
          person={person}
          onPair={pinPair}
          close={() => setPerson(undefined)}
        />
      )}
    </div>
  );
}
