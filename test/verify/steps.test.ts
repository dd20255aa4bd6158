import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { verify } from "../../src/analysis/verify/verify.ts";
import { outcomes } from "../../src/law/count/allocate.ts";
import { electionOf, vectors } from "../support/data.ts";
import { both, council, listOf, named, seatsOf, withSeats } from "./support.ts";

const against = (election, seats) => verify(withSeats(named(election), seats));

describe("the step after which the official seats are out of reach", () => {
  test.each([
    // The quota is 100; the remainders are 60, 55 and 85.
    [
      electionOf(7, [260, 255, 185]),
      [2, 3, 2],
      "Step 5 (P 8.1) brings A to 3 with residual seat 2, where the official result has 2.",
      "Stap 5 (P 8.1) brengt A met restzetel 2 op 3, waar de officiële uitslag er 2 heeft.",
    ],
    [
      electionOf(7, [260, 255, 185]),
      [2, 4, 1],
      "Step 4 (P 8.1) brings C to 2 with residual seat 1, where the official result has 1.",
      "Stap 4 (P 8.1) brengt C met restzetel 1 op 2, waar de officiële uitslag er 1 heeft.",
    ],
    [
      electionOf(7, [260, 255, 185]),
      [4, 1, 2],
      "Step 3 (P 6) brings B to 2, where the official result has 1.",
      "Stap 3 (P 6) brengt B op 2, waar de officiële uitslag er 1 heeft.",
    ],
    // A and B have equal remainders of 80, and win the two residual seats together.
    [
      electionOf(7, [280, 180, 240]),
      [3, 1, 3],
      "Step 4 (P 8.1) brings B to 2 with residual seat 2, where the official result has 1.",
      "Stap 4 (P 8.1) brengt B met restzetel 2 op 2, waar de officiële uitslag er 1 heeft.",
    ],
    [
      electionOf(4, ["300/2", 100]),
      [3, 1],
      "Step 4 (P 10) takes A back to 2, where the official result has 3.",
      "Stap 4 (P 10) brengt A terug tot 2, waar de officiële uitslag er 3 heeft.",
    ],
    [
      electionOf(4, [300, 100]),
      [4, 1],
      "Step 2 (P 5) leads to at most 4 filled seats, where the official result has 5.",
      "Stap 2 (P 5) leidt tot ten hoogste 4 bezette zetels, waar de officiële uitslag er 5 heeft.",
    ],
    [
      electionOf(20, [1051, 850, 99], { body: "tweede-kamer" }),
      [11, 8, 1],
      "Step 3 (P 7.2) leaves C under the threshold, where the official result gives it 1.",
      "Stap 3 (P 7.2) laat C onder de kiesdrempel, waar de officiële uitslag haar er 1 geeft.",
    ],
    [
      electionOf(20, [1051, 850, 99], { body: "tweede-kamer" }),
      [9, 11, 0],
      "Step 4 (P 6) brings A to 10, where the official result has 9.",
      "Stap 4 (P 6) brengt A op 10, waar de officiële uitslag er 9 heeft.",
    ],
    [
      electionOf(6, [200, 200, 200], { date: "2014-03-19", combinations: [["1", "2"]] }),
      [2, 1, 3],
      "Step 5 (P 6) brings A + B to 4, where the official result has 3.",
      "Stap 5 (P 6) brengt A + B op 4, waar de officiële uitslag er 3 heeft.",
    ],
  ])("is found in %j for %j", (election, seats, ...sentences) => {
    expect(both(against(election, seats).step)).toEqual(sentences);
  });

  test("is the one that leaves seats vacant, unless the house itself is too small", () => {
    // B has no votes, so the seat that A cannot fill stays vacant.
    const election = electionOf(4, ["300/3", 0]);
    expect(against(election, [3, 1]).step).toMatchObject({
      number: 5,
      message: expect.stringContaining("at most 3 filled"),
    });
    expect(against(election, [3, 2]).step).toMatchObject({
      number: 2,
      message: expect.stringContaining("at most 4 filled"),
    });
  });

  test("is not one whose seat a later step takes back", () => {
    // A has 3 full seats and 2 candidates; the seat that it passes on is the one that B should not have.
    expect(against(electionOf(5, ["300/2", 110, 90]), [2, 1, 2]).step.message).toMatch(
      /brings B to 2 with residual seat 2/,
    );
  });
});

test("seats that differ are told in the singular and the plural", () => {
  expect(against(electionOf(4, [300, 100]), [1, 3]).differences.map(both)).toEqual([
    [
      "A: the official result has 1 seat, and the votes give 3.",
      "A: de officiële uitslag heeft 1 zetel, en de stemmen geven er 3.",
    ],
    [
      "B: the official result has 3 seats, and the votes give 1.",
      "B: de officiële uitslag heeft 3 zetels, en de stemmen geven er 1.",
    ],
  ]);
});

