import { expect, test } from "vitest";
import { kieswet } from "../support/command.ts";
import { allGolden } from "../support/data.ts";
import {
  column,
  download,
  officialColumn,
  openTab,
  press,
  settled,
  shows,
  textOf,
  visit,
  withBrowser,
} from "./visit.ts";

withBrowser();

const cases = new Map(allGolden().map((found) => [found.id, found]));

test("it opens on a real election, with the verdict and every seat", async () => {
  const page = await visit();
  expect(await textOf(page, "h1")).toBe("Tweede Kamer 2025");
  expect(await textOf(page, ".headline")).toBe("All 150 seats follow from the votes.");
  expect(await page.locator(".hemicycle > svg .dot").count()).toBe(150);
  await page
    .locator("#seats")
    .getByRole("button", { name: /more lists/ })
    .click();
  expect(await column(page, "Seats")).toEqual(officialColumn(cases.get("tk-2025")));
});

test("find Texel 2022, step through its residual seats by keyboard, and download the report", async () => {
  const page = await visit();
  await page.keyboard.press("Tab");
  await page.keyboard.type("texel 2022");
  await page.keyboard.press("Enter");
  await shows(page, "h1", "Gemeenteraad Texel 2022");
  expect(await column(page, "Seats")).toEqual(officialColumn(cases.get("gr-2022-texel-candidates")));
  expect(await page.locator(".hemicycle > svg .residual").count()).toBe(4);

  // The quota is 7415/15 = 494 5/15. These are 1451, 381, 799 and 1275 votes, less 2, 0, 1 and 2 quotas.
  const winners = [/Arbeid .* 462 5\/15/, /D66 .* 381/, /CDA .* 304 10\/15/, /GROENLINKS .* 286 5\/15/];
  for (const [index, winner] of winners.entries()) {
    await shows(page, "#contest .lead", `Residual seat ${index + 1} goes to`);
    expect(await textOf(page, ".contest .wins")).toMatch(winner);
    expect(await textOf(page, "#contest h3")).toMatch(/article P 8.1/i);
    await page.keyboard.press("ArrowRight");
  }
  await page.getByRole("tab", { selected: true }).focus();
  await page.keyboard.press("ArrowLeft");
  await shows(page, "[role=tab]:focus[aria-selected=true]", "3 CDA");
  await page.keyboard.press("Home");
  await shows(page, "#contest .lead", "Residual seat 1");

  const report = await download(page, "Download the report");
  expect(report.name).toBe("gr-2022-texel-candidates.html");
  expect(report.text).toContain("Gemeenteraad Texel 2022");
  expect(report.text).toBe(kieswet(["explain", "gr-2022-texel-candidates", "--format", "html"]).stdout);

  await page.goBack();
  await shows(page, "h1", "Tweede Kamer 2025");
});

test("the trace and the table are those of the command line", async () => {
  const page = await visit("election=gr-2022-texel&lang=nl");
  const trace = await download(page, "Download het rekenspoor");
  expect(JSON.parse(trace.text).trace).toEqual(kieswet(["allocate", "gr-2022-texel", "--json"]).json[0].trace);
  const table = await download(page, "Download de tabel");
  expect(table.text).toContain("1;Texels Belang;1553;20,94;3;3;0;1\r\n");
});

test("margins say how near each list was", async () => {
  const page = await visit("election=gr-2022-texel");
  // With 370 votes D66 is under 75% of the quota (7404/15 × 3/4 = 370.2); with 371 it is not.
  expect(await textOf(page, ".margins tbody tr:last-child")).toContain("D66 −11");
  expect(await textOf(page, "#margins .lead")).toMatch(/11 votes from D66/);
});

test("open Roermond 2026 without its lot, see both outcomes at one half, and record the lot", async () => {
  const page = await visit("election=gr-2026-roermond");
  await press(page, "Open without the lot");
  await shows(
    page,
    ".outcomes",
    /^Chance 1\/2 .*CDA 3 seats .*Dieren 0 seats Chance 1\/2 .*CDA 2 seats .*Dieren 1 seat$/,
  );
  expect(await column(page, "Seats")).toMatchObject({ CDA: "2–3", "Partij voor de Dieren": "0–1", VVD: "3" });
  expect(await page.locator(".hemicycle > svg .open").count()).toBe(1);
  await page.getByRole("tab", { name: "6 By lot" }).click();
  await shows(page, "#contest .lead", "A lot is needed");
  expect(await page.locator(".contest .wins, #downloads").count()).toBe(0);

  await press(page, "CDA");
  await shows(page, ".headline", "does not follow");
  await press(page, "Open without the lot");
  await press(page, "Partij voor de Dieren");
  await shows(page, ".headline", "All 33 seats follow from the votes.");
  await page.reload();
  await shows(page, ".verdict", "Partij voor de Dieren was drawn");
  expect(await column(page, "Seats")).toEqual(officialColumn(cases.get("gr-2026-roermond")));
});

test("a mismatch shows the official seats beside the computed ones, and a possible cause", async () => {
  const page = await visit("election=tk-2012-totals");
  expect(await textOf(page, ".verdict")).toMatch(/does not follow.*combination may have been left out/);
  expect(await textOf(page, ".lists mark")).toContain("≠ 38");
});

test("the page follows the browser's language, until the reader picks one", async () => {
  const page = await openTab((await visit("election=gr-2022-texel")).url(), "nl-NL");
  expect(await textOf(page, ".headline")).toBe("Alle 15 zetels volgen uit de stemmen.");
  expect((await column(page, "Stemmen"))["Texels Belang"]).toBe("1.553");
  expect(await page.getAttribute("html", "lang")).toBe("nl");
  await press(page, "English");
  await page.reload();
  expect((await column(await settled(page), "Votes"))["Texels Belang"]).toBe("1,553");
  expect(await page.getAttribute("html", "lang")).toBe("en");
});

test.for([
  ["election=nowhere", 'No bundled election has the id "nowhere"'],
  ["data=H4sIAAAA", "damaged or cut short"],
  ["opened=abc&item=1", "no longer open"],
])("the address #%s says what is wrong with it", async ([place, message]) => {
  expect(await textOf(await visit(place), "[role=alert]")).toContain(message);
});

test.for([
  ["ps-2019-utrecht", 49, 1],
  ["ps-2015-utrecht", 49, 0],
  ["kc-2023-niet-ingezetenen", 25, 0],
])(
  "%s follows from its votes, and leads to the Eerste Kamer only with all twelve provinces",
  async ([id, seats, links]) => {
    const page = await visit(`election=${id}`);
    expect(await textOf(page, ".headline")).toBe(`All ${seats} seats follow from the votes.`);
    expect(
      await page
        .locator(".verdict")
        .getByRole("button", { name: /Eerste Kamer/ })
        .count(),
    ).toBe(links);
  },
);
