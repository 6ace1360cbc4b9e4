import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { workbookOf } from "../../../packages/formats/test/files/samples.js";
import { choose, drop, eventually, expectText, fill, inBrowser, press, rowsOf } from "./browser.js";
import { expectSameAsCommand } from "./command.js";

const ODD = `<b>O'Neil=1</b>`;
const FORM = `Timestamp,Name,Year,First choice,Second choice
9/1/2025 10:00,Ada,7,Chess,Art
9/1/2025 10:01,Ben,7,Chess,Drama
9/1/2025 10:02,${ODD},8,Art,Drama
9/1/2025 10:03,Dee,8,Drama,Chess`;
const CLUBS = "club,capacity\nChess,1\nArt,1\nDrama,2";
const SCHOOL = { "club form.csv": FORM, "clubs.csv": CLUBS };

const expectPlan = (page: Page, places: string[]) =>
  eventually(async () => (await rowsOf(page, "Who goes where")).map((row) => row[1])).toEqual(places);

inBrowser("the page for assignments", (open) => {
  test.each([
    ["a form and its capacities", SCHOOL, "least total rank, 5"],
    [
      "a grid",
      { "grid.csv": "Name,Rank the trips [Zoo],Rank the trips [Farm]\nAda,1st,2nd\nBen,2nd,1st" },
      "least total rank, 2",
    ],
    [
      "a matrix with semicolons",
      { "-m.csv": "reviewer;P1;P2\nÅse;0,5;0,25\nBen;0,1;0,75" },
      "largest total score, 1.25",
    ],
    ["triples with no header", { "t.txt": "Ada x 3\nAda y 5\nBen x 4" }, "largest total score, 9"],
    [
      "pairs and quotas",
      { "q.csv": "who,max\neach,2", "o.csv": "who,where,score\nA,x,3\nA,y,5\nA,z,1" },
      "largest total score, 8",
    ],
    ["a conflict", { "f.csv": FORM, "c.csv": CLUBS.replace("2", "1") }, "1 short"],
  ])("takes %s from the front page to the command's result", async (_, files, verdict) => {
    const page = await open("");
    await drop(page, files);
    await expectText(page, ".verdict", verdict);
    await expectSameAsCommand(page, files, ["CSV", "Excel"]);
  });

  test("takes a workbook's sheets", async () => {
    const cellsOf = (csv: string) => csv.split("\n").map((line) => line.split(","));
    const files = {
      "school.xlsx": await workbookOf({
        Notes: [["Read me"]],
        About: [["Owner", "The office"]],
        Clubs: cellsOf(CLUBS),
        "Form 1": cellsOf(FORM),
      }),
    };
    const page = await open("#assign");
    await drop(page, files);
    await expectPlan(page, ["Chess", "Drama", "Art", "Drama"]);
    await expectSameAsCommand(page, files, ["Excel"]);
  });

  test("takes pasted cells, in the box or anywhere", async () => {
    const page = await open("#assign");
    await press(page, "Paste cells");
    await page.getByLabel("Copy the cells").fill(FORM.replaceAll(",", "\t"));
    await press(page, "Use these cells");
    await expectText(page, ".verdict", "least total rank, 4");
    await page.evaluate(
      (text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      },
      CLUBS.replaceAll(",", "\t"),
    );
    await expectText(page, ".verdict", "least total rank, 5");
    await expectSameAsCommand(page, {});
  });

  test("columns are corrected, and words get their scores", async () => {
    const files = {
      "bids.csv": `topic,member,feeling\nP1,Ada,"keen, very"\nP2,Ada,fine\nP1,Ben,fine\nP2,Ben,not me`,
    };
    const page = await open("#assign");
    await drop(page, files);
    await choose(page, "People", "member");
    await choose(page, "Scores", "feeling");
    await expectText(page, ".verdict", "For bids in words, give “Scores of words”");
    for (const [word, score] of [
      ["keen, very", 5],
      ["fine", -1],
      ["not me", "never"],
    ])
      await fill(page, word, score);
    await fill(page, "People in each place, at most", 1);
    await expectPlan(page, ["P2", "P1"]);
    await expectText(page, ".preview th", /Places.*topic\nPeople.*member\nScores.*feeling/);
    await expectSameAsCommand(page, files);
  });

  test("quotas and the order of goals are set in the form", async () => {
    const page = await open("#assign");
    await drop(page, { "form.csv": FORM });
    await expectPlan(page, ["Chess", "Chess", "Art", "Drama"]);
    await press(page, "Add a quota");
    await choose(page, "and the same", "Year");
    await fill(page, "Quota 1, at most", 1);
    await expectText(page, ".verdict", "least total rank, 5");
    await expectSameAsCommand(page, { "form.csv": FORM });

    await press(page, "Reviewers’ bids");
    await eventually(() => rowsOf(page, "What the goals cost")).toContainEqual([
      "Count for each reviewer",
      "5 to 9",
      "1 to 10",
    ]);
    await press(page, "Move up: Even");
    await expectText(page, "[aria-label='What the goals cost']", "6 to 7");
    await page.getByText("Draw lots").click();
    await fill(page, "Lot number", 7);
    await fill(page, "Highest odds of a pair", "0,5");
    await expectText(page, ".verdict", "by lot");
    await expectSameAsCommand(page, {});
  });

  test("the table is searched and sorted, and the charts count it", async () => {
    const page = await open("#assign=clubs");
    await page.getByRole("img", { name: "1: 42 pairs, 2: 16 pairs, 3: 2 pairs" }).locator("svg").waitFor();
    await page.getByLabel("Search: Who goes where").fill("CLÍMB");
    await expectPlan(page, ["Climbing", "Climbing"]);
    await page.getByLabel("Search: Who goes where").fill("");
    await press(page, /^rank/);
    await press(page, /^rank/);
    await eventually(async () =>
      (await rowsOf(page, "Who goes where")).slice(0, 3).map((row) => row[2]),
    ).toEqual(["3", "3", "2"]);
    await press(page, "Next");
    await expectText(page, ".pager", "13 to 24 of 60");
  });

  test("a person is told why not, and pins change the plan by the least", async () => {
    const page = await open("#assign");
    await drop(page, SCHOOL);
    await page.getByRole("button", { name: "Ben" }).press("Enter");
    await expectText(
      page,
      "dialog",
      "Place Chess is full, at 1. Giving it would take total rank from 5 to 6.",
    );
    await press(page, "Pin Chess");
    await expectPlan(page, ["Art", "Chess", "Drama", "Drama"]);
    expect(await rowsOf(page, /^Changes/)).toEqual([
      ["Ada", "Chess", "Art"],
      ["Ben", "Drama", "Chess"],
      [ODD, "Art", "Drama"],
    ]);
    await expectSameAsCommand(page, SCHOOL);

    await page.getByRole("button", { name: ODD }).first().click();
    await press(page, "Forbid Drama");
    await expectText(page, "[aria-label='The quotas in conflict']", "“Forbidden”");
    await expectSameAsCommand(page, SCHOOL);
    await press(page, `Remove ${ODD}`);
    await press(page, "Remove Ben=Chess");
    await expectPlan(page, ["Chess", "Drama", "Art", "Drama"]);
    await expectText(page, ".command pre", /--per-who 1 --output/);
  });

  test("a table of unknown sort is asked about, and no setting is lost", async () => {
    const matrix = "Student,Maths set,Chess,Art\nZoë,9,3,1\nBen,8,2,1";
    const files = {
      "m (1).csv": matrix.replace("8,2", "8,7"),
      "sizes.csv": "Club,Class size\nChess,1\nArt,1",
    };
    const page = await open("#assign");
    await drop(page, { "m.csv": matrix });
    await choose(page, "Not a place", "Maths set");
    await expectPlan(page, ["Chess", "Chess"]);
    await drop(page, { "sizes.csv": files["sizes.csv"] });
    await press(page, "Capacities or quotas");
    await choose(page, "Column with the capacity", "Class size");
    await expectPlan(page, ["Chess", "Art"]);
    await drop(page, { "m (1).csv": files["m (1).csv"] });
    await press(page, "Newer choices");
    await expectPlan(page, ["Art", "Chess"]);
    await expectSameAsCommand(page, files);
    for (const place of ["Chess", "Art"]) {
      await page.getByRole("button", { name: "Zoë" }).last().click();
      await press(page, `Pin ${place}`);
      await expectPlan(page, [place, place === "Art" ? "Chess" : "Art"]);
    }
  });

  test("an earlier plan is kept to", async () => {
    const earlier = "Name,place\nAda,Art\nBen,Chess\nDee,Drama";
    const page = await open("#assign");
    await drop(page, SCHOOL);
    await page
      .locator(".menu [type=file]")
      .setInputFiles({ name: "plan.csv", mimeType: "text/csv", buffer: Buffer.from(earlier) });
    await expectPlan(page, ["Art", "Chess", "Drama", "Drama"]);
    await expectSameAsCommand(page, { ...SCHOOL, "plan.csv": earlier });
  });

  test("a conflict names its quotas, and offers the best partial plan", async () => {
    const page = await open("#assign=crowded");
    await expectText(
      page,
      "[aria-label='The quotas in conflict']",
      /place Robotics.*at most 8.*line 2 of clubs/,
    );
    await press(page, "Show the best partial plan");
    await expectText(page, ".verdict", "70 of 74 people have a place");
    expect((await rowsOf(page, "Who goes where")).filter((row) => row[1] === "No place")).toHaveLength(4);
    await expectSameAsCommand(page, {});
  });

  test("the work outlives a bad file, a wrong file and a visit to another page", async () => {
    const page = await open("#assign");
    await drop(page, SCHOOL);
    await expectText(page, ".verdict", "least total rank, 5");
    await drop(page, { "scan.pdf": "%PDF-1.4\n\0\0" });
    await expectText(page, "[role=alert]", /nothing has changed.*scan\.pdf: /);
    await drop(page, { "other.csv": "who,where,score\nA,x,oops" });
    await press(page, "Choices for another job");
    await expectText(page, ".verdict", 'other.csv: line 2: "score" must be a number');
    await press(page, "Undo");
    await page.getByRole("link", { name: "Networks" }).click();
    await expectText(page, "h2", "Plan a network");
    await page.getByRole("link", { name: "Assign" }).click();
    await expectText(page, ".verdict", "least total rank, 5");
  });
});
