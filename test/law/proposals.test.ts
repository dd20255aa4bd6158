import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allocateRegionally } from "../../src/analysis/simulate/regional.ts";
import { bundledCase } from "../../src/formats/bundled/index.ts";
import { allocate, listSeats, simulate } from "../../src/index.ts";
import { NAMED_REFORMS } from "../../src/model/rules/reforms.ts";
import { electionOf, thrownBy, vectors } from "../support/data.ts";

const candidates = (votes) => votes.map((count, place) => ({ id: `${place + 1}`, votes: count }));
const oneList = (seats, votes) => ({
  body: "gemeenteraad",
  seats,
  lists: [{ id: "A", candidates: candidates(votes) }],
});

describe("out of order", () => {
  test("names who passed others, and whom they displaced", () => {
    expect(allocate(oneList(2, [50, 5, 45]))).toMatchObject({ outOfOrder: { A: ["3"] }, displaced: { A: ["2"] } });
    expect(allocate(oneList(2, [45, 50, 5])).outOfOrder).toEqual({});
  });

  test.each([
    ["tk-2021-candidates", 3],
    ["tk-2023-candidates", 1],
  ])("%s has %i", (id, count) => {
    expect(Object.values(allocate(bundledCase(id).election).outOfOrder).flat()).toHaveLength(count);
  });
});

test("several lists added up count in the quota, and win nothing, not even a majority", () => {
  const election = electionOf(10, [300, 100, 600]);
  election.lists[2].pooled = true;
  const { seats, trace } = allocate(election, { residualSeats: "averages" });
  expect(seats).toEqual({ 1: 8, 2: 2, 3: 0 });
  expect(listSeats(trace).map(({ fullSeats }) => fullSeats)).toEqual([3, 1, 0]);
});

describe("a vote for the list", () => {
  const elected = (election, rules) => allocate(election, { listVotes: "100%", ...rules }).elected.A;

  test("splits the seats as the votes are split", () => {
    // 60 of 100 votes are for the list: 2.4 of 4 seats, so two in list order, and two for those with most votes.
    const election = oneList(4, [60, 1, 2, 7, 20, 10]);
    expect(elected(election)).toEqual(["1", "2", "5", "6"]);
    // With 30 for the list it is 1.2, and the first candidate has that seat.
    expect(elected(election, { listVotes: "50%" })).toEqual(["1", "5", "6", "4"]);
    // Half the quota is 12.5, so the second candidate seat goes by list order.
    expect(elected(election, { preferenceThreshold: "50%" })).toEqual(["1", "2", "5", "3"]);
  });

  test("gives an exact half to the list", () => {
    expect(elected(oneList(3, [50, 1, 19, 30]))).toEqual(["1", "2", "4"]);
  });

  test("takes the order of a group's largest set", () => {
    const district = (id, ...people) => ({
      district: id,
      candidates: people.map(([who, votes]) => ({ id: who, votes })),
    });
    const districts = [district("1", ["b", 10], ["c", 3]), district("2", ["a", 80], ["d", 1], ["b", 6])];
    expect(elected({ body: "tweede-kamer", seats: 3, lists: [{ id: "A", districts }] })).toEqual(["a", "d", "b"]);
  });

  test("never changes the seats of a list, and fills them all", () => {
    for (const { election } of [...vectors("candidates"), ...vectors("group-candidates")]) {
      const [law, reform] = [{}, { listVotes: "80%" }].map((rules) => allocate(election, { ...rules, seed: "1" }));
      expect(reform.seats).toEqual(law.seats);
      for (const [list, members] of Object.entries(reform.elected ?? {}))
        expect(new Set(members).size).toBe(law.seats[list]);
    }
  });
});

test("bill 36641 asks a full quota everywhere but in the Eerste Kamer", () => {
  // The quota is 100, and 96 votes have a better average than 904 have for a tenth seat.
  const seatsIn = (body) => allocate(electionOf(10, [904, 96], { body }), NAMED_REFORMS.get("bill-36641")).seats[2];
  expect([seatsIn("gemeenteraad"), seatsIn("eerste-kamer")]).toEqual([0, 1]);
});

