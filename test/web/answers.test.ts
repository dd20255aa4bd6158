import { expect, test } from "vitest";
import { PROVINCES } from "../../src/model/rules/published-vote-values.ts";
import { kieswet } from "../support/command.ts";
import { golden, needsPublished, published } from "../support/data.ts";
import { column, download, drop, duinwijk, fileWith, press, shows, textOf, visit, withBrowser } from "./visit.ts";

withBrowser();

async function inDuinwijk() {
  const page = await visit();
  await drop(page, ...["Telling", "Resultaat", "Kandidatenlijsten", "Verkiezingsdefinitie"].map(duinwijk));
  await shows(page, "h1", "Duinwijk");
  return page;
}

test("an election on list totals offers nothing that needs candidates or stations", async () => {
  const page = await visit("election=gr-2022-texel");
  expect(await textOf(page, ".contents")).toBe(
    "Residual seats How close it was Gains and losses Coalition What if Downloads Open with the candidates",
  );
});

test("the checks, the recount question and who was elected out of order", async () => {
  const page = await inDuinwijk();
  expect(await textOf(page, ".checks .passed b")).toBe("Files House-size Sums Names Seats Members Preference");
  expect(await textOf(page, "#recount")).toMatch(/No seat is at stake: .*3 too many and 2 too few.*De Vuurtoren/);
  // Fokker, sixth on a list with five seats, has 185 votes: more than half the quota of 2845/11.
  expect(await textOf(page, ".members li:has(.star)")).toBe("Fokker, F.★ in place of Esser, E. 185");
  expect((await download(page, "Download the findings")).text).toContain("unexplained-difference");
});

test("a death before the count changes a member, and the verdict follows", async () => {
  const page = await inDuinwijk();
  await page.click(".deceased summary");
  await page.locator(".deceased").getByLabel("Candidate").selectOption({ label: "6. Fokker, F." });
  await press(page, "Mark as deceased");
  await shows(page, ".verdict", /does not follow.*deceased \(P 19a\): Fokker/);
  expect(await textOf(page, ".members")).toMatch(/Esser/);
  await press(page, "Remove Fokker, F. (Duinwijk Vooruit)");
  await shows(page, ".headline", "all 11 members follow");
});

test("an event gives an appointment with its reasons, and can be edited, while an impossible one is not stored", async () => {
  const page = await inDuinwijk();
  await page.locator("#next").getByLabel("Date", { exact: true }).fill("01-09-2026");
  await press(page, "Add the event");
  await shows(page, "#next .blocks li", /^1 September 2026. Akker, A.*Esser, E.*W 1/);
  await press(page, "Add the event");
  await shows(page, "#next form [role=alert]", /Akker.*is not a member/);
  expect(await page.locator("#next .entered li").count()).toBe(1);
  expect(await page.locator("#next").getByLabel("Date", { exact: true }).inputValue()).toBe("");
  await page.getByRole("button", { name: /^Edit 1/ }).click();
  await page.locator("#next").getByLabel("Date", { exact: true }).fill("02-09-2026");
  await press(page, "Save event 1");
  await shows(page, "#next .blocks li", /^2 September 2026. Akker, A.*Esser/);
  expect((await download(page, "Download the reasoning")).text).toContain("2 September 2026. Akker");
  await page.context().grantPermissions(["clipboard-write", "clipboard-read"]);
  await press(page, "Copy the reasoning");
  await shows(page, "#next [role=status]", "Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await textOf(page, "#next .blocks li"));
});

test("lists are split and joined by choosing them, beside a join that was typed", async () => {
  const page = await visit("senate=2019&merge=FNP,PVZ=OSF");
  await page.locator("summary", { hasText: "Joint lists that part" }).click();
  const brabant = page.locator("option", { hasText: /Noord-Brabant: .*SGP/ });
  await page.getByLabel("List to split").selectOption(await brabant.getAttribute("value"));
  await page.getByLabel("Members for 1").selectOption("1");
  await press(page, "Split the list");
  await shows(page, "#provinces .entered", /Split: .* in Noord-Brabant.*Joined: FNP \+ PVZ as OSF/);
  await page.locator("summary", { hasText: "Parties that vote together" }).click();
  for (const party of ["CDA", "VVD"])
    await page.getByRole("checkbox", { name: party, exact: true }).and(page.locator("#provinces *")).check();
  await press(page, "Join them");
  await shows(page, "table.lists", "CDA + VVD");
});

test("the Senate of 2019 is that of the command, from the bundled provinces and from files", async () => {
  const { election, seats } = kieswet(["senate", "ps-2019-*", "--json"]).json[0];
  const expected = Object.fromEntries(
    election.lists.flatMap(({ id, name }) => (seats[id] ? [[name, String(seats[id])]] : [])),
  );
  const page = await visit("senate=2019");
  expect(await textOf(page, ".headline")).toContain("A calculation, not a result");
  expect(await column(page, "Seats")).toMatchObject(expected);

  const provinces = golden("provinces").map((found) => fileWith(`${found.id}.json`, JSON.stringify(found)));
  await drop(page, ...provinces.slice(1));
  await press(page, "What this means for the Eerste Kamer");
  await shows(page, "[role=alert]", /Drenthe.*Accept a partial count/);
  await drop(page, provinces[0]);
  await shows(page, "h1", "Drenthe");
  await page.goBack();
  await shows(page, ".headline", "A calculation");
  expect(await column(page, "Seats")).toMatchObject(expected);
});

test("the Senate of a later year asks for its vote values", async () => {
  const later = golden("provinces").map(({ id, election }) =>
    fileWith(`${id}-later.json`, JSON.stringify({ ...election, date: "2027-03-17" })),
  );
  const page = await visit("");
  await drop(page, ...later);
  await press(page, "What this means for the Eerste Kamer");
  await shows(page, "[role=alert]", /vote value of Groningen is not known for 2027/);
  await page.getByLabel("Vote values").fill(PROVINCES.map((name) => `${name};100`).join("\n"));
  await press(page, "Calculate again");
  await shows(page, "main", /57,000/); // 570 members
});

test("both proposals are set beside the law, with their assumptions", async () => {
  const page = await visit("election=tk-2021-candidates&proposal=regional");
  await shows(page, "#proposals", /seats by province.*Zuid-Holland.*these are assumptions/);
  await page.getByLabel("Proposal").selectOption("list-vote");
  await page.getByLabel("Share for the list").fill("200%");
  await shows(page, "#proposals [role=alert]", /^Share for the list: /);
  await page.getByLabel("Share for the list").fill("50%");
  await shows(page, "#proposals", /50% of the first candidate's votes.*New members/);
});

test("the picture says so where it is a what-if", async () => {
  const page = await visit("election=gr-2022-texel&seats=17");
  const { name, text } = await download(page, "Download the picture");
  expect(name).toBe("gr-2022-texel-what-if.svg");
  expect(text).toMatch(/^<svg.*Changed rules, not the law/s);
});

test("in Zevenaar a recount could change a seat", async (context) => {
  needsPublished(context);
  const page = await visit();
  await drop(page, `${published}/gr2022-all.zip`);
  await page.getByLabel("Filter by name").fill("zevenaar");
  await page.locator(".item button").click();
  await shows(page, "#recount", /A recount could change a seat: .*3 too many and 3 too few/);
});
