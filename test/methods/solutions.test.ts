import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bundledCase } from "../../src/formats/bundled/cases.ts";
import { apportion } from "../../src/law/count/apportion.ts";
import { golden, vectors } from "../support/data.ts";
import { keepsOrder, lowndes, meetsLowerQuota, meetsUpperQuota, minimax, seatBySeat, swings } from "./brute-force.ts";
import { ALL, asSet, DIVISOR, problems, RUNNING, solve, sum, value } from "./support.ts";

test("every conformance vector gives exactly its solutions", () => {
  const cases = vectors("methods");
  expect(cases).toHaveLength(120);
  for (const { id, election, solutions } of cases) {
    const votes = election.lists.map((list) => list.votes);
    for (const [method, expected] of Object.entries(solutions)) {
      expect(apportion(method, votes, election.seats).solutions, `${id} ${method}`).toEqual(expected);
    }
  }
});

describe("a brute force finds the same solutions", () => {
  const same = (amounts) => amounts;
  test.each([
    ["lowndes", {}, lowndes],
    ["quota", {}, (votes, seats) => seatBySeat(votes, seats, (held) => held + 1, true)],
    ["quota-webster", {}, (votes, seats) => seatBySeat(votes, seats, (held) => 2 * held + 1, true)],
    ["webster", { divisors: "1.4" }, (votes, seats) => seatBySeat(votes, seats, (held) => (held ? 10 * held + 5 : 7))],
    [
      "jefferson",
      { divisors: "0.1,0.2,3.5" },
      (votes, seats) => seatBySeat(votes, seats, (held) => [1, 2, 35][held] ?? 10 * held + 10),
    ],
    ["minimax", {}, (votes, seats) => minimax(votes, seats, [swings, same])],
    ["minimax-nb", {}, (votes, seats) => minimax(votes, seats, [same, swings])],
  ])("%s %j", (method, options, bruteForce) => {
    fc.assert(
      fc.property(problems(8, 30), ([votes, seats]) => {
        expect(asSet(solve(method, votes, seats, options))).toEqual(asSet(bruteForce(votes, seats)));
      }),
    );
  });

  test("minimax, on the twelve lists of the Tweede Kamer of 1948", () => {
    const { lists, seats } = bundledCase("tk-1948").election;
    // In hundreds, so that the brute force stays within exact numbers.
    const votes = lists.map((list) => Math.round(list.votes / 100));
    expect(solve("minimax", votes, seats)).toEqual(minimax(votes, seats, [swings, same]));
  });
});

describe.each(ALL)("%s", (method) => {
  test("gives the same when the votes are multiplied to near 2^53, or listed in reverse", () => {
    fc.assert(
      fc.property(problems(), ([votes, seats]) => {
        const factor = Math.floor(Number.MAX_SAFE_INTEGER / Math.max(...votes));
        const reversed = solve(method, votes.map((count) => count * factor).reverse(), seats);
        expect(asSet(reversed.map((solution) => solution.reverse()))).toEqual(asSet(solve(method, votes, seats)));
      }),
      { numRuns: 40 },
    );
  });

  test("sees one vote in 2^53", () => {
    const most = Number.MAX_SAFE_INTEGER;
    expect(solve(method, [most - 1, most, most - 1], 4)).toEqual([[1, 2, 1]]);
  });

  test("gives nothing to a list without votes", () => {
    expect(solve(method, [0, 5, 0], 3)).toEqual([[0, 3, 0]]);
  });
});

describe("divisor methods", () => {
  test.each(DIVISOR)("%s gives a house of a million seats its exact quotas", (method) => {
    expect(solve(method, [5, 3, 2], 1_000_000)).toEqual([[500_000, 300_000, 200_000]]);
  });

  test.each([
    ["jefferson", Math.floor],
    ["webster", Math.round],
    ["adams", Math.ceil],
  ])("a divisor inside %s's range rounds to the seats, and one outside it does not", (method, round) => {
    const { solutions, divisorRange } = apportion(method, RUNNING, 26);
    const [from, to] = [value(divisorRange.from), value(divisorRange.to)];
    const seats = (divisor) => RUNNING.map((votes) => round(votes / divisor));
    expect([from + 0.001, to - 0.001].map(seats)).toEqual([solutions[0], solutions[0]]);
    expect([from - 0.001, to + 0.001].map((divisor) => sum(seats(divisor)))).toEqual([27, 25]);
  });

  test("a tie leaves one divisor, and certain seats leave no upper bound", () => {
    const { from, to } = apportion("jefferson", [20, 10], 2).divisorRange;
    expect([value(from), value(to)]).toEqual([10, 10]);
    expect(apportion("adams", [10, 1], 2)).toMatchObject({ solutions: [[1, 1]], divisorRange: { to: null } });
  });

  test("Hill takes its own divisors unsquared: with 1 for the first, a seat is no longer certain", () => {
    expect(solve("hill", [141, 100], 2, { divisors: "1" })).toEqual([[1, 1]]);
    expect(solve("hill", [142, 100], 2, { divisors: "1" })).toEqual([[2, 0]]);
  });

  test("a first divisor of 0 guarantees a seat", () => {
    expect(solve("jefferson", [100, 1], 3, { divisors: "0" })).toEqual([[2, 1]]);
  });

  test("lists × divisors has a limit", () => {
    const rising = Array.from({ length: 300 }, (_, place) => place + 1);
    expect(() => apportion("webster", rising, 10, { divisors: rising.join() })).toThrow(/90,000 lists × divisors/);
  });

  test("divisors must rise into the method's own", () => {
    expect(() => apportion("jefferson", RUNNING, 26, { divisors: "1.4,3,5" })).toThrow(/Divisor 3 is not below/);
  });
});

