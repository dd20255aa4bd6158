/* Rules that neither real elections nor the vectors reach. Each figure is worked out from the article. */
import { describe, expect, test } from "vitest";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";
import { giveTurnBack } from "../../src/law/mechanics/division.ts";
import { isRanked } from "../../src/law/p/p19-ranking.ts";
import { noKnownRule } from "../../src/law/variants/reconstruction.ts";
import { listVotes } from "../../src/model/election/slates.ts";
import { group, people, withLists } from "../audit/support.ts";
import { electionOf, thrownBy } from "../support/data.ts";

const codes = ({ warnings }) => warnings.map(({ code }) => code);

/** The code and the place of a refusal, which must give its cause and its remedy in both languages. */
function refusal(election) {
  const { code, problem } = thrownBy(() => allocate(election));
  for (const { en, nl } of [problem.cause, problem.remedy])
    expect([en, nl]).toEqual([expect.stringMatching(/\w.*\.$/), expect.stringMatching(/\w.*\.$/)]);
  return [code, problem.place];
}

describe("vote values (U 2, U 3)", () => {
  const senate = (districts, rest, more = []) => ({
    body: "eerste-kamer",
    seats: 1,
    districts: districts.map((district, index) => ({ id: `d${index}`, ...district })),
    lists: [...more, { id: "a", districts: [{ district: "d0", votes: 2 }] }],
    ...rest,
  });
  const provinces = (count, members = 40) => Array(count).fill({ population: 400_000, members });

  test.each([
    [[{ population: 400_000, members: 40, voteValue: 100 }], 200],
    [[{ population: 400_000, voteValue: 7 }], 14],
    [[{ members: 40, voteValue: 7 }], 14],
    [[{ name: "Buitenland", population: 400_000, members: 25, voteValue: 7 }], 14],
    [[...provinces(1, 25), ...provinces(11)], 320],
  ])("%j", (districts, weighted) => {
    expect(listVotes(senate(districts))).toEqual([weighted]);
  });

  test.each(["Niet-ingezetenen", "nietingezetenen", "Non-residents", "nonresidents", "Abroad"])(
    "%s needs its own value",
    (name) => {
      expect(refusal(senate([{ name, population: 400_000, members: 40 }]))).toEqual([
        "invalid-vote-value",
        "districts[0]",
      ]);
    },
  );

  test.each([
    [senate([...provinces(1, 25), ...provinces(12)]), "invalid-vote-value", "districts"],
    [senate([...provinces(2, 25), ...provinces(11)]), "invalid-vote-value", "districts"],
    [senate([{ population: 400_000, members: 40, voteValue: 99 }]), "inconsistent-totals", "districts[0].voteValue"],
    [senate([{ voteValue: 3 }], { body: "gemeenteraad" }), "invalid-vote-value", "districts"],
    [senate([{ voteValue: 3 }, {}]), "invalid-vote-value", 'districts[1] (id "d1")'],
    [senate([{ voteValue: 3 }], {}, [{ id: "b", votes: 5 }]), "invalid-vote-value", "lists[0]"],
  ])("%j is refused", (election, ...expected) => {
    expect(refusal(election)).toEqual(expected);
  });

  test("a list without votes needs no districts, and a stated total may be weighted or not", () => {
    expect(listVotes(senate([{ voteValue: 3 }], {}, [{ id: "b", votes: 0 }]))).toEqual([0, 6]);
    const stating = (votes) =>
      senate([{ voteValue: 3 }], { lists: [{ id: "a", votes, districts: [{ district: "d0", votes: 2 }] }] });
    expect([listVotes(stating(2)), listVotes(stating(6))]).toEqual([[6], [6]]);
    expect(refusal(stating(5))).toEqual(["inconsistent-totals", 'lists[0].votes (id "a")']);
  });
});

