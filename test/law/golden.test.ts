import { expect, test } from "vitest";
import { outcomes } from "../../src/law/count/allocate.ts";
import { allGolden } from "../support/data.ts";

const sorted = (elected) => Object.fromEntries(Object.entries(elected).map(([list, ids]) => [list, ids.toSorted()]));

test.each(allGolden())("$id gives its official result", ({ id, election, official }) => {
  const found = outcomes(election);
  const stated = Object.fromEntries(election.lists.map(({ id }) => [id, official.seats[id] ?? 0]));
  // The source does not say how the lot fell in Appingedam.
  const byLot = id === "gr-2014-appingedam";
  expect(found.length).toBeGreaterThan(Number(byLot));
  if (byLot) return expect(found.map(({ seats }) => seats)).toContainEqual(stated);
  for (const { seats, elected } of found) {
    expect(seats).toEqual(stated);
    if (official.elected) expect(sorted(elected)).toEqual(sorted(official.elected));
  }
});
