import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Electorate, electorMargins, safeGifts } from "../../src/analysis/senate/electors.ts";
import { senate } from "../../src/analysis/senate/senate.ts";
import { VOICES } from "../../src/answers/page/problem.ts";
import { answerSenate, senateCase } from "../../src/answers/senate.ts";
import { allocate } from "../../src/law/count/allocate.ts";
import { prepare } from "../../src/law/count/prepare.ts";
import { firstDate } from "../../src/model/rules/statute.ts";
import { onDisk, read } from "../formats/reading.ts";
import { golden, root, thrownBy } from "../support/data.ts";
import { anyReform, anySetting, unlessUnsolved } from "../support/rules.ts";

const provinces2019 = golden("provinces").filter(
  ({ id }) => /^ps-2019-[a-z-]+$/.test(id) && !id.endsWith("-candidates"),
);

/** A result in which each list has a hundred votes for each of its seats. */
function province(name, seats, rest = {}) {
  const lists = Object.entries(seats).map(([list, count], at) => ({ id: `${at + 1}`, name: list, votes: 100 * count }));
  const size = Object.values(seats).reduce((a, b) => a + b);
  return {
    election: {
      name: `Provinciale Staten ${name}`,
      body: "provinciale-staten",
      date: "2023-03-15",
      seats: size,
      lists,
      ...rest,
    },
  };
}

const values = (result) => Object.fromEntries(result.election.districts.map(({ id, voteValue }) => [id, voteValue]));
const members = (result) =>
  Object.fromEntries(result.parties.map(({ id, delegations }) => [id, delegations.reduce((n, d) => n + d.members, 0)]));
const codes = (result) => result.notices.map(({ code }) => code);

/** Every way to give the seats to the largest averages, by the definition alone. */
function byAverages(votes, seats) {
  const all = (left, at) =>
    at === votes.length - 1
      ? [[left]]
      : Array.from({ length: left + 1 }, (_, own) => all(left - own, at + 1).map((rest) => [own, ...rest])).flat();
  return all(seats, 0).filter((s) =>
    s.every((own, i) => own === 0 || s.every((other, j) => votes[i] * (other + 1) >= votes[j] * own)),
  );
}

