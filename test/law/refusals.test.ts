/* What the count says when it gives no answer: a lot is open, the body is not known, or the call is wrong. */
import { describe, expect, test } from "vitest";
import { allocate, caveatsOf } from "../../src/law/count/allocate.ts";
import { apportion } from "../../src/law/count/apportion.ts";
import { prepare } from "../../src/law/count/prepare.ts";
import { succession } from "../../src/law/succession/succession.ts";
import { group, people, withLists } from "../audit/support.ts";
import { electionOf, thrownBy } from "../support/data.ts";
import { council, listOf, named } from "../verify/support.ts";

const holding = (en, nl) => ({ en: expect.stringContaining(en), nl: expect.stringContaining(nl) });

describe("an open lot", () => {
  const open = (election, options) => thrownBy(() => allocate(named(election), options));

  test("is told in full, with what to do", () => {
    const { name, problem } = open(electionOf(5, [100, 100, 100]));
    expect([name, problem.cause, problem.remedy]).toEqual([
      "LotNeededError",
      {
        en: "A lot is needed (P 8): A, B and C are tied. It decides who gets the 2 seats, and can fall in 3 ways.",
        nl: "Er moet worden geloot (P 8): A, B en C staan gelijk. Het lot beslist wie de 2 zetels krijgt, en kan op 3 manieren vallen.",
      },
      holding("Record who was drawn", "Leg vast wie is getrokken"),
    ]);
  });

  test.each([
    ["for one seat", electionOf(3, [5, 5]), {}, "who gets the seat,", "wie de zetel krijgt,"],
    ["under P 9", electionOf(4, [202, 99, 99]), {}, "who gives up a seat,", "wie een zetel afstaat,"],
    [
      // The quota is 46. Sets 2 and 3 win a residual seat together, and b needs one of those on set 1.
      "under P 16",
      withLists(3, [group("a30 b28", "c10 d10 e10 f10", "g10 h10 i10 j10")], { body: "tweede-kamer" }),
      {},
      "who gives up a seat,",
      "wie een zetel afstaat,",
    ],
    ["under a method", electionOf(3, [5, 5]), { method: "webster" }, "A lot is needed: A and B", "geloot: A en B"],
    [
      "with a combination",
      electionOf(21, [60, 40, 100], { date: "2014-03-19", combinations: [["1", "2"]] }),
      {},
      "(P 7): A + B and C are",
      "(P 7): A + B en C staan",
    ],
    ["among 12", electionOf(1, Array(12).fill(5)), {}, "J, K and L are tied", "J, K en L staan"],
    ["among 14", electionOf(1, Array(14).fill(5)), {}, "K, L and 2 others are tied", "K, L en 2 andere staan"],
  ])("%s is put into words", (_, election, options, en, nl) => {
    expect(open(election, options).problem.cause).toEqual(holding(en, nl));
  });

  test.each([
    ["among candidates", withLists(1, [people("a50 b50"), { votes: 1 }], { body: "tweede-kamer" }), { 1: 1, 2: 0 }],
    [
      "among the sets of a group",
      withLists(1, [group("a50", "b50"), { votes: 1 }], { body: "tweede-kamer" }),
      { 1: 1, 2: 0 },
    ],
    ["among lists", electionOf(3, [5, 5]), undefined],
    [
      "inside a combination",
      electionOf(5, [150, 150, 200], { date: "2014-03-19", combinations: [["1", "2"]] }),
      undefined,
    ],
  ])("%s gives the seats of the lists only if they are settled", (_, election, seats) => {
    expect(open(election).seats).toEqual(seats);
  });

  test("among too many sets to follow still gives the seats", () => {
    const districts = Array.from({ length: 20 }, (_, at) => ({ district: `${at + 1}`, votes: 10 }));
    const { outcomes, seats } = open(withLists(10, [{ districts }], { body: "tweede-kamer" }));
    expect([outcomes, seats]).toEqual([undefined, { 1: 10 }]);
  });

  test("for a seat that P 9 takes back gives the seats, though a later lot is open", () => {
    const election = withLists(2, [people("a34 b34 c34"), { votes: 49 }, { votes: 49 }]);
    const { tie, seats } = open(election, { threshold: "none", preferenceThreshold: "none" });
    expect([tie.article, seats]).toEqual(["P8", { 1: 2, 2: 0, 3: 0 }]);
  });

  test("among too many candidates to follow still gives the seats", () => {
    const candidates = Array.from({ length: 300 }, (_, at) => ({ id: `${at}`, votes: 10 }));
    const { outcomes, seats } = open(withLists(2, [{ candidates }], { body: "tweede-kamer" }), {
      preferenceThreshold: "none",
    });
    expect([outcomes, seats]).toEqual([undefined, { 1: 2 }]);
  });
});

