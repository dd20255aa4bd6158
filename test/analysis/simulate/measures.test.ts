import { expect, test } from "vitest";
import { measure } from "../../../src/analysis/simulate/house.ts";

const house = (...pairs) => pairs.map(([votes, seats]) => ({ votes, seats }));

test("50, 30, 15 and 5% of the votes against 60, 30, 10 and 0% of the seats", () => {
  // The differences are 10, 0, −5 and −5 points.
  expect(measure(house([500, 6], [300, 3], [150, 1], [50, 0]))).toEqual({
    listsWithSeats: 3,
    votesWithoutSeat: 50,
    percentWithoutSeat: 5,
    gallagher: expect.closeTo(Math.sqrt((100 + 25 + 25) / 2), 10),
    loosemoreHanby: expect.closeTo((10 + 5 + 5) / 2, 10),
    sainteLague: expect.closeTo(100 / 50 + 25 / 15 + 25 / 5, 10),
    effectiveParties: expect.closeTo(1 / (0.36 + 0.09 + 0.01), 10),
    effectivePartiesByVotes: expect.closeTo(1 / (0.25 + 0.09 + 0.0225 + 0.0025), 10),
  });
});

test("seats in exact proportion give 0, also beside a list without votes", () => {
  expect(measure(house([20, 2], [20, 2], [0, 0]))).toMatchObject({
    gallagher: 0,
    loosemoreHanby: 0,
    sainteLague: 0,
    effectiveParties: 2,
  });
});

test("an empty house has figures that JSON can hold", () => {
  const measures = measure(house([60, 0], [40, 0]));
  expect(measures).toMatchObject({ percentWithoutSeat: 100, effectiveParties: 0 });
  expect(Object.values(measures).every(Number.isFinite)).toBe(true);
});