describe("from provinces to the Eerste Kamer", () => {
  const two = [province("Zeeland", { A: 3, B: 2 }), province("Utrecht", { B: 1, "Partij C (C)": 2, A: 2 })];
  const plan = { provisional: true, voteValues: { Utrecht: 30, Zeeland: 10 }, seats: 4 };

  test("A has 3 × 10 + 2 × 30 = 90 votes, C 60 and B 50, so four seats go 2, 1, 1", () => {
    const result = senate(two, plan);
    expect(result.seats).toEqual({ A: 2, "Partij C (C)": 1, B: 1 });
    expect(result.election.lists[0].districts.map(({ district, votes }) => [district, votes])).toEqual([
      ["Utrecht", 2],
      ["Zeeland", 3],
    ]);
    expect(result.election.provisional.missing).toHaveLength(10);
    expect(allocate(result.election, { seats: 4 }).seats).toEqual(result.seats);
  });

  test("2019 has the published total of votes, less the 248 of the three colleges", () => {
    const result = senate(provinces2019);
    const quota = result.trace.steps.find(({ kind }) => kind === "quota").quota;
    expect(quota).toEqual({ numerator: 173_125 - 248, denominator: 75 });
    expect(Object.values(members(result)).reduce((a, b) => a + b)).toBe(570);
    expect(result.election.date).toBe("2019-05-27");
    expect(codes(result).sort()).toEqual([
      "colleges-missing",
      "joint-list",
      "joint-list",
      "vote-values-published",
      "vote-values-recalled",
    ]);
    expect(senate([...provinces2019].reverse()).election).toEqual(result.election);
  });

  test("the populations of 2023 give the values that the Kiesraad published", () => {
    const results = [province("Friesland", { A: 43 }), province("Noord-Holland", { A: 55 })];
    const populations = { Fryslân: 659_612, "noord holland": 2_956_223 };
    const result = senate(results, { provisional: true, populations });
    expect(values(result)).toEqual({ Fryslân: 153, "Noord-Holland": 537 });
    expect(codes(result)).toContain("vote-values-population");
  });

  test.each(["2027-03-17", "2011-03-02", undefined])("the values for the date %s are not guessed", (date) => {
    const results = [province("Drenthe", { A: 45 }, { date })];
    expect(thrownBy(() => senate(results, { provisional: true })).code).toBe("missing-vote-values");
    const populations = { Drenthe: 502_120 }; // over 4,500 is 111.58
    expect(values(senate(results, { provisional: true, populations }))).toEqual({ Drenthe: 112 });
  });

  test("a provincial branch votes for its party, and keeps its name in the answer", async () => {
    const results = await read(onDisk(join(root, "test/fixtures/faults/defaults/senate-names")));
    const { parties, seats } = senate(results);
    expect(Object.keys(seats)).toEqual(["Alfa", "Gamma", "Beta"]);
    expect(parties[2].delegations).toContainEqual(
      expect.objectContaining({ district: "Gelderland", name: "Beta Gelderland" }),
    );
  });

  test("a branch is of its own province, of a party that stands elsewhere, and no rival of it", () => {
    const results = [
      province("Fryslân", { "Beta-Friesland": 1, "Lokaal Fryslân": 2, "Gamma Zeeland": 3 }),
      province("Zeeland", { Beta: 4, "Beta Zeeland": 5, "Lokaal Zeeland": 6, Gamma: 7 }),
    ];
    expect(members(senate(results, { provisional: true }))).toEqual({
      Beta: 5,
      "Beta Zeeland": 5,
      "Lokaal Fryslân": 2,
      "Lokaal Zeeland": 6,
      Gamma: 7,
      "Gamma Zeeland": 3,
    });
  });

  test("a college counts, and the one abroad never by U 2.1", () => {
    const college = (name, size) => ({
      election: { ...province("", { A: size }, { date: "2023-03-15" }).election, name, body: "kiescollege" },
    });
    const results = [college("Kiescollege niet-ingezetenen 2023", 25), college("Kiescollege Sint Eustatius", 5)];
    expect(values(senate(results, { provisional: true }))).toEqual({ "Sint Eustatius": 7, "Niet-ingezetenen": 20 });
    const populations = { buitenland: 37_455 };
    expect(thrownBy(() => senate(results, { provisional: true, populations })).code).toBe("missing-vote-values");
  });

  test("names match by their halves, but not by an abbreviation alone, nor as blanks", () => {
    const results = [
      province("Zeeland", { "Democraten 66 (D66)": 2, "P.v.d.A.": 3, "Lokaal Belang (LB)": 1, "Blanco (A. Bos)": 4 }),
      province("Limburg", { D66: 5, PvdA: 7, "Limburgs Belang (LB)": 6, "Blanco (A. Bos)": 9 }),
    ];
    expect(members(senate(results, { provisional: true }))).toEqual({
      "Democraten 66 (D66)": 7,
      "P.v.d.A.": 10,
      "Lokaal Belang (LB)": 1,
      "Limburgs Belang (LB)": 6,
      "Blanco (A. Bos), Zeeland": 4,
      "Blanco (A. Bos), Limburg": 9,
    });
  });

  test("regional parties merge, and a joint list is divided", () => {
    const before = members(senate(provinces2019));
    const after = senate(provinces2019, {
      merge: ["FNP,Groninger Belang,PVZ,Natuurlijk Fryslan=OSF", "50PLUS,50PLUS/PARTIJ VAN DE OUDEREN=50PLUS"],
      split: ["Noord-Brabant:ChristenUnie-SGP=ChristenUnie:1,SGP:0"],
    });
    expect(members(after).OSF).toBe(4 + 3 + 2);
    expect(members(after).ChristenUnie).toBe(before.ChristenUnie + 1);
    expect(members(after)["50PLUS"]).toBe(before["50PLUS"] + 1);
    expect(codes(after)).not.toContain("joint-list");
  });

  test("spellings and branches are one party, and the headline says what was joined, split and left out", () => {
    const results = [
      province("Zeeland", { PvdA: 2, Beta: 3, SP: 5, CU: 1, "VVD Zeeland": 4 }),
      province("Noord-Brabant", { "Partij van de Arbeid": 7, "Beta Brabant": 1, "SGP/ChristenUnie": 3 }),
      province("Fryslân", { "Beta Friesland": 2, "Stadspartij (SP)": 6, "VVD Friesland": 9 }),
    ].map((one) => ({ ...one, origin: "test", files: [], notices: [] }));
    const split = ["Noord-Brabant:CU-SGP=ChristenUnie:2,SGP:1"];
    const answer = answerSenate(senateCase(results, { provisional: true, split }));
    expect(members(answer.found)).toEqual({
      PvdA: 9,
      Beta: 6,
      SP: 5,
      "Stadspartij (SP)": 6,
      CU: 3,
      SGP: 1,
      VVD: 13,
    });
    const { text } = answer.blocks(VOICES.en).find(({ kind }) => kind === "note");
    expect(text).toContain('"Beta", "Beta Friesland" and "Beta Brabant" as Beta');
    expect(text).toContain('Split: "SGP/ChristenUnie" in Noord-Brabant (CU 2, SGP 1).');
    expect(text).toContain("The electoral colleges of Bonaire");
  });

  test("official seats go first, and a difference is said", () => {
    const result = senate([{ ...two[0], official: { seats: { 1: 4, 2: 1 } } }], { ...plan, seed: "1" });
    expect(members(result)).toEqual({ A: 4, B: 1 });
    expect(codes(result)).toContain("official-differs");
  });

  test("a tie is not broken, in a province or in the Eerste Kamer", () => {
    const level = [province("Zeeland", { A: 2, B: 2 })];
    expect(thrownBy(() => senate(level, { provisional: true })).code).toBe("lot-needed");
    expect(senate(level, { provisional: true, lots: [{ article: "U9", list: "B" }] }).seats).toEqual({ A: 37, B: 38 });
    const tied = [province("Zeeland", { A: 2, B: 2 }, { seats: 5 })];
    expect(thrownBy(() => senate(tied, { provisional: true })).message).toMatch(/^Provinciale Staten Zeeland/);
    expect(codes(senate(tied, { provisional: true, seed: "1" }))).toContain("simulated-lot");
  });

  test.each([
    ["a missing province", provinces2019.slice(1), {}, /no result for Drenthe/],
    ["a province twice", [two[0], two[0]], plan, /second result for Zeeland/],
    ["another body", [province("Utrecht", { A: 9 }, { body: "gemeenteraad" })], plan, /"gemeenteraad"/],
    ["no province", [province("Holland", { A: 9 })], plan, /which one province/],
    [
      "two years",
      [province("Utrecht", { A: 9 }, { date: "2019-03-20" }), province("Zeeland", { A: 9 }, { date: "2023-03-15" })],
      plan,
      /2019 and 2023/,
    ],
    ["an unknown party", two, { ...plan, merge: ["A,Z"] }, /No list has the id or the name "Z"/],
    ["a merger of one", two, { ...plan, merge: ["A,A"] }, /two or more different/],
    [
      "parts that do not add up",
      two,
      { ...plan, split: ["Zeeland:A=B:1,C:1"] },
      /add up to 2, and this list has 3 in Zeeland/,
    ],
    ["a split in two provinces", two, { ...plan, split: ["A=B:3,C:2"] }, /2 in Utrecht and 3 in Zeeland/],
    [
      "a part that fits no party",
      two,
      { ...plan, split: ["Zeeland:A=B:2,Partij X:1"] },
      /"Partij X" is no national party/,
    ],
    ["a split without numbers", two, { ...plan, split: ["A=B,C"] }, /how many members/],
    ["a value of 0", two, { ...plan, voteValues: { Utrecht: 0, Zeeland: 1 } }, /voteValue/],
  ])("refuses %s", (_, results, options, message) => {
    expect(thrownBy(() => senate(results, options)).message).toMatch(message);
  });
});

