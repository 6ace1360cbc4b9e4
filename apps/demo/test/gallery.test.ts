import { expect, test } from "vitest";
import { expectText, inBrowser, press } from "./browser.js";

inBrowser("the gallery", (open) => {
  test("a street is fixed, turned and closed, by mouse and by keyboard", async () => {
    const page = await open("");
    await expectText(page, ".verdict", "all 16 open streets");
    const bridge = page.getByRole("button", { name: "Inn to Dock" });
    await bridge.click();
    await expectText(page, ".link.fixed title", "fixed towards Dock");
    await bridge.press("Enter");
    await expectText(page, ".link.fixed title", "fixed towards Inn");
    await page.keyboard.press("Space");
    await expectText(page, ".verdict", "need a way in and a way out");
    await expectText(page, ".shortfall", "2 needed > 1 possible");
    await expectText(page, ".link.lit title", /^Church to Station: free$/);
    await press(page, "Reset");
    await expectText(page, ".verdict", "Everyone can get everywhere");
  });

  test("a quota fails one place below what its applicants need", async () => {
    const page = await open("#quotas");
    await expectText(page, ".verdict", "6 of the 8 students");
    const quota = page.getByLabel("Science, at most");
    await quota.fill("2");
    await expectText(page, ".verdict", "Students A, B and C need 3 places");
    await expectText(page, ".region-label.lit", /^Science: 1 to 2$/);
    await quota.press("ArrowRight");
    await expectText(page, ".verdict", "Everyone has a place");
  });

  test("the relays carry 15 channels and not 16, until a mast is upgraded", async () => {
    const page = await open("#relay");
    await expectText(page, ".verdict", "15 channels get through");
    await page.getByLabel("The city needs").fill("16");
    await expectText(page, ".shortfall", "16 needed > 15 possible");
    await page.getByLabel("Hill mast").fill("5");
    await expectText(page, ".verdict", "16 channels get through");
  });

  test("a floor may reach its ceiling, but not pass it", async () => {
    const page = await open("#shifts");
    await page.getByLabel("Mon–Tue floor").fill("17");
    await expectText(page, ".chart", "Mon–Tue: 17 ≥ 17");
    await page.getByLabel("Mon–Tue floor").fill("18");
    await expectText(
      page,
      ".verdict",
      "Mon–Tue needs at least 18 hours, but any 2 days may have at most 17.",
    );
  });

  test("the rainbow tree is lost with the last violet link", async () => {
    const page = await open("#rainbow");
    await expectText(page, ".verdict", "There is a rainbow tree");
    expect(await page.getByRole("button", { name: "in the tree" }).count()).toBe(5);
    await page.getByRole("button", { name: "D to F: violet" }).click();
    await expectText(page, ".shortfall", "5 needed > 4 possible");
  });

  test("an example opens in the editor as it stands", async () => {
    const page = await open("#streets");
    await press(page, "Close a bridge");
    await expectText(page, ".verdict", "No one-way plan works");
    await page.getByRole("link", { name: "Open it in the editor" }).click();
    await expectText(page, ".verdict", "Infeasible");
    await expectText(page, ".cm-content", '"orientation"');
  });

  test("every page fits a phone, and the theme can be switched", async () => {
    const page = await open("", { viewport: { width: 340, height: 700 }, colorScheme: "dark" });
    await expectText(page, "nav", "Your problem");
    for (const tab of await page.locator("nav a").all()) {
      await tab.click();
      await expectText(page, "nav [aria-current]", await tab.innerText());
      await page.locator(".picture").first().waitFor();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    }
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const dark = await background();
    await press(page, "light and dark");
    expect(await background()).not.toBe(dark);
  });
});

inBrowser("the stepper", (open) => {
  test("it goes forwards and back, through all three kinds of arrow", async () => {
    const page = await open("#steps");
    await expectText(page, ".verdict", "Send 2 along Spring → Pump → Elm");
    await expectText(page, "section", "{Spring, Well} is at its min");
    await page.getByLabel("Step", { exact: true }).fill("4");
    await expectText(page, "ol", /jumping.*forward.*backward/);
    for (const kind of ["jumping", "backward"])
      expect(await page.locator(`.picture .${kind}.lit`).count()).toBe(1);
    await press(page, "Next");
    await expectText(page, ".verdict", "No excess is left");
    await press(page, "Back");
    await expectText(page, ".transport", "Step 4 of 5");
  });

  test("it ends at a bottleneck, or at a maximum", async () => {
    const page = await open("#steps");
    for (const [preset, first, ending] of [
      ["A bottleneck", "is narrow", "An excess of 1 can reach only Spring, Well and Tower"],
      ["The most on one arc", "How much", "the most on"],
    ]) {
      await press(page, preset);
      await expectText(page, ".aside", first);
      await page.getByLabel("Step", { exact: true }).press("End");
      await expectText(page, ".verdict", ending);
    }
  });
});
