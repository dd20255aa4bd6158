import { expect, test } from "vitest";
import { allocate } from "../../src/law/count/allocate.ts";
import { sumOf } from "../../src/model/exact.ts";
import { holdingsAfter, ledgerOf, listSeats } from "../../src/model/trace/ledger.ts";
import { allGolden, electionOf, golden } from "../support/data.ts";

const national = (id) => allocate(golden("national").find((item) => item.id === id).election).trace;
const totals = (lists) => ["fullSeats", "residualSeats"].map((field) => sumOf(lists, (list) => list[field]));

test("2012, with its combinations, has the 144 full and 6 residual seats of the official record", () => {
  expect(totals(listSeats(national("tk-2012")))).toEqual([144, 6]);
});

test("a seat won under P 9 and lost under P 10 is followed step by step", () => {
  const { steps, rules } = allocate(electionOf(15, ["2571/7", 977, 567, 536, 453])).trace;
  const ofFirst = ledgerOf(steps).filter(({ party }) => party === "1");
  expect(ofFirst.map(({ index, change, held }) => [steps[index].article, change, held])).toEqual([
    ["P6", 7, 7],
    ["P9", 1, 8],
    ["P10", -1, 7],
  ]);
  expect(listSeats({ steps, rules })[0]).toEqual({ id: "1", votes: 2571, fullSeats: 7, residualSeats: 0, seats: 7 });
});

test("a list that cannot fill its full seats keeps no more of them than it has candidates", () => {
  const [short, other] = listSeats(allocate(electionOf(10, ["400/3", 600])).trace);
  expect([short.fullSeats, short.residualSeats, other.fullSeats, other.residualSeats]).toEqual([3, 0, 6, 1]);
});

test("a combination's residual seat stands with the list whose votes fall furthest short", () => {
  // At a quota of 100, lists 1 and 2 have 5 full seats together and the one residual seat, and divide them 4 and 2.
  const election = electionOf(20, [390, 195, 1415], { date: "2012-09-12", combinations: [["1", "2"]] });
  const lists = listSeats(allocate(election).trace);
  expect(lists.map(({ fullSeats, residualSeats }) => [fullSeats, residualSeats])).toEqual([
    [3, 1],
    [2, 0],
    [14, 0],
  ]);
});

test("a named method has no full seats", () => {
  const { trace } = allocate(electionOf(3, [200, 100]), { method: "webster" });
  expect(listSeats(trace)[0]).toEqual({ id: "1", votes: 200, seats: 2 });
});

test("the sets of a group are kept apart from lists with the same ids", () => {
  const { trace, groupSeats } = allocate(golden("national-candidates")[0].election);
  for (const [group, sets] of Object.entries(groupSeats)) {
    const holding = holdingsAfter(trace.steps, { group });
    for (const [set, seats] of Object.entries(sets)) expect(holding(set).seats).toBe(seats);
  }
  expect(Object.keys(groupSeats).length).toBeGreaterThan(1);
});

test("the ledger ends on the official seats of every golden case", () => {
  for (const { id, election, official } of allGolden()) {
    const held = listSeats(allocate(election, { seed: "members" }).trace).filter(({ seats }) => seats > 0);
    const stated = Object.entries(official.seats).filter(([, seats]) => seats > 0);
    expect(Object.fromEntries(held.map((list) => [list.id, list.seats])), id).toEqual(Object.fromEntries(stated));
  }
});