describe("sets (P 2)", () => {
  const setsOf = (districts, rest) =>
    allocate(withLists(1, [{ districts }], rest), { seed: "1" }).trace.steps[0].totals[0].sets;
  const tallies = ["b", "10", "a", "9", "c"].map((district) => ({ district, votes: 1 }));

  test("stand in the order of the election's districts, or else by number", () => {
    expect(setsOf(tallies).map(({ id }) => id)).toEqual(["9", "a", "b", "c", "10"]);
    const districts = [..."cab", "10", "9"].map((id) => ({ id }));
    expect(setsOf(tallies, { districts }).map(({ id }) => id)).toEqual(["c", "a", "b", "10", "9"]);
  });

  test("are one where a label and the same candidates link them, with the number of candidates that any states", () => {
    const lists = [
      { district: "1", set: "x", ...people("a1") },
      { district: "2", set: "x", votes: 1 },
      { district: "3", ...people("a1") },
    ];
    expect(setsOf(lists).map(({ districts }) => districts)).toEqual([["1", "2", "3"]]);
    expect(
      setsOf([
        { district: "1", set: "x", votes: 1 },
        { district: "2", set: "x", votes: 1, candidateCount: 4 },
      ])[0].candidates,
    ).toBe(4);
  });

  test("may be pooled, and cannot add up past the safe integers", () => {
    const pooled = { pooled: true, districts: [{ district: "1", votes: 90 }] };
    expect(allocate(withLists(2, [pooled, { votes: 10 }])).seats).toEqual({ 1: 0, 2: 2 });
    const huge = withLists(1, [{ districts: ["1", "2"].map((district) => ({ district, votes: 2 ** 53 - 1 })) }]);
    const error = thrownBy(() => allocate(huge));
    expect([error.message, error.describe("nl")]).toEqual([
      expect.stringContaining("votes on a list"),
      expect.stringContaining("stemmen op een lijst"),
    ]);
  });
});

describe("the rules of 1918", () => {
  test.each([
    ["tie", 2, 'for a tie (list "1" and list "2").', 'voor een gelijke stand (lijst "1" en lijst "2").'],
    ["tie", 12, '"11" and list "12").', '"11" en lijst "12").'],
    ["tie", 14, '"12" and …).', '"12" en …).'],
    ["stage", 0, "after the last known stage.", "na de laatst bekende fase overblijven."],
    ["majority", 1, 'but not of the seats (list "1").', 'maar niet van de zetels (lijst "1").'],
    ["exhaustion", 1, 'more seats than candidates (list "1").', 'meer zetels dan kandidaten (lijst "1").'],
  ])("name what they do not know: %s, of %i lists", (gap, lists, en, nl) => {
    const election = electionOf(1, Array(lists).fill(1));
    const { cause, remedy, settings } = noKnownRule(gap, election.lists, election).problem;
    expect([cause.en.slice(-en.length), cause.nl.slice(-nl.length), settings]).toEqual([en, nl, ["date", "method"]]);
    expect([remedy.en, remedy.nl]).toEqual([
      expect.stringContaining("later date"),
      expect.stringContaining("latere datum"),
    ]);
  });

  test("name the list that they have no rule for", () => {
    const early = (seats, lists) =>
      thrownBy(() => allocate(electionOf(seats, lists, { body: "tweede-kamer", date: "1918-07-03" }))).message;
    expect(early(4, [195, 205])).toContain('not of the seats (list "2")');
    expect(early(4, ["100", "300/2"])).toContain('than candidates (list "2")');
  });
});