describe("regional seats", () => {
  const national = (seats, lists, rest) => ({
    body: "tweede-kamer",
    seats,
    lists: Object.entries(lists).map(([id, votes]) => ({
      id,
      districts: Object.entries(votes).map(([district, count]) => ({ district, set: "all", votes: count })),
    })),
    ...rest,
  });
  const regional = (election, reform, options) => simulate(election, reform, options).reforms[0];
  const spread = national(10, { A: { 1: 300, 2: 290 }, B: { 1: 110, 2: 100 }, C: { 1: 90, 2: 110 } });

  test("level the result where they can", () => {
    // By law 6, 2 and 2. Groningen: 300, 150, 110 and 100. Fryslân: 290, 145, 110 and 100.
    expect(regional(spread, { districtSeats: 8 })).toMatchObject({
      seats: { A: 6, B: 2, C: 2 },
      regional: {
        provinces: [
          { name: "Groningen", districtSeats: 4, direct: { A: 3, B: 1 }, levelling: { C: 1 } },
          { name: "Fryslân", districtSeats: 4, direct: { A: 2, B: 1, C: 1 }, levelling: { A: 1 } },
        ],
        overhang: {},
      },
    });
  });

  test("say where levelling falls short", () => {
    // Three provinces with one seat each, all won by A. By law it has 2 of 4, and the last seat goes to B.
    const everywhere = (votes) => ({ 1: votes, 2: votes, 3: votes });
    const { seats, regional: found } = regional(
      national(4, { A: everywhere(42), B: everywhere(31), C: everywhere(27) }),
      { districtSeats: 3 },
    );
    expect(seats).toEqual({ A: 3, B: 1, C: 0 });
    expect(found).toMatchObject({ overhang: { A: 1 }, shortfall: { C: 1 }, unplaced: { B: 1 } });
  });

  test("go to the provinces by population where that is given, and not to Bonaire", () => {
    const districts = [
      { id: "6", population: 20 },
      { id: "7", population: 10 },
      { id: "8", population: 10 },
      { id: "20" },
    ];
    const election = national(10, { A: { 6: 1, 7: 1, 8: 50, 20: 50 } }, { districts });
    const { provinces } = regional(election, { districtSeats: 8 }).regional;
    expect(provinces.map(({ name, districtSeats }) => [name, districtSeats])).toEqual([
      ["Gelderland", 6],
      ["Utrecht", 2],
    ]);
  });

  test("are the law where there are none, and always fill the house", () => {
    const votes = fc.record({ 1: fc.nat(999), 6: fc.nat(999), 7: fc.nat(999), 19: fc.integer({ min: 1, max: 999 }) });
    fc.assert(
      fc.property(fc.record({ A: votes, B: votes, C: votes, D: votes }), fc.nat(20), (lists, districtSeats) => {
        const { law, reforms } = simulate(national(20, lists), [{ districtSeats: 0 }, { districtSeats }], {
          seed: "1",
        });
        expect(reforms[0].seats).toEqual(law.seats);
        expect(Object.values(reforms[1].seats).reduce((a, b) => a + b)).toBe(20);
      }),
    );
  });

  test("come without a trace, since the national count does not support them", () => {
    const found = regional(spread, { districtSeats: 8 });
    expect([found.status, allocateRegionally(spread, { districtSeats: 8 }).trace]).toEqual(["counted", undefined]);
    expect(JSON.stringify(found)).not.toMatch(/"trace"|"steps"/);
  });

  test("need votes per district, and are refused by name outside a simulation", () => {
    expect(regional(bundledCase("tk-2023").election, "regional").error.message).toMatch(/no votes per district/);
    expect(thrownBy(() => allocate(spread, { districtSeats: 8 })).message).toMatch(/"regional"/);
  });
});
