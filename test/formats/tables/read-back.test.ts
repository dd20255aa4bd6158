import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { listVotes } from "../../../src/model/election/slates.ts";
import { read } from "../reading.ts";
import { doubtful, LAYOUTS, ordinary, pasted, write } from "./written.ts";

/** Where a list has no row at the first stations, it comes later. */
const sorted = (votes) => (Array.isArray(votes) ? votes.toSorted() : votes);

/** The names and votes of the one election, or the refusal. */
async function outcome({ files, shown }, options = {}) {
  const readings = await read(files, { seats: 15, body: "gemeenteraad", ...options });
  if (readings.every(({ error }) => error)) return { error: readings[0].error };
  if (readings.length > 1) return { votes: `${readings.length} readings of\n${shown}` };
  const [{ election }] = readings;
  return { votes: listVotes(election).map((votes, at) => [election.lists[at].name, votes]) };
}

function joined(given, { ignore = [], keep = [], ...rest }) {
  return { ...given, ...rest, ignore: [...(given.ignore ?? []), ...ignore], keep: [...(given.keep ?? []), ...keep] };
}

/** Whether one answer to each refusal in turn leads to the election. A table here has at most four doubts. */
async function canBeSettled(table, options = {}, questions = 4) {
  const { votes, error } = await outcome(table, options);
  if (!error) return isDeepStrictEqual(sorted(votes), sorted(table.votes));
  for (const choice of questions > 0 ? (error.problem.choices ?? []) : []) {
    if (await canBeSettled(table, joined(options, choice.options), questions - 1)) return true;
  }
  return false;
}

const numRuns = Number(process.env.FUZZ_RUNS ?? 60);
const forAll = (plans, layout, check) =>
  fc.assert(
    fc.asyncProperty(plans, (plan) => check(write(layout, plan))),
    { numRuns },
  );

describe.each(Object.keys(LAYOUTS))("an election written with %s", (layout) => {
  test("is read back exactly, where every row and column says what it is", () =>
    forAll(ordinary, layout, async (table) => {
      const { votes, error } = await outcome(table);
      expect(error?.message ?? sorted(votes), table.shown).toEqual(sorted(table.votes));
    }));

  test("is otherwise read back exactly, or refused with choices that lead to it", () =>
    forAll(doubtful, layout, async (table) => {
      const { votes, error } = await outcome(table);
      if (error) expect(await canBeSettled(table), `${table.shown}\n${error.message}`).toBe(true);
      else expect(sorted(votes), table.shown).toEqual(sorted(table.votes));
    }));
});

test.each(["a row per list", "a numbered row per list", "no headings"])(
  "pasted text with %s is never read as other votes",
  async (layout) => {
    let readBack = 0;
    await forAll(pasted, layout, async (table) => {
      const { votes, error } = await outcome(table);
      if (error) return;
      expect(votes, table.shown).toEqual(table.votes);
      readBack++;
    });
    expect(readBack).toBeGreaterThan(numRuns / 20);
  },
);

test.each(["café", "Café.", "Cafe\u0301", "Ｃａｆé"])("a candidate of %s stays on the list Café", async (name) => {
  const files = { "votes.csv": `Partij;Kandidaat;Stemmen\nCafé;Smit;2100\n${name};Bos;471\nB;Kok;900\nB;Vos;77` };
  expect((await outcome({ files })).votes).toEqual([
    ["Café", 2571],
    ["B", 977],
  ]);
});
