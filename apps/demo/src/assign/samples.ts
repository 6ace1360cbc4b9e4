// Made-up sheets, the same on every visit.
import type { AssignFlags } from "@subflow/formats/internal";
import { seededRandom } from "@subflow/oracle/internal";
import { type Input, csvOf, madeInput } from "../files/input.js";
import type { Sample } from "../job-page/job-frame.js";
import { indices } from "../lists.js";
import { type AssignDesk, ONE_EACH, type Rule } from "./desk.js";

const FIRST_NAMES = "Ada Ben Cy Dee Eli Fay Gus Hana Ivo Jo Kai Lena Mo Nia Oli Pia Raj Sam Tess Uma".split(
  " ",
);
const CLUBS = [
  ["Robotics", 8, "Science"],
  ["Football", 12, "Sport"],
  ["Drama", 10, "Arts"],
  ["Cooking", 8, "Crafts"],
  ["Chess", 8, "Science"],
  ["Climbing", 6, "Sport"],
  ["Choir", 12, "Arts"],
  ["Woodwork", 6, "Crafts"],
] as const;

function nameAt(at: number): string {
  return `${FIRST_NAMES[at % FIRST_NAMES.length]} ${"BKMT"[Math.floor(at / FIRST_NAMES.length)]}.`;
}

function deskOf(sheet: Input, tables: Input[], flags: AssignFlags, rules: Rule[] = []): AssignDesk {
  return {
    files: [
      { input: sheet, role: "options" },
      ...tables.map((input) => ({ input, role: "quotas" as const })),
    ],
    rules,
    flags,
    isSample: true,
  };
}

function school(pupils: number): AssignDesk {
  const random = seededRandom(3);
  const responses = indices(pupils).map((at) => {
    // The clubs at the top of the list are the favourites.
    const liked = CLUBS.map(([club], rank) => ({ club, liking: random() - rank / 14 })).sort(
      (one, other) => other.liking - one.liking,
    );
    const time = `2025-09-01 ${10 + Math.floor(at / 12)}:${10 + 4 * (at % 12)}`;
    return [time, nameAt(at), 7 + (at % 3), ...liked.slice(0, 3).map(({ club }) => club)];
  });
  const header = ["Timestamp", "Name", "Year", "First choice", "Second choice", "Third choice"];
  const form = madeInput("responses.csv", csvOf([header, ...responses]), "table");
  const clubs = madeInput("clubs.csv", csvOf([["club", "capacity", "department"], ...CLUBS]), "quotas");
  return deskOf(form, [clubs], { perWho: ONE_EACH });
}

function committee(): AssignDesk {
  const random = seededRandom(5);
  const bids = indices(18).flatMap((reviewer) => {
    const keenness = 0.08 + 0.4 * random();
    return indices(40).flatMap((paper) => {
      const draw = random();
      const bid = draw < keenness / 2 ? "yes" : "maybe";
      const institution = ["North", "South", "East", "West", "Central", "Coast"][reviewer % 6];
      return draw > keenness && draw < 0.97
        ? []
        : [[nameAt(reviewer), institution, `P${paper + 1}`, draw < 0.97 ? bid : "conflict"]];
    });
  });
  const sheet = madeInput("bids.csv", csvOf([["reviewer", "institution", "paper", "bid"], ...bids]), "table");
  const flags = {
    scores: { yes: 2, maybe: 1 },
    unlisted: 0,
    perWho: { max: 10 },
    perWhere: { min: 3, max: 3 },
    goal: ["score", { even: "reviewer" }] as const,
  };
  return deskOf(sheet, [], flags, [{ groups: [{ column: "paper" }, { column: "institution" }], max: 1 }]);
}

export const ASSIGN_SAMPLES: readonly Sample<AssignDesk>[] = [
  { id: "clubs", name: "A school’s clubs", desk: () => school(60) },
  { id: "crowded", name: "Too few seats", desk: () => school(74) },
  { id: "reviews", name: "Reviewers’ bids", desk: committee },
];
