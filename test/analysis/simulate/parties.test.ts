import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { coalitionIn } from "../../../src/analysis/simulate/parties.ts";
import { JSON_VOICE } from "../../../src/answers/answer.ts";
import { simulateSeries } from "../../../src/answers/simulate-series.ts";
import { partiesOf, successorOf } from "../../../src/model/parties.ts";
import { NAMED_REFORMS } from "../../../src/model/rules/reforms.ts";
import { renderText } from "../../../src/report/render/text.ts";
import { reformLabel } from "../../../src/report/simulation/labels.ts";
import { kieswet } from "../../support/command.ts";
import { golden } from "../../support/data.ts";

const council = (name, votes) => ({
  name,
  body: "gemeenteraad",
  date: "2018-03-21",
  seats: 10,
  lists: Object.entries(votes).map(([name, votes], at) => ({ id: `L${at}`, name, votes })),
});

// The quota is 100. Under the law the last list of each has a seat by its remainder; a full quota gives it to the first.
const COUNCILS = [
  council("Aa", { VVD: 410, "Lokaal Aa": 300, "Aa Twee": 200, "Socialistische Partij": 90 }),
  council("Bee", { "VVD Bee": 610, "PvdA/Bee Vooruit": 300, SP: 90 }),
  council("Cee", { "ChristenUnie-SGP": 710, VVD: 205, "Cee Anders": 85 }),
];

async function run(settings, elections = COUNCILS) {
  const series = simulateSeries([{ threshold: "quota" }], settings, { voice: JSON_VOICE, cores: 1, showProgress() {} });
  const answers = [];
  for (const election of elections)
    answers.push(await series.answer({ election, origin: "test", files: [], notices: [] }, true));
  const counts = { elections: answers.length, failed: 0 };
  return { answers, closing: series.closing(counts), opening: series.opening(counts) };
}

test("a party's spellings and branches share a row, as local lists do, and no joint list is divided", async () => {
  const [, ...rows] = (await run({ rows: "parties" })).closing.csv(JSON_VOICE);
  expect(rows.map(([party, , ...figures]) => [party, ...figures.slice(0, 8)])).toEqual([
    ["VVD", 3, 12, 14, 2, 0, 2, 0, 0],
    ["Local lists", 3, 9, 8, -1, 1, 0, 0, 1],
    ["ChristenUnie + SGP", 1, 7, 8, 1, 0, 1, 0, 0],
    ["SP", 2, 2, 0, -2, 2, 0, 0, 2],
  ]);
});

test("--summary gives the answer first, and no line for each election", async () => {
  const { answers, closing } = await run({ summary: true });
  expect(answers.flatMap((answer) => answer.blocks(JSON_VOICE))).toEqual([]);
  const blocks = closing.blocks(JSON_VOICE);
  expect(blocks[0].text).toContain("3 of 3 elections. 3 seats change hands. 3 lists lose their last seat.");
  expect(blocks[0].text).toContain("losses: SP (−2) and Local lists (−1).");
  expect(renderText(blocks)).toContain("“VVD Bee”");
  expect(renderText(blocks)).not.toContain("Loosemore");
});

test("a document opens with the summary, its rules and its chart, and does not repeat them", async () => {
  const { opening, closing } = await run({ format: "html" });
  const kinds = opening.blocks(JSON_VOICE).map(({ kind }) => kind);
  expect(kinds.slice(0, 4)).toEqual(["heading", "note", "heading", "entries"]);
  expect(kinds).toContain("chart");
  expect(closing.blocks(JSON_VOICE)).toEqual([]);
});

test("a summary opens with the what-if, and its CSV names it too", async () => {
  const { closing } = await run({ transfer: [{ from: "VVD", to: "SP", amount: "10%" }], rows: "parties" });
  const asked = "VVD gives 10% of its votes to SP.";
  const [mark, conclusion, , rules] = closing.blocks(JSON_VOICE);
  expect(mark.tone).toBe("warning");
  expect(conclusion.text).toMatch(new RegExp(`^[^.]*${asked}`));
  expect(renderText([rules])).toContain(asked);
  expect(closing.csv(JSON_VOICE)[1].join()).toContain(asked);
});

test("a what-if finds a party under any spelling, and leaves a joint list alone", async () => {
  const joint = { ...council("Dee", { "GroenLinks / Partij van de Arbeid (PvdA)": 990, VVD: 10 }) };
  const elections = [council("Aa", { GL: 600, "P.v.d.A. Aa": 390, VVD: 10 }), joint, { ...joint, date: "2026-03-18" }];
  const { answers } = await run({ merge: [["PvdA", "GroenLinks"]] }, elections);
  expect(answers.map(({ found }) => found.lists[0].mergedFrom?.length)).toEqual([2, undefined, undefined]);
  const halved = (await run({ votes: [{ list: "PvdA", amount: "-50%" }] }, elections.slice(1))).answers;
  expect(halved.map(({ found }) => found.lists[0].whatIfVotes)).toEqual([undefined, 495]);
});

