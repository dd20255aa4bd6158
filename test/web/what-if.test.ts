import { expect, test } from "vitest";
import { kieswet } from "../support/command.ts";
import { golden } from "../support/data.ts";
import { column, download, openTab, press, settled, shows, textOf, visit, withBrowser } from "./visit.ts";

withBrowser();

/** Largest averages, one seat at a time, among the lists with at least 3% of the votes. */
function overThreePercent({ lists, seats }) {
  const total = lists.reduce((sum, { votes }) => sum + votes, 0);
  const rows = lists.filter(({ votes }) => 100 * votes >= 3 * total).map((list) => ({ ...list, won: 0 }));
  for (let seat = 0; seat < seats; seat++) {
    rows.reduce((best, row) => (row.votes * (best.won + 1) > best.votes * (row.won + 1) ? row : best)).won++;
  }
  return Object.fromEntries(rows.map(({ name, won }) => [name, String(won)]));
}

test("set a 3% threshold on the Tweede Kamer of 2023, and see the same scenario at its address in a new tab", async () => {
  const { election } = golden("national").find(({ id }) => id === "tk-2023");
  const page = await visit("election=tk-2023");
  await page.getByLabel("Threshold").pressSequentially("3%");
  await shows(page, ".headline", "what-if: a threshold of 3% of the votes");

  const tab = await openTab(page.url());
  for (const shown of [page, tab]) {
    expect(await shown.getByLabel("Threshold").inputValue()).toBe("3%");
    expect(await column(shown, "Seats")).toMatchObject({ ...overThreePercent(election), DENK: "0" });
    expect(await column(shown, "Change")).toMatchObject({ DENK: "−3", JA21: "−1" });
    // Officially five lists under 3% had 3 seats, Volt had 2 and JA21 had 1.
    expect(await textOf(shown, ".verdict")).toContain("18 seats change hands");
  }
  const report = await download(tab, "Download the report");
  expect(report).toEqual({ name: "tk-2023-what-if.html", text: expect.stringContaining("threshold of 3%") });
  await press(tab, "Back to the law");
  await shows(tab, ".headline", "All 150 seats follow");
});

test("votes, seats, method and combinations each change the result, and survive a reload", async () => {
  const page = await visit("election=gr-2022-texel");
  await page.getByLabel("Votes for D66").fill("-11");
  await shows(page, ".headline", "other votes");
  expect(await column(page, "Change")).toMatchObject({ D66: "−1", VVD: "+1" });
  await page.getByLabel("Votes for D66").fill("1,381");
  await page.getByLabel("Number of seats").fill("21");
  await page.getByLabel("Method").selectOption("webster");
  await page.getByLabel("Combination of CDA").selectOption("A");
  await page.getByLabel("Combination of VVD").selectOption("A");
  await shows(
    page,
    ".headline",
    /21 seats, the Webster .* method, .*list combinations allowed, no majority rule.*, other votes/,
  );
  const before = await textOf(page, "main");
  expect((await column(page, "Votes")).D66).toBe("1,381");
  expect(await page.locator(".hemicycle > svg .dot").count()).toBe(21);
  await page.reload();
  expect(await textOf(await settled(page), "main")).toBe(before);
});

test("a mistyped rule gets the message of the command line, and what was typed stays", async () => {
  const page = await visit("election=gr-2022-texel");
  await page.getByLabel("Threshold").fill("three");
  await shows(page, "[role=alert]", '"three"');
  const [field, message] = (await textOf(page, "[role=alert]")).split(/(?<=^\w+): /);
  expect(field).toBe("Threshold");
  expect(kieswet(["allocate", "gr-2022-texel", "--threshold", "three"]).stderr).toContain(message);
  expect(await page.locator("#downloads").count()).toBe(0);
  await page.reload();
  await shows(page, "[role=alert]", '"three"');
  expect(await page.getByLabel("Threshold").inputValue()).toBe("three");
  await page.getByLabel("Threshold").fill("");
  await shows(page, ".headline", "All 15 seats follow");
});

test("a long calculation shows that it is busy, and a newer one does not wait for it", async () => {
  const page = await visit("election=tk-2023");
  await page.getByLabel("Method").selectOption("quota");
  await page.getByLabel("Number of seats").fill("500");
  await expect.poll(() => textOf(page, ".headline"), { timeout: 60_000 }).toContain("500 seats");
  await page.locator("#margins").getByRole("progressbar").waitFor();
  const busy = page.workers();
  await press(page, "Back to the law");
  await shows(page, ".headline", "All 150 seats follow");
  await expect.poll(() => busy.some((worker) => !page.workers().includes(worker)), { timeout: 60_000 }).toBe(true);
});

test("Back undoes one change, not one key, and leaves the language", async () => {
  const page = await visit("election=tk-2023");
  await page.getByLabel("Threshold").pressSequentially("2.5%");
  await page.getByLabel("Number of seats").pressSequentially("200");
  await page.getByLabel("Method").selectOption("webster");
  await press(page, "Nederlands");
  const fields = () => page.$$eval(".rules :is(input, select)", (all) => all.map(({ value }) => value));
  for (const expected of [
    ["2.5%", "200", "kieswet"],
    ["2.5%", "", "kieswet"],
    ["", "", "kieswet"],
  ]) {
    await page.goBack();
    await expect.poll(fields).toEqual(expected);
  }
  await shows(page, ".headline", "Alle 150 zetels volgen");
  await page.getByLabel("Kiesdrempel").fill("geen");
  await shows(page, ".headline", "geen kiesdrempel");
});

test("the fields show the rules in force", async () => {
  const page = await visit("election=tk-2012");
  const shown = async () => [
    await (await settled(page)).getByLabel("Threshold").getAttribute("placeholder"),
    (await page.$$eval(".what-if select", (all) => all.map(({ value }) => value))).some((value) => value !== "-1"),
  ];
  expect(await shown()).toEqual(["a threshold of the quota", true]);
  await page.getByLabel("Method").selectOption("webster");
  expect(await shown()).toEqual(["no threshold", false]);
});

test("a lot that is recorded in a what-if does not reach the real result", async () => {
  const page = await visit("election=gr-2026-roermond&lot=&threshold=1%25");
  await press(page, "CDA");
  await shows(page, ".verdict", "CDA was drawn");
  await page.getByLabel("Threshold").fill("");
  await shows(page, ".verdict", "A lot is needed");
});

test("on a phone a field stays where it is, and stays on show, while it is typed in", async () => {
  const page = await visit("election=tk-2023");
  await page.setViewportSize({ width: 360, height: 740 });
  const field = page.locator(".what-if input").last();
  const label = await field.getAttribute("aria-label");
  await field.click();
  const { y } = await field.boundingBox();
  for (const key of ["2", "9", "Backspace", "Backspace"]) {
    await page.keyboard.press(key);
    await settled(page);
    expect(Math.abs((await page.getByLabel(label).boundingBox()).y - y)).toBeLessThan(2);
    if (key === "9") expect(await textOf(page, ".hint")).toBe("29 in all. For 29 more, type +29.");
  }
  expect(await textOf(page, "[role=tab]")).toMatch(/^1 \p{L}{2}/u);
});
