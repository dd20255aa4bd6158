import { describe, expect, test, vi } from "vitest";
import { answerAllocate } from "../../src/answers/allocate.ts";
import { coalitionOf, previousElection } from "../../src/answers/page/compare.ts";
import { UNCHANGED } from "../../src/answers/page/input.ts";
import { against, count } from "../../src/answers/page/jobs.ts";
import { pack } from "../../src/answers/page/packing.ts";
import { PARTY_TABLE } from "../../src/model/parties-table.ts";
import { onDark } from "../../src/report/charts/colours.ts";
import { Voice } from "../../src/report/voice.ts";
import { advance } from "../../src/web/state/actions.ts";
import { START } from "../../src/web/state/model.ts";
import { searchIn } from "../../src/web/state/search.ts";
import { kieswet } from "../support/command.ts";
import { allGolden, electionOf, golden } from "../support/data.ts";
import { press, shows, textOf, visit, withBrowser } from "./visit.ts";

const all = new Map(
  [...allGolden(), ...golden("unexplained"), ...golden("unexplained-2014")].map((one) => [one.id, one]),
);
vi.stubGlobal("PACKED_ELECTIONS", pack([...all.values()].map((found) => JSON.stringify(found)).join("\n")));
const { findBundled, ON_TOTALS, WHOLE } = await import("../../src/web/state/bundled.ts");

const scenario = (subject, whatIf = {}) => ({
  subject,
  recorded: {},
  whatIf: { ...UNCHANGED, ...whatIf },
  language: "en",
});

test.for([
  ["tk-2025-candidates", "tk-2023"],
  ["tk-2017", "tk-2012"],
  ["tk-2012-totals", "tk-2010"],
  ["tk-1918", undefined],
  ["gr-2026-texel", "gr-2022-texel"],
  ["gr-2018-roermond", "gr-2014-roermond-totals"],
  ["gr-2018-bergen-g0373", "gr-2014-bergen-g0373"],
  ["gr-2022-bergen-g0893", "gr-2018-bergen-g0893"],
  ["gr-2022-midden-groningen", undefined],
  ["er-2023-bonaire", "er-2019-bonaire"],
])("before %s came %s", ([id, previous]) => {
  expect(previousElection(findBundled(id), ON_TOTALS)?.id).toBe(previous);
});

test.for([
  [{ body: "tweede-kamer" }, "tk-2025"],
  [{ body: "tweede-kamer", date: "2025-01-01" }, "tk-2023"],
  [{ body: "gemeenteraad", name: "Gemeenteraad Texel 2022" }, "gr-2018-texel"],
  [{ body: "provinciale-staten", name: "Provinciale Staten Fryslân 2023", date: "2023-03-15" }, "ps-2019-fryslan"],
  [{ body: "gemeenteraad" }, undefined],
])("before own votes for %j came %s", ([facts, previous]) => {
  expect(previousElection({ election: { seats: 9, lists: [], ...facts } }, ON_TOTALS)?.id).toBe(previous);
});

test("the search has an election once, with its candidates, and both ids open their own lists", () => {
  const found = (query) => searchIn(WHOLE, () => "")(query).map(({ id }) => id);
  expect(found("tweede kamer 2023")).toEqual(["tk-2023-candidates"]);
  expect(found("enkhuizen 2022")[0]).toBe("gr-2022-enkhuizen-candidates");
  expect(["tk-2023", "tk-2023-candidates"].map((id) => findBundled(id).election.lists[0].name)).toEqual([
    "PVV (Partij voor de Vrijheid)",
    "VVD",
  ]);
});

test("the change is that of the command, also under a what-if", () => {
  const [, table] = against({
    ...scenario(findBundled("tk-2025"), { threshold: "3%" }),
    other: findBundled("tk-2023"),
  });
  const { stdout } = kieswet(["allocate", "tk-2025", "--against", "tk-2023", "--threshold", "3%", "--json"]);
  const { seats, against: then } = JSON.parse(stdout);
  const { id } = findBundled("tk-2025").election.lists.find(({ name }) => name === "D66");
  expect(then.seats[id]).toBe(9);
  expect(JSON.stringify(table.rows.find((row) => JSON.stringify(row).includes("D66")))).toContain(`+${seats[id] - 9}`);
});

