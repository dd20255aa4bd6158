import { describe, expect, test } from "vitest";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";
import { electionOf } from "../support/data.ts";

// Lists are "votes" or "votes/candidates". Expected seats are worked out by hand from the statute.
const count = (seats, lists, rest, options) => allocate(electionOf(seats, lists, rest), options);
const seatsOf = (...args) => Object.values(count(...args).seats);
const warningsOf = (...args) => count(...args).warnings.map(({ code }) => code);

describe("seats to lists", () => {
  test("P 9: 2571 of 5104 votes is a majority, and gets 8 of 15 seats", () => {
    expect(seatsOf(15, [2571, 977, 567, 536, 453])).toEqual([8, 3, 2, 1, 1]);
  });

  test("P 9 is undone by P 10 when the majority list has 7 candidates", () => {
    expect(seatsOf(15, ["2571/7", 977, 567, 536, 453])).toEqual([7, 3, 2, 2, 1]);
  });

  test("the list that lost a seat under P 9 regains it under P 10", () => {
    expect(seatsOf(6, ["32/3", "11/3", "9/3", "8/3"])).toEqual([3, 1, 1, 1]);
  });

  test("the second stage of P 8 reaches a list under 75% of the quota", () => {
    expect(seatsOf(8, ["537/2", "10/1", "426/6"])).toEqual([2, 1, 5]);
  });

  test("the third stage of P 8 gives averages without limit", () => {
    expect(seatsOf(10, ["80/5", "8/5", "7/5", "5/5", "0/5"])).toEqual([5, 2, 2, 1, 0]);
  });

  test("two seats stay vacant when only lists without votes have candidates left", () => {
    expect(count(9, ["41/7", "0/3", "0/3"])).toMatchObject({ seats: { 1: 7, 2: 0, 3: 0 }, vacant: 2 });
  });

  test("Roermond 2026: 1851/3 equals 617/1, and list 9 won the lot", () => {
    const votes = [8268, 4892, 1851, 2586, 1074, 1852, 1337, 573, 617];
    expect(() => count(33, votes)).toThrow(expect.objectContaining({ code: "lot-needed" }));
    expect(seatsOf(33, votes, { lots: [{ article: "P7", list: "9" }] })).toEqual([13, 7, 2, 4, 1, 3, 2, 0, 1]);
  });

  test("P 9: exactly half of the votes is no majority", () => {
    expect(seatsOf(5, [50, 33, 17])).toEqual([2, 2, 1]);
  });

  test("P 8.2: exactly 75% of the quota takes part, and one vote less does not", () => {
    expect(seatsOf(4, [170, 155, 75])).toEqual([2, 1, 1]);
    expect(seatsOf(4, [171, 155, 74])).toEqual([2, 2, 0]);
  });

  test("P 7.2: one vote under the quota bars a list nationally, but not in a province", () => {
    const votes = [1051, 850, 99];
    expect(seatsOf(20, votes, { body: "tweede-kamer" })).toEqual([11, 9, 0]);
    expect(seatsOf(20, votes, { body: "provinciale-staten" })).toEqual([11, 8, 1]);
  });

  test("P 9 fills a seat that P 7.2 left open", () => {
    expect(count(1, [60, 40], { body: "tweede-kamer" })).toMatchObject({ seats: { 1: 1, 2: 0 }, vacant: 0 });
    expect(count(1, [40, 30, 30], { body: "tweede-kamer" }).vacant).toBe(1);
  });

  test("Ya 29: in a kiescollege, seats beyond the candidates stay vacant", () => {
    expect(count(9, ["600/4", "300/9"], { body: "kiescollege" })).toMatchObject({ seats: { 1: 4, 2: 3 }, vacant: 2 });
  });

  test("one vote in 2^53 decides a seat", () => {
    const most = Number.MAX_SAFE_INTEGER;
    expect(seatsOf(21, [most - 1, most])).toEqual([10, 11]);
    expect(seatsOf(4, [most - 1, most, most - 2])).toEqual([1, 2, 1]);
  });

  test("a combination does not take the id of a list", () => {
    const lists = ["a", "b", "a+b"].map((id) => ({ id, votes: 100 }));
    const { seats, trace } = allocate({
      body: "gemeenteraad",
      date: "2014-03-19",
      seats: 6,
      lists,
      combinations: [["a", "b"]],
    });
    expect(seats).toEqual({ a: 2, b: 2, "a+b": 2 });
    expect(trace.steps.find(({ kind }) => kind === "combination").counted.id).toBe("a+b+");
  });

  test("more rounds than a trace can hold are refused", () => {
    const seatsOnly = (lists) => () => outcomes(electionOf(1_000_000, lists));
    expect(seatsOnly(["999999/1", 1, 2])).toThrow(/100,000 rounds of residual seats\./);
    expect(seatsOnly(["999999/1", 1, ...Array(98).fill(0)])).toThrow(/rounds of residual seats × lists/);
  });
});

describe("under a reform", () => {
  test("a named method ignores the numbers of candidates inside a combination too", () => {
    const combined = { combinations: [["1", "2"]] };
    expect(seatsOf(6, ["300/1", 100, 200], combined, { method: "webster", combinations: true })).toEqual([3, 1, 2]);
  });

  test("only a threshold of one quota is cited as P 7.2", () => {
    const article = (threshold) =>
      count(3, [1], {}, { threshold }).trace.steps.find(({ kind }) => kind === "threshold").article;
    expect(["quota", "0.5quota", "100%"].map(article)).toEqual(["P7.2", "reform", "reform"]);
  });

  test("a threshold that no list reaches leaves every seat vacant, under any method", () => {
    for (const method of ["kieswet", "webster"])
      expect(count(3, [1, 1], {}, { method, threshold: "60%" }).vacant).toBe(3);
  });
});

describe("where the law is unsettled, the result says so", () => {
  test("P 9 and P 10 together under 19 seats: 138, 24 and 110 with one candidate give 7, 1, 1", () => {
    expect(seatsOf(9, [138, 24, "110/1"])).toEqual([7, 1, 1]);
    expect(warningsOf(9, [138, 24, "110/1"])).toEqual(["unsettled-majority-and-exhaustion"]);
    expect(warningsOf(15, [2571, 977, 567, 536, 453])).toEqual([]);
  });

  test("a list without votes takes the seats of its group", () => {
    const districts = [
      { district: "1", votes: 60, candidateCount: 1 },
      { district: "2", votes: 0, candidateCount: 5 },
    ];
    const result = allocate({
      body: "provinciale-staten",
      seats: 5,
      lists: [
        { id: "A", districts },
        { id: "B", votes: 40 },
      ],
    });
    expect(result.groupSeats).toEqual({ A: { 1: 1, 2: 2 } });
    expect(result.warnings.map(({ code }) => code)).toEqual(["unsettled-list-without-votes"]);
  });

  test("a lot in the second stage of P 8, continued after P 10, still gives one seat each", () => {
    // The quota is 100. List 1 has 5 full seats and wins both its turns; lists 2 to 5 tie for the eighth seat.
    const found = outcomes(electionOf(8, ["520/5", 70, 70, 70, 70]));
    expect(found.map(({ seats }) => Object.values(seats).join("")).sort()).toEqual([
      "50111",
      "51011",
      "51101",
      "51110",
    ]);
    for (const { warnings } of found)
      expect(warnings.map(({ code }) => code)).toEqual(["unsettled-lot-after-exhaustion"]);
  });
});
