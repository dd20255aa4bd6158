import { describe, expect, test } from "vitest";
import { readEvents } from "../../src/formats/events.ts";
import { readProvinceFigures } from "../../src/formats/province-figures.ts";
import { sourceOf } from "../../src/formats/source.ts";
import { succession } from "../../src/index.ts";
import { workbook } from "./tables/support.ts";

const populations = (content) => readProvinceFigures(sourceOf("in", content), "populations");
const said = ({ notices }) => notices.map(({ text }) => text.en).join();
const ROWS = "Groningen;596163\nDrenthe;502051";
const SHEET = [
  ["Provincie", "Stemwaarde", "Inwoners"],
  ["Groningen", 139, 596163],
  ["Drenthe", 117, 502051],
];

describe("populations and vote values", () => {
  test.each([
    [ROWS, /^$/],
    ['{ "Groningen": 596163, "Drenthe": 502051 }', /^$/],
    ["Groningen 596.163\nDrenthe: 502.051", /^$/],
    ["Provincie Inwoners\nGroningen 596163\nDrenthe 502051", /Provincie Inwoners/],
    [`Bevolking 2023\nProvincie;Aantal inwoners\n${ROWS}\nTotaal;1098214\nBron: CBS`, /Totaal.*Bevolking 2023.*CBS/],
    [`${ROWS}\nNederland;1098214`, /Nederland/],
    ["Groningen (PV);596163\nDrenthe (PV);502051", /^$/],
    ["Provincie;Inwoners per km2;Inwoners\nGroningen;257;596163\nDrenthe;191;502051", /per km2/],
    [`Provincie;2023\n${ROWS}`, /Provincie 2023/],
    ["Provinciecode,Provincie,Inwoners\nPV20,Groningen,596163\nPV22,Drenthe,502051", /"Provinciecode"/],
    [workbook({ Notes: [["Read me"]], Figures: SHEET }), /"Stemwaarde", "Notes"/],
  ])("are read, and what is left out is named (%#)", async (content, unused) => {
    const found = await populations(content);
    expect(found.figures).toEqual({ Groningen: 596163, Drenthe: 502051 });
    expect(said(found)).toMatch(unused);
  });

  test("each come from their own column", async () => {
    const { figures } = await readProvinceFigures(sourceOf("in.xlsx", workbook({ Figures: SHEET })));
    expect(figures).toEqual({ Groningen: 139, Drenthe: 117 });
  });

  test.each([
    ["Provincie;Stemwaarde\nGroningen;139", /line 1: .* other figures/],
    ["Provincie;Inwoners 2019;Inwoners 2023\nGroningen;1;2", /"Inwoners 2019" and "Inwoners 2023"/],
    ["Groningen;139;596163", /line 1: .* one whole number/],
    ["Groningen;#N/A\nDrenthe;502051", /line 1: "#N\/A"/],
    [`${ROWS}\nProvincie Drenthe;5`, /twice/],
    [workbook({ 2019: SHEET, 2023: SHEET }), /"2019" and "2023"/],
    ["Groningen;1\n".repeat(2000), /1,000 provinces/],
  ])("are refused (%#)", async (content, message) => {
    await expect(populations(content)).rejects.toThrow(message);
  });
});

describe("events", () => {
  test("are read from a workbook with a title and another column", async () => {
    const rows = [["Mutaties"], ["Gebeurtenis", "Lijst", "Naam", "Reden"], ["ontslag", "A", "Berg", "verhuisd"]];
    const found = await readEvents(sourceOf("in.xlsx", workbook({ Events: rows })));
    expect(found.events).toEqual([{ event: "leaves", list: "A", candidate: "Berg" }]);
    expect(said(found)).toMatch(/"Mutaties", "Reden"/);
  });

  test.each([
    ["", /It is empty. Give one table with the headings event/],
    ["ontslag;A;Berg\nGebeurtenis;Lijst;Naam\nontslag;A;Bos", /line 1: This event stands above the headings/],
  ])("%j is refused", async (text, message) => {
    await expect(readEvents(sourceOf("in.csv", text))).rejects.toThrow(message);
  });

  test("2,000 of them on a list of 20,000 candidates are answered", () => {
    const candidates = Array.from({ length: 20_000 }, (_, at) => ({
      id: `${at + 1}`,
      name: `Jansen, nummer ${at + 1}`,
      votes: at === 0 ? 90_000 : 0,
    }));
    const election = { body: "gemeenteraad", seats: 9, lists: [{ id: "A", candidates }] };
    const events = candidates.slice(0, 2000).map(({ id }, at) => ({
      event: at < 1900 ? "waives" : "dies",
      list: "A",
      candidate: `jansen ${at < 1900 ? 5000 + at : Number(id) - 1900}`,
    }));
    // The first hundred have died, so the next nine sit.
    expect(succession(election, events).members.A).toEqual(candidates.slice(100, 109).map(({ id }) => id));
  });
});

test("34 MB of any of them is refused by the limit of a table", async () => {
  const source = sourceOf("in.csv", "Groningen;596163\n".repeat(2_000_000));
  for (const read of [readEvents, readProvinceFigures])
    await expect(read(source)).rejects.toThrow(/characters in a table/);
});
