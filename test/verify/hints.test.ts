import { describe, expect, test } from "vitest";
import { describeCause } from "../../src/analysis/verify/hints.ts";
import { verify } from "../../src/analysis/verify/verify.ts";
import { allocate } from "../../src/law/count/allocate.ts";
import { electionOf, golden } from "../support/data.ts";
import { council, hintsOf, listOf, named, seatsOf } from "./support.ts";

const causes = (hints, wanted) =>
  hints.filter(({ code }) => code === wanted).map(({ code, message, text, ...rest }) => rest);
const officialUnder = (election, reform) => Object.values(allocate(election, reform).seats);

describe("other rules are found", () => {
  const national = golden("national").find(({ id }) => id === "tk-2023").election;
  const spread = electionOf(100, [4405, 3000, 1095, 450, 350, 255, 152, 101, 80, 59, 53], { body: "tweede-kamer" });

  test.each([
    ...["hamilton", "webster", "hill", "dean", "adams"].map((method) => [{ method }, spread]),
    ...["2%", "3%", "4%", "5%"].map((threshold) => [{ threshold }, spread]),
    [{ threshold: "1%" }, electionOf(200, [9000, 910, 90], { body: "tweede-kamer" })],
    [{ method: "jefferson" }, electionOf(4, [170, 155, 75])],
    [{ threshold: "quota" }, electionOf(19, [1010, 795, 95])],
    [{ residualSeats: "remainders" }, national],
    [{ remainderThreshold: "none" }, electionOf(4, [190, 150, 60])],
    [{ majority: false }, electionOf(4, [205, 98, 97])],
    [{ majority: true }, electionOf(4, [205, 98, 97], { body: "eerste-kamer" })],
    [{ combinations: false }, golden("national").find(({ id }) => id === "tk-2012").election],
  ])("%j", (rules, election) => {
    const stated = allocate(election, rules).seats;
    const hints = verify({ election, official: { seats: stated } }).hints;
    const found = causes(hints, "other-rules");
    expect(found).toContainEqual({ rules });
    expect(found.filter(({ rules }) => rules.threshold).length).toBeLessThan(2);
    for (const cause of found) expect(allocate(election, cause.rules).seats).toEqual(stated);
  });

  test.each([
    // The quota is 100. Candidate c passes b where the threshold is under c's votes.
    [{ seats: 2 }, 20, ["a", "c"], ["10%"]],
    [{ seats: 2 }, 60, ["a", "b"], ["100%"]],
    [{ seats: 2, body: "waterschap" }, 40, ["a", "b"], ["50%", "100%"]],
  ])("for preference votes: %j", (rest, votes, members, thresholds) => {
    const election = council(2, [listOf("1", [200 - votes, 0, votes])], rest);
    const { hints } = verify({ election, official: { seats: { 1: 2 }, elected: { 1: members } } });
    expect(causes(hints, "other-rules")).toEqual(
      thresholds.map((preferenceThreshold) => ({ rules: { preferenceThreshold } })),
    );
  });

  test("on top of the rules that were asked for", () => {
    const election = electionOf(9, [500, 300, 200]);
    const { hints } = verify(
      { election, official: { seats: seatsOf(officialUnder(election, { method: "adams", seats: 3 })) } },
      { method: "adams" },
    );
    expect(causes(hints, "other-seats")).toEqual([{ seats: 3 }]);
  });
});

describe("a death is suspected", () => {
  const election = council(5, [listOf("1", [460, 10, 10, 10, 10, 0, 0, 0, 0, 0])]);
  const suspected = (members) =>
    causes(
      verify({ election, official: { seats: { 1: 5 }, elected: { 1: [...members] } } }).hints,
      "deceased-candidate",
    );
  const of = (ids) => [{ candidates: [...ids].map((candidate) => ({ list: "1", candidate })) }];

  test("of up to three members who were passed over", () => {
    expect([suspected("acdef"), suspected("aefgh"), suspected("afghi"), suspected("acdej")]).toEqual([
      of("b"),
      of("bcd"),
      [],
      [],
    ]);
  });

  test("of any candidate, where a list had just enough of them", () => {
    expect(causes(hintsOf(electionOf(5, ["100/4", "100/1", "300/3"]), [2, 1, 2]), "deceased-candidate")).toEqual([
      { candidates: [{ list: "3" }] },
    ]);
    for (const [lists, seats] of [
      [
        ["100/4", "100/1", "300/4"],
        [2, 1, 2],
      ],
      [
        ["100/4", "100/1", "300/3"],
        [3, 1, 1],
      ],
      [
        ["110/4", "90/4", "300/3"],
        [1, 2, 2],
      ],
    ]) {
      expect(causes(hintsOf(electionOf(5, lists), seats), "deceased-candidate")).toEqual([]);
    }
  });

  test("by name, where the seats and the members both differ", () => {
    const own = council(4, [listOf("1", [300, 0, 0]), listOf("2", [100, 0])]);
    const { hints } = verify({
      election: own,
      official: { seats: seatsOf([2, 2]), elected: { 1: ["a", "c"], 2: ["a", "b"] } },
    });
    expect(causes(hints, "deceased-candidate")).toEqual(of("b"));
  });
});

