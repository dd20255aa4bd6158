import { expect, test } from "vitest";
import { UNCHANGED } from "../../src/web/state/scenario.ts";
import { count } from "../../src/web/worker/count.ts";
import { electionOf, golden, vectors } from "../support/data.ts";

const countWith = (election, lots) => count({ subject: { election }, scenario: { ...UNCHANGED, lots } });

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
        view = countWith(election, [...(view.question.election.lots ?? []), view.tie.choices.at(-1).lot]);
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
