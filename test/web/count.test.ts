import { expect, test } from "vitest";
import { count } from "../../src/answers/page/count.ts";
import { UNCHANGED } from "../../src/answers/page/input.ts";
import { allocate } from "../../src/law/count/allocate.ts";
import { Narrator } from "../../src/report/narrator.ts";
import { allocationBlocks } from "../../src/report/results/allocation.ts";
import { electionStory } from "../../src/report/stories.ts";
import { Voice } from "../../src/report/voice.ts";
import { allGolden, electionOf, golden, vectors } from "../support/data.ts";

const countWith = (election, lots) =>
  count({
    subject: { election, origin: "", files: [], notices: [] },
    recorded: { lots },
    whatIf: UNCHANGED,
    language: "en",
  });

test.for(["lists", "combinations", "groups", "candidates", "group-candidates"])(
  "on the %s vectors the page shows the lawful odds, and recording lots ends in a lawful result",
  (name) => {
    for (const { id, election, outcomes } of vectors(name)) {
      let view = countWith(election);
      if (outcomes.length > 1 && view.tie.more === 0) {
        const odds = (all) => all.map(({ probability }) => probability).sort();
        expect(odds(view.tie.outcomes), id).toEqual(odds(outcomes));
        expect(new Set(view.tie.outcomes.map(({ differences }) => JSON.stringify(differences))).size, id).toBe(
          outcomes.length,
        );
      }
      for (let draws = 0; view.tie; draws++) {
        expect(draws, id).toBeLessThan(50);
        view = countWith(election, [...(view.election.lots ?? []), view.tie.choices.at(-1).lot]);
      }
      const shown = Object.fromEntries(view.rows.map((row) => [row.id, row.seats.least]));
      expect(
        outcomes.map(({ seats }) => seats),
        id,
      ).toContainEqual(shown);
    }
  },
);

test("a lot between two candidates leaves the seats, and how they were won, on show", () => {
  const { election, official } = golden("councils-candidates").find(({ id }) => id === "gr-2022-hulst-candidates");
  const view = countWith(election);
  expect(view.tie.choices.map(({ lot }) => lot.article)).toEqual(["P15", "P15"]);
  expect(view).toMatchObject({ areSeatsSettled: true, members: [] });
  expect(Object.fromEntries(view.rows.map(({ id, seats }) => [id, seats.least]))).toEqual(official.seats);
  expect(view.rows.reduce((sum, { residual }) => sum + residual, 0)).toBe(view.residualSeats.length);
});

test("a tie with too many outcomes to follow can still be recorded", () => {
  const { tie } = countWith(electionOf(15, Array(30).fill(100)));
  expect(tie.outcomes).toEqual([]);
  expect(tie.choices).toHaveLength(30);
});

test("the terminal, the report and the page give the same full and residual seats for every bundled election", () => {
  /** The figures under these headings, by row, in the first table that has them all. */
  const figures = (blocks, headings) => {
    const { columns, rows } = blocks.find(({ columns }) =>
      headings.every((one) => columns?.some(({ heading }) => heading === one)),
    );
    const places = headings.map((one) => columns.findIndex(({ heading }) => heading === one));
    return rows.map((row) => places.map((at) => Number(String(row[at].text ?? row[at]).replace(/\D/g, ""))));
  };
  const headings = ["Votes", "Full", "Residual", "Seats"];
  let compared = 0;
  for (const found of allGolden()) {
    const view = countWith(found.election);
    if (view.tie) continue;
    const allocation = allocate(found.election);
    const onPage = found.election.lists.map(({ id }) => {
      const { votes, seats, residual } = view.rows.find((row) => row.id === id);
      return [votes, seats.least - residual, residual, seats.least];
    });
    expect(figures(allocationBlocks(new Voice("en"), found, allocation), headings), found.id).toEqual(onPage);
    expect(figures(electionStory(new Narrator(allocation.trace, "en"), {}), headings), found.id).toEqual(onPage);
    compared++;
  }
  expect(compared).toBeGreaterThan(1400);
});