test("lists that ran out are those with fewer seats than their votes give, and some", () => {
  expect(causes(hintsOf(electionOf(10, [100, 400, 400, 100]), [3, 2, 2, 3]), "list-exhausted")).toEqual([
    {
      lists: [
        { id: "2", candidateCount: 2 },
        { id: "3", candidateCount: 2 },
      ],
    },
  ]);
  expect(causes(hintsOf(electionOf(4, [300, 100]), [4, 0]), "list-exhausted")).toEqual([]);
});

test.each([[[3, 5, 1, 1]], [[3, 4, 2, 1]], [[4, 5, 2, 0]], [[3, 5, 0, 2]], [[6, 3, 2, 0]]])(
  "%j is no swap of two rows of 5, 3, 2, 0",
  (seats) => {
    expect(causes(hintsOf(electionOf(10, [500, 300, 200, 1]), seats), "rows-swapped")).toEqual([]);
  },
);

describe("blank votes", () => {
  // The quota is 100, so list 3 has just its 75%. With one vote more in the total it has not.
  const close = [170, 155, 75];
  const withRows = (names, votes = 8) => {
    const election = electionOf(4, [...close, ...names.map(() => votes)], { blankVotes: 0 });
    for (const [at, name] of names.entries()) election.lists[3 + at].name = name;
    return causes(hintsOf(election, [2, 1, 1]), "blank-votes");
  };

  test.each([
    "Blanco",
    "blank",
    "Ongeldig",
    "Aantal ongeldige stemmen",
    "Blank and invalid votes",
    "Blanco en ongeldig",
  ])("are in a row named %s", (name) => {
    expect(withRows([name])).toEqual([{ votes: 8, list: "4" }]);
  });

  test.each(["Blanco lijst", "Blanco (Jansen)", "Lijst blanco", "Stemmen"])("are not in a row named %s", (name) => {
    expect(withRows([name])).toEqual([]);
  });

  test("may be in two rows together", () => {
    expect(withRows(["Blanco", "Ongeldig"])).toEqual([{ votes: 16, list: "4" }]);
  });

  test("are guessed from the fewest up, or taken with the invalid ones", () => {
    const amounts = (votes, rest) => causes(hintsOf(electionOf(4, votes, rest), [2, 2, 0]), "blank-votes");
    // 7,560 is under 75% of the quota from 321 votes more, which is in the step to 0.85% of 40,000.
    expect(amounts([16940, 15500, 7560]).map(({ votes }) => Math.round(votes / 20))).toEqual([17]);
    expect(amounts(close, { blankVotes: 0, invalidVotes: 3 })).toEqual([{ votes: 3 }]);
  });
});

describe("combinations", () => {
  const dated = { date: "2014-03-19" };
  const waysFor = (election, seats) => causes(hintsOf(election, seats), "missing-combination")[0]?.alternatives ?? [];

  /** Every way to combine the lists, fewest lists first. */
  function* partitions([first, ...rest]) {
    if (first === undefined) return yield [];
    for (const way of partitions(rest)) {
      yield [[first], ...way];
      for (const at of way.keys()) yield way.with(at, [first, ...way[at]]);
    }
  }
  const spelled = (ways) =>
    ways
      .map((way) =>
        way
          .map((ids) => ids.join("+"))
          .sort()
          .join(" "),
      )
      .sort();

  test.each([
    [21, [3113, 1447, 1391, 853, 467, 449]],
    [23, [2713, 2147, 791, 773, 587, 571]],
    [13, [2913, 1547, 1391, 953, 867, 849]],
  ])("with the fewest lists are those of a brute force, for %i seats", (size, votes) => {
    const election = electionOf(size, votes, dated);
    const byResult = new Map();
    for (const way of partitions(election.lists.map(({ id }) => id))) {
      const combinations = way.filter(({ length }) => length > 1);
      if (combinations.some(({ length }) => length > 5)) continue;
      const key = officialUnder({ ...election, combinations }).join();
      byResult.set(key, [...(byResult.get(key) ?? []), combinations]);
    }
    byResult.delete(officialUnder(election).join());
    expect(byResult.size).toBeGreaterThan(1);
    for (const [key, ways] of byResult) {
      const fewest = Math.min(...ways.map((way) => way.flat().length));
      const expected = spelled(ways.filter((way) => way.flat().length === fewest));
      expect(spelled(waysFor(election, key.split(",").map(Number))), key).toEqual(expected);
    }
  });

  test("are sought without a date, and beside those that are known", () => {
    const { election, official } = golden("national").find(({ id }) => id === "tk-2012");
    const [missing, ...known] = election.combinations;
    const ways = (changes) =>
      causes(verify({ election: { ...election, ...changes }, official }).hints, "missing-combination")[0].alternatives;
    expect(
      ways({ combinations: known })
        .flat(2)
        .some((id) => known.flat().includes(id)),
    ).toBe(false);
    expect(ways({ combinations: known }).some(([ids]) => ids.every((id) => missing.includes(id)))).toBe(true);
    expect(ways({ combinations: undefined, date: undefined }).length).toBeGreaterThan(0);
  });
});