describe("electors, against a brute force", () => {
  const small = fc.record({
    seats: fc.integer({ min: 1, max: 7 }),
    values: fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 3 }),
    ballots: fc.array(fc.tuple(fc.nat(3), fc.nat(2)), { minLength: 2, maxLength: 6 }),
    loyal: fc.array(fc.nat(5), { minLength: 4, maxLength: 4 }),
  });

  const anyDate = anySetting.map(({ date }) => date).filter((date) => date >= firstDate("eerste-kamer"));
  const underAnyRules = fc
    .tuple(small, anyDate, anyReform)
    .map(([input, date, reform]) => ({ ...input, date, reform }));
  const RULES = [
    ["today's law, by the definition of largest averages", small],
    ["every set of rules, by the count itself", underAnyRules],
  ];

  function build({ seats, values, ballots, loyal, date, reform }, extra) {
    const people = [...ballots, ...(extra ? loyal.flatMap((n, list) => Array(n).fill([list, list])) : [])].map(
      ([list, at]) => ({
        list,
        district: at % values.length,
        value: values[at % values.length],
      }),
    );
    const lists = [0, 1, 2, 3].map((list) => ({
      id: `${list}`,
      districts: values.map((_, d) => ({
        district: `${d}`,
        set: "all",
        votes: people.filter((p) => p.list === list && p.district === d).length,
      })),
    }));
    const election = {
      body: "eerste-kamer",
      ...(date && { date }),
      seats,
      districts: values.map((voteValue, d) => ({ id: `${d}`, voteValue })),
      lists,
    };
    const options = { ...reform, seed: "1" };
    const result = unlessUnsolved(() => allocate(election, options).seats);
    const electorate = result && Electorate.of(election, options, result);
    fc.pre(electorate !== undefined);
    const { possibleSeats } = prepare(election, reform);
    // Under Adams, Dean and Hill, a vote for one more list can leave no solution. The search then refuses.
    const count = (votes) =>
      reform ? (unlessUnsolved(() => possibleSeats(votes)) ?? fc.pre(false)) : byAverages(votes, seats);
    const outcomes = (choices) =>
      count([0, 1, 2, 3].map((list) => people.reduce((n, p, at) => n + (choices[at] === list ? p.value : 0), 0)));
    return { people, outcomes, today: Object.values(result), electorate };
  }

  const applied = (people, { who, to }) => {
    const left = who.map((one) => ({ ...one }));
    return people.map((p) => {
      const group = left.find(
        (one) => one.electors > 0 && one.list === `${p.list}` && one.district === `${p.district}`,
      );
      if (group) group.electors--;
      return group ? Number(to) : p.list;
    });
  };

  test.each(RULES)("the fewest who move a seat, over every way in which all could vote, under %s", (_, inputs) => {
    let several = 0;
    fc.assert(
      fc.property(inputs, (input) => {
        const { people, outcomes, today, electorate } = build(input, false);
        const changes = (choices) => !outcomes(choices).some((seats) => seats.join() === today.join());
        const ways = people.reduce((sofar) => sofar.flatMap((way) => [0, 1, 2, 3].map((list) => [...way, list])), [[]]);
        const movers = ways.filter(changes).map((way) => people.filter((p, at) => way[at] !== p.list));
        const fewest = (groups) => (groups.length ? Math.min(...groups.map(({ length }) => length)) : null);
        const found = electorMargins(electorate);
        expect(found.fewest?.electors ?? null).toBe(fewest(movers));
        for (const [id, own] of Object.entries(found.byDistrict)) {
          expect(own?.electors ?? null).toBe(
            fewest(movers.filter((group) => group.every((p) => `${p.district}` === id))),
          );
          if (own) expect(changes(applied(people, own))).toBe(true);
          if (own?.electors > 1) several++;
        }
      }),
      { numRuns: 150 },
    );
    expect(several).toBeGreaterThan(2);
  });

  test.each(RULES)("the safe gifts, over every group of a party's members, under %s", (_, inputs) => {
    let seen = 0;
    fc.assert(
      fc.property(inputs, (input) => {
        const { people, outcomes, today, electorate } = build(input, true);
        const gifts = safeGifts(electorate);
        for (const [from, to] of [0, 1, 2, 3].flatMap((a) => [0, 1, 2, 3].flatMap((b) => (a === b ? [] : [[a, b]])))) {
          const isSafe = (choices) =>
            outcomes(choices).every((seats) => seats[to] > today[to] && seats[from] >= today[from]);
          const groups = input.values.reduce(
            (sofar, _, d) => {
              const most = people.filter((p) => p.list === from && p.district === d).length;
              return sofar.flatMap((who) =>
                Array.from({ length: most + 1 }, (_, electors) => [
                  ...who,
                  { list: `${from}`, district: `${d}`, electors },
                ]),
              );
            },
            [[]],
          );
          const sizes = groups
            .filter((who) => isSafe(applied(people, { who, to })))
            .map((who) => who.reduce((n, one) => n + one.electors, 0));
          const gift = gifts.find((one) => one.from === `${from}` && one.to === `${to}`);
          expect(gift?.electors).toBe(sizes.length ? Math.min(...sizes) : undefined);
          if (!gift) continue;
          seen++;
          const after = outcomes(applied(people, gift));
          expect(isSafe(applied(people, gift))).toBe(true);
          expect(gift.losers).toEqual(
            ["0", "1", "2", "3"].filter((id) => after.some((seats) => seats[id] < today[id])),
          );
        }
      }),
      { numRuns: 100 },
    );
    expect(seen).toBeGreaterThan(50);
  });

  test("no answer is given where more votes can cost a seat", () => {
    expect(senate(provinces2019, { method: "hamilton" }).gifts).toBeUndefined();
    expect(senate(provinces2019, { method: "webster" }).gifts.length).toBeGreaterThan(0);
  });
});