describe("no solution", () => {
  test.each(["adams", "dean", "hill", "lowndes"])("%s with three lists for two seats says so", (method) => {
    expect(() => apportion(method, [5, 4, 3], 2)).toThrow(
      expect.objectContaining({ name: "InputError", code: "no-solution", message: expect.stringMatching(/ 3 lists/) }),
    );
  });

  test("Lowndes, where the first seats do not fit beside the lower quotas", () => {
    expect(() => apportion("lowndes", [98, 1, 1], 10)).toThrow(/2 lists under the quota.*leave only 1/);
  });

  test("a threshold can bring one back", () => {
    expect(solve("adams", [5, 4, 3], 2, { threshold: "30%" })).toEqual([[1, 1, 0]]);
  });
});

describe("large problems", () => {
  test("the Quota Method needs no lot for 30 equal lists that all get five seats", () => {
    expect(solve("quota", Array(30).fill(7), 150)).toEqual([Array(30).fill(5)]);
    expect(solve("quota", Array(30).fill(7), 149)).toHaveLength(30);
  });

  test("Minimax rounds the 37 lists of 2021 within quota and in order", () => {
    const votes = golden("national")
      .find(({ id }) => id === "tk-2021")
      .election.lists.map((list) => list.votes);
    const [seats] = solve("minimax", votes, 150);
    expect(sum(seats)).toBe(150);
    for (const criterion of [meetsLowerQuota, meetsUpperQuota, keepsOrder]) expect(criterion(votes, seats)).toBe(true);
  });

  const spread = (lists) => Array.from({ length: lists }, (_, place) => 1000 + 997 * place ** 2);
  test.each([
    ["quota", spread(3), 200_000, /600,000 seats × lists/],
    ["minimax", spread(43), 150, /43 lists, and the limit is 42/],
    ["minimax", spread(40), 5000, /roundings × lists × seats/],
    // Fourteen lists with half a seat to spare, beside one that holds all power.
    ["minimax", [1000, ...Array.from({ length: 14 }, (_, place) => 10 * place + 5)], 198, /equally good/],
  ])("%s refuses past its limit (%#)", (method, votes, seats, message) => {
    expect(() => apportion(method, votes, seats)).toThrow(
      expect.objectContaining({ code: "limit-exceeded", message: expect.stringMatching(message) }),
    );
  });

  test("FNβ has no limit on lists where Hamilton has no tie", () => {
    expect(solve("minimax-nb", spread(100), 5000)).toEqual(solve("hamilton", spread(100), 5000));
  });
});

describe("apportion", () => {
  test("takes aliases, and leaves its arguments alone", () => {
    const votes = Object.freeze([...RUNNING]);
    expect(apportion("D'Hondt", votes, 26, Object.freeze({}))).toEqual(apportion("jefferson", votes, 26));
    expect(apportion("hare", votes, 26)).toEqual({ solutions: [[9, 7, 5, 4, 1]] });
  });

  test.each([
    [["webstre", [1], 1], /Did you mean webster/],
    [[undefined, [1], 1], /method is text/],
    [["webster", "1,2", 1], /votes are an array/],
    [["webster", [1, -2], 1], /negative/],
    [["webster", [1.5], 1], /whole number/],
    [["webster", [0, 0], 1], /No list has any votes/],
    [["webster", [1], 0], /seats/],
    [["hamilton", [1], 1, { divisors: "1.4" }], /divisor method/],
  ])("refuses %j", (args, message) => {
    expect(() => apportion(...args)).toThrow(
      expect.objectContaining({ name: "InputError", message: expect.stringMatching(message) }),
    );
  });
});
