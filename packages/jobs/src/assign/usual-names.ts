// What people call the columns of an assignment, the likeliest first. docs/files.md lists them.
export const WHO = [
  "who",
  "person",
  "student",
  "pupil",
  "applicant",
  "reviewer",
  "worker",
  "employee",
  "volunteer",
  "name",
];
export const WHERE = [
  "where",
  "place",
  "school",
  "paper",
  "project",
  "course",
  "shift",
  "task",
  "job",
  "room",
];
/** These count only where none of the above is there. */
export const MORE_WHO = [
  "full name",
  "email",
  "username",
  "participant",
  "candidate",
  "agent",
  "user",
  "member",
  "teacher",
];
export const MORE_WHERE = [
  "submission",
  "club",
  "topic",
  "workshop",
  "activity",
  "session",
  "hospital",
  "site",
  "item",
];

export const GAINS = ["score", "points", "bid", "rating", "affinity", "value", "weight"];
export const LOSSES = ["rank", "choice", "cost", "distance", "penalty"];
export const MORE_GAINS = ["similarity", "relevance", "utility", "benefit", "profit", "quality", "stars"];
export const MORE_LOSSES = ["ranking", "price"];
/** Ranks in a school, and scores in a programme committee. */
export const EITHER_WAY = ["preference", "pref", "priority"];
export const CONFLICTS = ["conflict", "conflicts", "coi"];

/** These name a bound even if the options have a column of that name. */
export const PLAIN_SIDES = {
  min: ["min", "minimum", "at least"],
  max: ["max", "maximum", "at most", "capacity"],
};
export const SIDES = {
  min: [...PLAIN_SIDES.min, "min capacity", "lower quota", "lower bound"],
  max: [
    ...PLAIN_SIDES.max,
    "max capacity",
    "upper quota",
    "upper bound",
    "quota",
    "places",
    "seats",
    "spots",
    "spaces",
    "limit",
  ],
};
export const NOTES = /^((note|comment|remark|reason)s?|description)$/i;