const pairs = [
  [
    ["1", "2"],
    ["3", "4"],
  ],
  [["1", "3"]],
  [["1", "4"]],
  [["2", "3"]],
];

test.each([
  [
    { code: "missing-combination", alternatives: pairs },
    "A list combination may have been left out. The official seats would follow with A + B and C + D; or A + C; or A + D; and others fit too.",
    "Mogelijk ontbreekt een lijstencombinatie. De officiële zetels zouden volgen met A + B en C + D; of A + C; of A + D; en ook andere passen.",
  ],
  [{ code: "missing-combination", alternatives: pairs.slice(1) }, "; or B + C.", "; of B + C."],
  [
    { code: "list-exhausted", lists: [{ id: "1", candidateCount: 2 }] },
    "if their number was 2 for A.",
    "bij een aantal van 2 voor A.",
  ],
  [
    { code: "deceased-candidate", candidates: [{ list: "1" }, { list: "2", candidate: "3" }] },
    "without one of the candidates of A and candidate 3 (B).",
    "zonder een van de kandidaten van A en kandidaat 3 (B).",
  ],
  [{ code: "other-seats", seats: 9 }, "would follow with 9.", "zouden volgen bij 9."],
  [{ code: "blank-votes", votes: 1200 }, "with 1,200 of them in the quota.", "met 1.200 daarvan in de kiesdeler."],
  [
    { code: "blank-votes", votes: 8, list: "4" },
    "The row D may hold blank or invalid votes. The official seats would follow without those 8.",
    "Mogelijk bevat de rij D blanco of ongeldige stemmen. De officiële zetels zouden volgen zonder die 8.",
  ],
  [
    { code: "other-rules", rules: { seats: 7, majority: false } },
    "would follow with 7 seats, no majority rule (P 9).",
    "zou volgen met 7 zetels, geen meerderheidsregel (P 9).",
  ],
  [{ code: "other-rules", rules: { majority: true } }, "with the law's own rule.", "met de wettelijke regel."],
  [
    { code: "rows-swapped", lists: ["1", "2"] },
    ": A and B have each other's seats.",
    ": A en B hebben elkaars zetels.",
  ],
  [{ code: "other-lot" }, "if it fell another way.", "als het lot anders viel."],
])("%j is put into words", (cause, en, nl) => {
  const text = describeCause(cause, named(electionOf(5, [4, 3, 2, 1], { combinations: [["1", "2"]] })));
  expect([text.en.slice(-en.length), text.nl.slice(-nl.length)]).toEqual([en, nl]);
});

describe("the search for combinations", () => {
  const dated = { date: "2014-03-19" };
  const waysFor = (election, combinations) =>
    causes(
      verify({ election, official: { seats: allocate({ ...election, combinations }).seats } }).hints,
      "missing-combination",
    )[0]?.alternatives ?? [];
  /** One large list takes the residual seats from many small ones, unless they combine. */
  const crowd = (small) => {
    const votes = [2003, ...Array.from({ length: small }, (_, index) => 150 + index)];
    return electionOf(Math.round(votes.reduce((total, count) => total + count) / 100), votes, dated);
  };

  test("gives only ways that fit, of 2 to 5 lists each, without overlap, and no more than 20", () => {
    for (const combinations of [
      [["2", "3"]],
      [["8", "9", "10"]],
      [
        ["2", "3"],
        ["4", "5"],
        ["6", "7"],
      ],
    ]) {
      const election = crowd(12);
      const ways = waysFor(election, combinations);
      expect(ways.length).toBeGreaterThan(0);
      expect(ways.length).toBeLessThanOrEqual(20);
      for (const way of ways) {
        expect(allocate({ ...election, combinations: way }).seats).toEqual(
          allocate({ ...election, combinations }).seats,
        );
        expect(way.flat()).toHaveLength(ways[0].flat().length);
      }
    }
  });

  test("is made among 20 lists with seats, and not among 21", () => {
    expect([19, 20].map((small) => waysFor(crowd(small), [["2", "3"]]).length > 0)).toEqual([true, false]);
  });
});

