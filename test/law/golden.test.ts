import { expect, test } from "vitest";
import { outcomes } from "../../src/engine/outcomes.ts";
import { allGolden } from "../support/data.ts";

const sorted = (elected) => Object.fromEntries(Object.entries(elected).map(([list, ids]) => [list, ids.toSorted()]));

test.each(allGolden())("$id gives its official result", ({ election, official }) => {
  const found = outcomes(election);
  expect(found.length).toBeGreaterThan(0);
  for (const { seats, elected } of found) {
    expect(seats).toEqual(Object.fromEntries(election.lists.map(({ id }) => [id, official.seats[id] ?? 0])));
    if (official.elected) expect(sorted(elected)).toEqual(sorted(official.elected));
  }
});