describe("a body that is only assumed", () => {
  const or = (body, election) => named({ ...election, possibleBodies: [body] });
  const DIFFERENT = [
    "The body is not stated, and the bodies of this size give different answers",
    "Het orgaan staat er niet bij, en de organen van deze omvang geven verschillende antwoorden",
  ];

  test.each([
    [
      // The quota is 100. In a council C wins a residual seat on 99 votes, and in the Tweede Kamer B does (P 7.2).
      or("tweede-kamer", electionOf(20, [1051, 850, 99])),
      'gemeenteraad: seats of "B" = 8; tweede-kamer: seats of "B" = 9',
      'gemeenteraad: zetels van "B" = 8; tweede-kamer: zetels van "B" = 9',
    ],
    [
      // The averages are 97 for C, 95 for D, and then 89 for both A and B.
      named(electionOf(21, [89, 89, 1067, 855], { possibleBodies: ["tweede-kamer", "europees-parlement"] })),
      'gemeenteraad: seats of "A" = 0 (1/2) or 1 (1/2); tweede-kamer, europees-parlement: seats of "A" = 0',
      'gemeenteraad: zetels van "A" = 0 (1/2) of 1 (1/2); tweede-kamer, europees-parlement: zetels van "A" = 0',
    ],
    [
      // Nearly 40% of the quota elects c in a water board, and not in a small council.
      or("waterschap", council(2, [listOf("1", [160, 0, 40]), { id: "2", votes: 1 }])),
      'gemeenteraad: candidates elected on "A" = a, b; waterschap: candidates elected on "A" = a, c',
      'gemeenteraad: gekozen kandidaten van "A" = a, b; waterschap: gekozen kandidaten van "A" = a, c',
    ],
    [
      // A seat that a list cannot fill passes on in a council, and not in an electoral college.
      or("kiescollege", electionOf(4, ["300/2", 100])),
      'gemeenteraad: seats of "B" = 2; kiescollege: seats of "B" = 1',
      'gemeenteraad: zetels van "B" = 2; kiescollege: zetels van "B" = 1',
    ],
  ])("may not decide the result of %j", (election, en, nl) => {
    const { code, problem } = thrownBy(() => allocate(election));
    expect([code, problem]).toMatchObject([
      "missing-body",
      {
        cause: { en: `${DIFFERENT[0]} (${en}).`, nl: `${DIFFERENT[1]} (${nl}).` },
        remedy: { en: "Give the body.", nl: "Geef het orgaan op." },
        settings: ["body"],
      },
    ]);
  });

  test("may not decide whether there is an answer at all", () => {
    // In a council the seat passes to B (W 4.1), whose candidates are not given. In a college it stays open.
    const election = or("kiescollege", council(2, [listOf("1", [100]), { id: "2", votes: 100 }]));
    const { problem } = thrownBy(() => succession(election, [{ event: "dies", list: "1", candidate: "a" }]));
    expect(problem.cause).toEqual(
      holding(
        'lacks its candidates; kiescollege: appointed on "A" = -)',
        'in de invoer; kiescollege: benoemd van "A" = -)',
      ),
    );
  });

  test("is refused where there are too many lots to compare", () => {
    const { code, problem } = thrownBy(() => allocate(or("tweede-kamer", electionOf(10, Array(20).fill(100)))));
    expect([code, problem.cause]).toEqual(["missing-body", holding("too many ties", "te veel lotingen")]);
  });

  test("needs a body or a method where no body has that size", () => {
    const election = electionOf(60, [400, 200], { possibleBodies: [] });
    expect(thrownBy(() => allocate(election)).problem).toMatchObject({
      cause: holding("none has 60 seats", "geen enkel heeft 60 zetels"),
      remedy: holding("or name a method", "of noem een methode"),
      settings: ["body", "method"],
    });
    expect(allocate(election, { method: "webster" }).seats).toEqual({ 1: 40, 2: 20 });
  });

  test("is no obstacle while the bodies agree, and is again with votes that part them", () => {
    const prepared = prepare(or("tweede-kamer", electionOf(20, [1000, 900, 100])));
    const same = [1100, 800, 100];
    expect([prepared.seats(same), prepared.possibleSeats(same)]).toEqual([[11, 8, 1], [[11, 8, 1]]]);
    for (const ask of [prepared.seats, prepared.possibleSeats]) {
      expect(thrownBy(() => ask([1051, 850, 99])).problem.cause).toEqual(
        holding("seats with other votes = 11,8,1; tweede-kamer", "zetels bij andere stemmen = 11,9,0)"),
      );
    }
  });

  test("gives each way in which other votes can be tied", () => {
    const prepared = prepare(or("tweede-kamer", electionOf(21, [100, 100, 1000, 900])));
    expect(thrownBy(() => prepared.seats([89, 89, 1067, 855])).message).toContain(
      "= 0,1,11,9 / 1,0,11,9; tweede-kamer",
    );
  });

  test.each([
    // 30% of the quota moves c up in a water board (P 19.2).
    [[], 'gemeenteraad: next on "A" = b; waterschap: next on "A" = c', 'eerstvolgende van "A" = c'],
    [["dies"], 'gemeenteraad: appointed on "A" = b; waterschap: appointed on "A" = c', 'benoemd van "A" = c'],
  ])("may not decide who follows, after %j", (happened, en, nl) => {
    const events = happened.map((event) => ({ event, list: "1", candidate: "a" }));
    const election = or("waterschap", council(1, [listOf("1", [70, 0, 30])]));
    expect(thrownBy(() => succession(election, events)).problem.cause).toEqual(holding(en, nl));
  });
});