test("a threshold of three quarters of the quota is tried", () => {
  // The quota is 100. Under Adams each list that takes part has a seat, so 80 votes do and 70 do not.
  const election = electionOf(20, [1000, 850, 80, 70]);
  const seats = seatsOf(officialUnder(election, { method: "adams", threshold: "0.75quota" }));
  const { hints } = verify({ election, official: { seats } }, { method: "adams" });
  expect(causes(hints, "other-rules")).toContainEqual({ rules: { threshold: "0.75quota" } });
});

test("of several members who were passed over, one death may explain all", () => {
  // Without a, list 1 has too few candidates: its third seat goes to list 2.
  const election = council(4, [listOf("1", [300, 0, 0]), listOf("2", [100, 0])]);
  const { hints } = verify({
    election,
    official: { seats: seatsOf([2, 2]), elected: { 1: ["b", "c"], 2: ["a", "b"] } },
  });
  expect(causes(hints, "deceased-candidate")).toEqual([{ candidates: [{ list: "1", candidate: "a" }] }]);
});

test("one row of blank votes is enough, also beside a list whose id the search might take", () => {
  const election = electionOf(4, [170, 155, 75, 8, 0], { blankVotes: 0 });
  Object.assign(election.lists[3], { name: "Blanco" });
  Object.assign(election.lists[4], { name: "Ongeldig" });
  expect(causes(hintsOf(election, [2, 1, 1]), "blank-votes")).toEqual([{ votes: 8, list: "4" }]);
  for (const ids of [
    ["+", "++", "x"],
    ["x", "x+", "y"],
    ["x+", "y", "x"],
    ["x", "y", "y+"],
  ]) {
    const lists = [170, 155, 75].map((votes, index) => ({ id: ids[index], votes }));
    const { hints } = verify({
      election: council(4, lists, { blankVotes: 8 }),
      official: { seats: { [ids[0]]: 2, [ids[1]]: 2 } },
    });
    expect(causes(hints, "blank-votes")).toEqual([{ votes: 8 }]);
  }
});

test("two rows are swapped only if each has the other's seats", () => {
  for (const seats of [
    [3, 4, 2, 0],
    [4, 5, 2, 0],
    [5, 3, 1, 0],
  ])
    expect(causes(hintsOf(electionOf(10, [500, 300, 200, 1]), seats), "rows-swapped")).toEqual([]);
});

test("lists without a name are named in the language of the sentence", () => {
  const election = electionOf(4, [300, 100]);
  const texts = [
    describeCause({ code: "rows-swapped", lists: ["1", "2"] }, election),
    describeCause({ code: "blank-votes", votes: 8, list: "2" }, election),
    verify({ election, official: { seats: seatsOf([4, 0]) } }).differences[1].text,
    verify({ election: council(1, [listOf("2", [1, 0])]), official: { seats: { 2: 1 }, elected: { 2: ["b"] } } })
      .differences[0].text,
  ];
  for (const { en, nl } of texts)
    expect([en, nl]).toEqual([expect.stringContaining('list "2"'), expect.stringContaining('lijst "2"')]);
  expect(texts[0].en).toContain('"1" and list');
});

test("a recorded lot is not blamed for what it cannot explain, and neither is a method without a solution", () => {
  const election = electionOf(2, [5, 5, 5, 1], { lots: ["1", "2"].map((list) => ({ article: "P8", list })) });
  expect(hintsOf(election, [0, 0, 0, 2])).toEqual([]);
});

test("blank votes are guessed up to 5% of the votes", () => {
  // 7,875 votes are 75% of the quota of 42,000. The last guess adds 2,001 to the 40,010 here, and the one before 1,981.
  expect(causes(hintsOf(electionOf(4, [16635, 15500, 7875]), [2, 2, 0]), "blank-votes")).toEqual([{ votes: 2001 }]);
});

test("a row with seats is a list, whatever it is called", () => {
  const election = electionOf(4, [170, 155, 75, 8], { blankVotes: 0 });
  Object.assign(election.lists[0], { name: "Blanco" });
  Object.assign(election.lists[3], { name: "Ongeldig", votes: 4 });
  election.lists.push({ id: "5", name: "Blanco stemmen", votes: 4 });
  expect(causes(hintsOf(election, [2, 1, 1]), "blank-votes")).toEqual([{ votes: 8, list: "4" }]);
});

test("other rules are named as changes to the law of that election", () => {
  const cause = { code: "other-rules", rules: { threshold: "none" } };
  expect(describeCause(cause, electionOf(20, [9, 5], { body: "tweede-kamer" })).en).toMatch(/with no threshold\.$/);
  expect(describeCause(cause, electionOf(5, [9, 5])).en).toMatch(/with no 75% rule\.$/);
});