describe("with lots", () => {
  test.each(["lists", "combinations", "groups", "candidates"])(
    "each outcome of the %s vectors has its probability",
    (name) => {
      const tied = vectors(name).filter(({ outcomes }) => outcomes.length > 1);
      expect(tied.length).toBeGreaterThan(0);
      for (const { id, election, outcomes } of tied) {
        for (const { seats } of outcomes.slice(0, 3)) {
          const alike = outcomes.filter((other) => JSON.stringify(other.seats) === JSON.stringify(seats));
          const chance = (text) => text.split("/").reduce((above, below) => above / below) * 1;
          const expected = alike.reduce((total, { probability }) => total + chance(probability), 0);
          expect(chance(verify({ election, official: { seats } }).probability), id).toBeCloseTo(expected, 12);
        }
      }
    },
  );

  test("the short way agrees with following every lot, on small councils full of ties", () => {
    const list = fc.tuple(fc.constantFrom(10, 10, 20, 30, 70), fc.option(fc.integer({ min: 1, max: 3 }), { freq: 2 }));
    const councils = fc.tuple(
      fc.integer({ min: 1, max: 7 }),
      fc.array(list, { minLength: 2, maxLength: 4 }),
      fc.constantFrom({}, {}, { residualSeats: "averages" }, { method: "webster" }),
    );
    fc.assert(
      fc.property(councils, ([size, lists, reform]) => {
        const election = electionOf(
          size,
          lists.map(([votes, count]) => (count ? `${votes}/${count}` : votes)),
        );
        for (const { seats, probability } of outcomes(election, reform)) {
          const found = verify({ election, official: { seats } }, reform);
          expect([found.probability, found.seats, found.differences]).toEqual([probability, seats, []]);
          expect(found.warnings.map(({ code }) => code)).not.toContain("simulated-lot");
        }
      }),
    );
  });

  test("9 of 18 equal lists are one of 48,620 ways, and 15 of 30 are not too many", () => {
    const half = (lists) =>
      withSeats(
        electionOf(lists / 2, Array(lists).fill(100)),
        Array.from({ length: lists }, (_, index) => index % 2),
      );
    expect(verify(half(18))).toMatchObject({ verdict: "match-by-lot", probability: "1/48620" });
    expect(verify(half(30)).probability).toBe("1/155117520");
  });

  test("a mismatch is told from the nearest outcome, where seats weigh more than members", () => {
    expect(verify(withSeats(electionOf(4, [100, 100, 100]), [0, 1, 3])).seats).toEqual(seatsOf([1, 1, 2]));
    const election = council(3, [listOf("1", [10, 70, 70]), listOf("2", [150, 0, 0])]);
    const found = verify({ election, official: { seats: seatsOf([1, 2]), elected: { 1: ["c"], 2: ["c", "b"] } } });
    expect(found.differences).toMatchObject([{ kind: "members", list: "2", official: ["c"], computed: ["a"] }]);
    expect(found.step.message).toMatch(/elects candidate a \(list "2"\)/);
  });
});

test("the verdict keeps the warnings of the count, but not that a lot was tried", () => {
  const election = electionOf(3, [10, 5], { lots: [{ article: "P7", list: "1" }] });
  expect(verify(withSeats(election, [2, 1])).warnings.map(({ code }) => code)).toEqual(["unused-lot"]);
  expect(verify(withSeats(electionOf(3, [5, 5]), [2, 1]))).toMatchObject({ verdict: "match-by-lot", warnings: [] });
});

test("a mismatch in seats and members is told at the seats", () => {
  const election = council(4, [listOf("1", [300, 0, 0]), listOf("2", [100, 0])]);
  const { step, hints } = verify({
    election,
    official: { seats: seatsOf([2, 2]), elected: { 1: ["a", "b"], 2: ["a", "b"] } },
  });
  expect(step.article).toBe("P6");
  // The list has three candidates, so it cannot have run out at two, unless one of them died.
  expect(hints.map(({ code }) => code)).toContain("deceased-candidate");
  expect(hints.map(({ code }) => code)).not.toContain("list-exhausted");
});

test("of outcomes that are equally near, one seat wrong weighs more than many members", () => {
  // Either list may win the last seat. The official seats favour list 1, whose members are all wrong.
  const election = council(7, [listOf("1", [10, 10, 10, 10, 0, 0, 0, 0]), listOf("2", [10, 10, 10, 10])]);
  const official = { seats: seatsOf([4, 3]), elected: { 1: [..."efgh"], 2: [..."abcd"] } };
  expect(verify({ election, official }, { method: "webster" }).seats).toEqual(official.seats);
});

test("a lot that is recorded stands, and only the rest of the tie is drawn", () => {
  const election = electionOf(2, [100, 100, 100, 100], { lots: [{ article: "P8", list: "1" }] });
  expect(
    [
      [1, 0, 1, 0],
      [0, 1, 1, 0],
    ].map((seats) => verify(withSeats(election, seats)).probability),
  ).toEqual(["1/3", "0"]);
});

test("a list with a majority of the votes may lose the lot and get its seat under P 9", () => {
  // The quota is 100, and both lists have 50 left. Whoever is drawn, list 1 ends with three.
  expect(verify(withSeats(electionOf(4, [250, 150]), [3, 1])).probability).toBe("1");
});

test("a lot that was tried is no warning where preference votes are compared either", () => {
  const election = council(3, [listOf("1", [150, 0]), listOf("2", [150, 0])]);
  const official = { seats: seatsOf([2, 1]), preferred: { 1: ["a"], 2: ["a"] } };
  expect(verify({ election, official })).toMatchObject({ verdict: "match-by-lot", warnings: [] });
});

test("a lot that is recorded under the wrong article does not let the other draw pass", () => {
  const drawn = (article) => withSeats(electionOf(19, [100, 100], { lots: [{ article, list: "2" }] }), [10, 9]);
  expect(verify(drawn("P7")).verdict).toBe("mismatch");
  expect(() => verify(drawn("P8"))).toThrow(
    /No tie needed the recorded lot under P 8.*rests on a lot that is not recorded/,
  );
});
