import type { NetworkJob } from "@subflow/formats/internal";
import type { Change } from "../job-page/history.js";
import type { NetworkDesk } from "./desk.js";
import type { NetworkSurvey } from "./work.js";

/** What each part of the page gets. */
export interface NetworkEditing {
  readonly desk: NetworkDesk;
  readonly change: Change<NetworkDesk>;
  readonly job: NetworkJob;
  readonly survey?: NetworkSurvey;
}