describe("the ranking (P 19)", () => {
  const ranked = (election, options) => Object.keys(allocate(election, options).ranking);

  test("takes in a list without seats in a small council, and no pooled list", () => {
    const lists = [people("a900"), people("a5"), { ...people("a3"), pooled: true }];
    lists[0].candidates.push(...[..."bcdefghi"].map((id) => ({ id, votes: 0 })));
    expect(ranked(withLists(9, lists))).toEqual(["1", "2"]);
    expect(ranked(withLists(9, lists, { body: "eerste-kamer" }))).toEqual(["1"]);
  });

  test("takes in a list without seats in a larger body only if its own combination has some", () => {
    const list = { seats: 0 };
    const within = (...parties) => isRanked(list, { parties }, {});
    const others = { seats: 5, members: [{}] };
    expect([within(others, { seats: 1, members: [list] }), within(others, { seats: 0, members: [list] })]).toEqual([
      true,
      false,
    ]);
  });

  test("of a group without seats is by set, and orders equal votes as the lot did", () => {
    const { setRanking, elected } = allocate(withLists(1, [people("a900"), group("a1 b2", "b1 c1")]));
    expect([setRanking[2], elected]).toEqual([{ 1: ["a", "b"], 2: ["b", "c"] }, { 1: ["a"] }]);
    const lots = ["c", "b"].map((candidate) => ({ article: "P15", list: "1", candidate }));
    const drawn = allocate(withLists(2, [group("a30 b30 c30 d0", "d0 b0 c0 a0")], { body: "tweede-kamer", lots }));
    expect(drawn.setRanking[1]).toEqual({ 1: ["c", "b", "a", "d"], 2: ["c", "b", "a", "d"] });
  });

  test("in a group warns only where the votes on one set would give another order", () => {
    // The quota is 200, so 51 votes are over the threshold. Only a is elected.
    const warned = (...sets) => codes(allocate(withLists(1, [group(...sets)], { body: "tweede-kamer" })));
    expect(warned("a80 b20 c40", "b40 c15 a5")).toEqual(["unsettled-ranking-in-group"]);
    expect(warned("c25 b30 a5", "b30 c30 a80")).toEqual([]);
    expect(warned("a80 b20 c40", "b40 c10 a10")).toEqual([]);
  });
});

test("P 9 takes an open seat where there is one", () => {
  // Under a threshold of 60% nobody takes part, and the majority list still gets its one seat.
  const { seats, vacant, trace } = allocate(electionOf(4, [55, 45]), { threshold: "60%" });
  expect([seats, vacant, trace.steps.at(-1).seats]).toEqual([{ 1: 1, 2: 0 }, 3, 3]);
});

test("a water board before July 2014 corrects a majority that has under half of the seats", () => {
  // The quota is 100. List 1 has 2 full seats and the smallest remainder.
  const board = electionOf(5, [251, 83, 83, 83], { body: "waterschap", date: "2008-11-25" });
  expect(outcomes(board).map(({ seats }) => seats[1])).toEqual([3, 3, 3]);
});

test("a lot under P 8.3 or P 11 is recorded under its own article", () => {
  const articleOf = (election) => thrownBy(() => allocate(election)).tie.article;
  expect(articleOf(electionOf(1, [10, 10, 5]))).toBe("P8");
  expect(articleOf(electionOf(10, [10, 10, "200/1"]))).toBe("P8");
  expect(articleOf(electionOf(5, [150, 150, 200], { date: "2014-03-19", combinations: [["1", "2"]] }))).toBe("P11");
});

test("the list vote takes the list's votes off the first candidate", () => {
  // Half of a's 100 votes count for the list: 50 of 250 is no seat of two. Then b and c pass a, who keeps 50.
  const { elected } = allocate(withLists(2, [people("a100 b80 c70")]), { listVotes: "50%" });
  expect(elected[1]).toEqual(["b", "c"]);
  const inGroup = allocate(withLists(1, [group("a10 b0", "b10 a0", "c5")], { body: "tweede-kamer" }), {
    listVotes: "100%",
    seed: "1",
  });
  expect(inGroup.trace.steps.find(({ kind }) => kind === "list-vote")).toMatchObject({ set: "1", first: { id: "a" } });
});

test("too many ways for the lots are refused with their number, and the setting that helps", () => {
  const error = thrownBy(() => outcomes(electionOf(15, Array(30).fill(100))));
  expect([error.message, error.problem.settings]).toEqual([
    expect.stringMatching(/155,117,520 ways.* is 50,000\./),
    ["lot"],
  ]);
});

test("a list that gives up its last seat under P 9 keeps the turns that it had in earlier stages", () => {
  const [first, second] = [{ article: "P8.1" }, { article: "P8.3" }];
  const party = { turns: [first, second] };
  giveTurnBack(party, second);
  expect(party.turns).toEqual([first]);
});

test("a step has no field without a value", () => {
  const { steps } = allocate(electionOf(3, [5, 5]), { seed: "1" }).trace;
  expect(steps).toStrictEqual(JSON.parse(JSON.stringify(steps)));
});