const simple = electionOf(4, [300, 100]);
const senate = {
  body: "eerste-kamer",
  seats: 1,
  lists: [
    { id: "A", districts: [{ district: "1", votes: 10 }] },
    { id: "B", votes: 0 },
  ],
};

test.each([
  [
    "a seed that is no text",
    () => allocate(simple, { seed: 1 }),
    "invalid-options",
    "options",
    /a seed is text\. Write/,
    /een seed is tekst\. Schrijf/,
  ],
  [
    "the same for the caveats",
    () => caveatsOf(simple, { seed: 1 }),
    "invalid-options",
    "options",
    /a seed/,
    /een seed/,
  ],
  [
    "votes that are no array",
    () => apportion("webster", "1", 1),
    "invalid-options",
    "apportion",
    /array\. Call it/,
    /reeks\. Roep het/,
  ],
  [
    "too few votes",
    () => prepare(simple).seats([1]),
    "invalid-votes",
    "votes",
    /election\. Give 2 whole/,
    /verkiezing\. Geef 2 gehele/,
  ],
  ["no votes at all", () => prepare(simple).seats(), "invalid-votes", "votes", /Give 2/, /Geef 2/],
  ["a negative vote", () => prepare(simple).seats([1, -1]), "invalid-votes", "votes[1]", /0 or more/, /0 of meer/],
  ["half a vote", () => prepare(simple).possibleSeats([0.5, 1]), "invalid-votes", "votes[0]", /whole/, /gehele/],
  ["zero for every list", () => prepare(simple).seats([0, 0]), "no-votes", "lists", /no quota/, /kiesdeler/],
  [
    "provinces without vote values",
    () => allocate(senate),
    "missing-vote-values",
    "districts",
    /\(U 2\)\. Give each/,
    /\(U 2\)\. Geef elke/,
  ],
])("%s is refused at its place", (_, call, code, place, en, nl) => {
  const error = thrownBy(call);
  expect([error.code, error.problem.place, error.message, error.describe("nl")]).toEqual([
    code,
    place,
    expect.stringMatching(en),
    expect.stringMatching(nl),
  ]);
});

test("missing vote values name the setting that gives them", () => {
  expect(thrownBy(() => allocate(senate)).problem.settings).toEqual(["voteValues"]);
});