test("an election that is given twice counts once, and the summary and its line say so", async () => {
  const { answers, closing } = await run({ rows: "parties" }, [...COUNCILS, COUNCILS[0]]);
  expect(closing.csv(JSON_VOICE)).toEqual((await run({ rows: "parties" })).closing.csv(JSON_VOICE));
  expect(renderText(closing.blocks(JSON_VOICE))).toContain("counted only the first time: 1 election.");
  expect(answers.map((answer) => JSON.stringify(answer.json()).includes('"repeated":true'))).toEqual([
    false,
    false,
    false,
    true,
  ]);
});

test("the label of a threshold names the bodies that it exempts", () => {
  expect(reformLabel(NAMED_REFORMS.get("bill-36641"), JSON_VOICE)).toMatch(/except .*Eerste Kamer\)$/);
});

test("a summary in the terminal says that it rests on a poll", async () => {
  const poll = { ...COUNCILS[0], projection: { whole: 1000, precision: 1 } };
  expect(renderText((await run({ summary: true }, [poll, COUNCILS[1]])).closing.blocks(JSON_VOICE))).toMatch(
    /^│ A projection/,
  );
});

describe("a coalition in a batch", () => {
  test("is found under any spelling, and leaves the totals alone where it lacks a party", async () => {
    const { answers, closing } = await run({ coalition: ["VVD", "SP"], rows: "parties" });
    expect(answers.map(({ found }) => found.law.coalition?.seats)).toEqual([5, 7, undefined]);
    expect(renderText(closing.blocks(JSON_VOICE))).toContain("lack one of its parties: 1 election.");
    expect(closing.csv(JSON_VOICE)).toEqual((await run({ rows: "parties" })).closing.csv(JSON_VOICE));
    expect(closing.status).toBe("done");
    expect(renderText(closing.blocks(JSON_VOICE))).toMatch(
      /with the whole coalition +2 +2\n +with a coalition majority +1 +1\n/,
    );
  });

  test("has a joint list only with all its parties", () => {
    expect(coalitionIn(COUNCILS[2], ["VVD", "SGP"])).toBeUndefined();
    expect(new Set(coalitionIn(COUNCILS[2], ["ChristenUnie", "SGP"]))).toEqual(new Set(["L0"]));
  });

  test("never takes the own list of a party's partner in a merger", () => {
    const in2026 = (votes) => ({ ...council("Dee", votes), date: "2026-03-18" });
    const apart = in2026({ GROENLINKS: 1, "Partij van de Arbeid (PvdA)": 1 });
    expect(coalitionIn(apart, ["PvdA"])).toEqual(["L1"]);
    expect(coalitionIn(apart, ["GroenLinks-PvdA"])).toEqual(["L0", "L1"]);
    expect(coalitionIn(in2026({ GROENLINKS: 1 }), ["PvdA"])).toBeUndefined();
    expect(coalitionIn(in2026({ GROENLINKS: 1 }), ["GL-PvdA"])).toEqual(["L0"]);
    expect(coalitionIn(in2026({ VVD: 1, "GroenLinks / PvdA": 1 }), ["PvdA"])).toEqual(["L1"]);
  });

  test("is refused if no election has it", async () => {
    expect((await run({ coalition: ["VVD", "D67"] })).closing.status).toBe("refused");
  });
});

test("the party totals of 2026 are those of a sum over the JSON", () => {
  const args = ["simulate", "gr-2026-*", "--reform", "full-quota"];
  const sums = {};
  const elections = new Map(golden("councils").map(({ id, election }) => [id, election]));
  const lines = kieswet([...args, "--json"]).json;
  for (const { id, lists, law, reforms } of lines) {
    const election = elections.get(id);
    const quota = lists.reduce((all, { votes }) => all + votes, 0) / law.rules.seats;
    for (const list of lists) {
      const names = partiesOf(list.name ?? list.id, election).map((party) => successorOf(party, election.date).name);
      const party = [...new Set(names)].sort().join(" + ") || "Local lists";
      sums[party] ??= [0, 0, 0];
      const sum = sums[party];
      sum[0] += law.seats[list.id];
      sum[1] += reforms[0].seats[list.id];
      sum[2] += Math.max(0, law.seats[list.id] - Math.floor(list.votes / quota));
    }
  }
  const rows = parse(kieswet([...args, "--rows", "parties"]).stdout, { bom: true, columns: true });
  const columns = ["Seats under the law", "Seats under the reform", "Residual seats under the law"];
  expect(lines).toHaveLength(340);
  expect(Object.fromEntries(rows.map((row) => [row.Party, columns.map((name) => Number(row[name]))]))).toEqual(sums);
});

test("both forms of a bundled election count once, also where their votes differ", () => {
  const lines = kieswet(["simulate", "gr-2022-oegstgeest*", "--json"]).json;
  expect(lines.map(({ repeated }) => repeated)).toEqual([undefined, true]);
});