test("a seat that the lot gives to either of two partners is certain, and to one of them is not", () => {
  // The quota is 100: A has 2 seats, and B and C have 1 each and tie for the fifth.
  const election = electionOf(5, [200, 150, 150]);
  const view = count(scenario({ election, origin: "", files: [], notices: [] }));
  const [a, b, c] = election.lists.map(({ id }) => id);
  const told = (lists) => coalitionOf(view, lists).outcome.en;
  expect(coalitionOf(view, [b, c])).toMatchObject({ seats: { least: 3, most: 3 }, needed: 3 });
  expect(told([b, c])).toBe("That is the smallest possible majority.");
  expect(told([a, b])).toBe("That is a majority.");
  expect(told([b])).toBe("That is at least 1 seat short of a majority.");
  const even = count(scenario({ election: electionOf(5, [250, 250]), origin: "", files: [], notices: [] }));
  expect(coalitionOf(even, [a]).outcome.en).toBe("The lot decides whether that is a majority.");
});

test("corrected votes keep the comparison, and the coalition follows its lists by name", () => {
  const read = (state, names) =>
    advance(state, {
      type: "form-read",
      form: state.form,
      lists: names.map((name, at) => ({ id: `${at + 1}`, name })),
    });
  const counted = read(advance(START, { type: "count" }), ["A", "B", "C"]);
  const compared = advance(counted, { type: "set", changes: { against: "tk-2023", coalition: ["1", "3"] } });
  const corrected = advance(advance(compared, { type: "edit", changes: { name: "Poll" } }), { type: "count" });
  expect(read(corrected, ["B", "C"])).toMatchObject({ against: "tk-2023", coalition: ["2"] });
  expect(advance(compared, { type: "open", view: { kind: "bundled", id: "tk-2021" } }).coalition).toBeUndefined();
});

test.for(["tk-2025", "tk-1977", "gr-2026-roermond", "gr-2022-texel"])("%s has the colours of its chart", (id) => {
  const subject = findBundled(id);
  const chart = answerAllocate(subject).chart(new Voice("en"));
  const { rows } = count(scenario(subject));
  const drawn = new Set(
    [...chart.matchAll(/<circle[^>]*stroke="(#\w+)"[^>]*>(?:<\/circle>)?<text/g)].map(([, colour]) => colour),
  );
  const seated = rows.filter(({ seats }) => seats.least > 0).sort((a, b) => b.seats.least - a.seats.least);
  expect(seated.map(({ colours }) => colours.colour)).toEqual([...drawn]);
  const colours = (list) => Object.fromEntries(list.map((row) => [row.id, row.colours]));
  expect(colours(count(scenario(subject, { threshold: "10%" })).rows)).toEqual(colours(rows));
});

test("on a dark page every party's colour has a contrast of 4.5 with black text", () => {
  const linear = (hex) => ((Number.parseInt(hex, 16) / 255 + 0.055) / 1.055) ** 2.4;
  for (const [, colour] of PARTY_TABLE) {
    const [red, green, blue] = onDark(colour).match(/\w\w/g).map(linear);
    expect((0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05) / 0.05).toBeGreaterThan(4.5);
  }
});

describe("in the browser", () => {
  withBrowser();

  test("a comparison and a coalition live in the address, and follow the what-if", async () => {
    const page = await visit("election=tk-2023");
    await press(page, "Compare with Tweede Kamer 2021");
    await shows(page, "#against", /PVV \(Partij voor de Vrijheid\) 37 17 \+20/);
    for (const name of [/^PVV/, /^VVD/, /^Nieuw Sociaal/, /^BBB/])
      await page.getByRole("checkbox", { name }).press("Space");
    await shows(page, "#coalition [role=status]", "88 of the 150 seats. That is a majority.");
    await page.locator("#against").getByRole("combobox").fill("tweede kamer 2017");
    await page.keyboard.press("Enter");
    await page.getByLabel("Threshold", { exact: true }).fill("20%");
    await shows(page, "#coalition [role=status]", "150 of the 150 seats.");
    await page.reload();
    await shows(page, "#against", /PVV \(Partij voor de Vrijheid\) 150 20 \+130/);
    expect(await page.locator("#coalition :checked").count()).toBe(4);

    await visit("election=tk-2023&against=nowhere");
    expect(await textOf(page, "#against [role=alert]")).toContain('the id "nowhere"');
    await press(page, "Open with the candidates");
    await page.locator("#members").waitFor();
  });
});
