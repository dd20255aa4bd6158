import { SaxesParser } from "saxes";
import { describe, expect, test } from "vitest";
import { Batch } from "../../../src/analysis/simulate/batch.ts";
import { simulateDraws } from "../../../src/analysis/simulate/draws.ts";
import { simulate } from "../../../src/analysis/simulate/simulate.ts";
import { sweep } from "../../../src/analysis/simulate/sweep.ts";
import { bundledCase } from "../../../src/formats/bundled/cases.ts";
import { sweepChart, timelineChart } from "../../../src/report/charts/measures.tsx";
import { comparisonChart, distributionChart } from "../../../src/report/charts/one-election.tsx";
import { framed, shortName } from "../../../src/report/charts/svg.tsx";
import { formatChance } from "../../../src/report/simulation/labels.ts";
import { Voice } from "../../../src/report/voice.ts";
import { launchBrowser, needsBrowser } from "../../support/browser.ts";
import { electionOf } from "../../support/data.ts";

const MARKUP = '<script>"&]]></script>';
const tk2021 = bundledCase("tk-2021").election;
const names = [MARKUP, "\u0000\ud800\uffff", "W".repeat(3000)];
const hostile = {
  ...electionOf(10, []),
  name: MARKUP,
  lists: names.map((name, at) => ({ id: `${at}`, name, votes: 50 - 15 * at })),
};

/** Every kind of chart, for one election. */
async function chartsOf(election, voice) {
  const [title, reforms, coalition] = [
    election.name ?? "",
    [{ name: MARKUP, threshold: "5%" }],
    [election.lists[0].id],
  ];
  const swept = (typed) => {
    const [values, batch] = [sweep(typed), new Batch()];
    const simulation = simulate(election, values.reforms);
    batch.add(election, simulation);
    return sweepChart({ sweep: values, ...batch.total, simulation, notes: [] }, voice);
  };
  const batch = new Batch();
  for (const other of [{ date: "2018-03-21" }, { date: "2022-03-16" }, { date: "2019-03-20", body: "waterschap" }]) {
    batch.add({ ...election, ...other }, simulate(election, reforms));
  }
  return [
    comparisonChart(simulate(election, [...reforms, "seats-250"], { coalition }), voice),
    distributionChart(await simulateDraws(election, reforms, { draws: 50, coalition }), voice),
    swept("threshold=0..100%:25"),
    swept("method=hare,adams"),
    timelineChart({ periods: batch.periods, labels: [MARKUP], notes: [] }, voice),
  ].map((chart) => framed(voice, title, chart, []));
}

/** Throws on anything that is not well-formed XML. */
function elementsOf(svg) {
  const [parser, elements] = [new SaxesParser(), []];
  parser.on("opentag", ({ name, attributes }) => elements.push({ name, ...attributes, text: "" }));
  parser.on(
    "text",
    (text) => elements.length > 0 && Object.assign(elements.at(-1), { text: elements.at(-1).text + text.trim() }),
  );
  parser.write(svg).close();
  return elements;
}

describe.each([
  ["hostile names", hostile],
  ["a tie", electionOf(1, [5, 5])],
  ["one list", electionOf(1, [1])],
])("with %s", (_, election) => {
  test("every chart is plain, described SVG with a place for everything", async () => {
    for (const svg of await chartsOf(election, new Voice("en"))) {
      const elements = elementsOf(svg);
      expect(elements.slice(0, 3)).toMatchObject([
        { role: "img" },
        { name: "title", text: election.name ?? "" },
        { name: "desc" },
      ]);
      expect(
        elements.filter(({ name }) => !/^(svg|title|desc|g|text|tspan|rect|line|path|circle)$/.test(name)),
      ).toEqual([]);
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    }
  });
});

test("bars are as long as their seats, and a change is also written out", () => {
  // 5, 3 and 2 seats become 6, 4 and 0.
  const voice = new Voice("en");
  const chart = comparisonChart(simulate(electionOf(10, [50, 31, 19]), { threshold: "20%" }), voice);
  const elements = elementsOf(framed(voice, "", chart, []));
  const bars = elements.filter(({ name, y }) => name === "rect" && Number(y) > 0).map(({ width }) => Number(width));
  expect(bars.map((width) => Math.round((50 * width) / bars[0]) / 10)).toEqual([5, 3, 2, 5, 1, 3, 1, 2]);
  expect(elements.filter(({ name }) => name === "tspan").map(({ text }) => text)).toEqual(["+1", "+1", "−2"]);
});

test("a joint list keeps all its parties in a short name", () => {
  expect(shortName("GROENLINKS / Partij van de Arbeid (PvdA)", 200)).toBe("GROENLINKS / PvdA");
});

test("a chance is never rounded to a certainty", () => {
  const chances = [0, 1, 2500, 9999, 10_000].map((draws) => formatChance(draws, 10_000, new Voice("nl")));
  expect(chances).toEqual(["0%", "<0,1%", "25,0%", ">99,9%", "100%"]);
});

test("in a browser no text leaves its chart or runs into other text", async (context) => {
  needsBrowser(context);
  const charts = [
    await chartsOf(tk2021, new Voice("en")),
    await chartsOf(tk2021, new Voice("nl")),
    await chartsOf(hostile, new Voice("nl")),
  ];
  const browser = await launchBrowser();
  context.onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent(charts.flat().join(""));
  const faults = await page.$$eval("svg", (all) =>
    all.flatMap((svg) => {
      const frame = svg.getBoundingClientRect();
      const texts = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
      const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
      const faulty = ([, box], at) =>
        box.left < frame.left || box.right > frame.right || texts.slice(at + 1).some(([, other]) => meet(box, other));
      return texts.filter(faulty).map(([content]) => content);
    }),
  );
  expect(faults).toEqual([]);
});
