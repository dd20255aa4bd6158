import { describe, expect, test } from "vitest";
import { resultDifferences } from "../../src/analysis/verify/compare.ts";
import { verify } from "../../src/analysis/verify/verify.ts";
import { allocate } from "../../src/law/count/allocate.ts";
import { electionOf, thrownBy } from "../support/data.ts";
import { both, checkOf, council, listOf, named, statuses, withSeats } from "./support.ts";

/* The quota is 100, and a preference seat takes 51 votes. A elects a and d by preference, and then b; B elects a. */
const election = named(council(4, [listOf("1", [200, 20, 20, 60]), listOf("2", [50, 50]), listOf("3", [0])]));
const seats = { 1: 3, 2: 1 };
const elected = { 1: ["a", "d", "b"], 2: ["a"] };
const against = (official, own = election) => verify({ election: own, official: { seats, ...official } });
const onTotals = named(electionOf(4, [300, 100]));

describe("members", () => {
  test("pass in any order, and a check that passed needs no reason", () => {
    const found = against({ elected: { ...elected, 1: ["b", "a", "d"] }, preferred: { 1: ["d", "a"] } });
    expect(found.checks).toEqual(["seats", "members", "preference"].map((check) => ({ check, status: "passed" })));
    expect(found).toMatchObject({ verdict: "match", checked: { seats: 4, members: 4 }, warnings: [], hints: [] });
    expect(found).not.toHaveProperty("step");
  });

  test.each([
    [
      {},
      election,
      "The official result does not say which candidates are elected.",
      "De officiële uitslag vermeldt niet welke kandidaten zijn gekozen.",
    ],
    [
      { elected: { 1: elected[1] } },
      election,
      "The official result names no members for B.",
      "De officiële uitslag noemt geen leden voor B.",
    ],
    [
      { electedNames: { 1: ["X", "Y", "Z"], 2: ["W"] } },
      election,
      "The official members could not be linked to the candidates of A and B.",
      "De officiële leden waren niet te koppelen aan de kandidaten van A en B.",
    ],
    [
      { elected: { ...elected, 1: ["a"] }, electedNames: { 1: ["X", "Y", "Z"], 2: ["W"] } },
      election,
      "The official members could not be linked to the candidates of A.",
      "De officiële leden waren niet te koppelen aan de kandidaten van A.",
    ],
    [
      { elected },
      onTotals,
      "The votes do not determine the members of A and B.",
      "Uit de stemmen volgen niet de leden van A en B.",
    ],
  ])("are not checked unless both sides name them: %j", (official, own, ...sentences) => {
    const found = against(official, own);
    expect([found.verdict, statuses(found)]).toEqual(["match", { seats: "passed", members: "not-checked" }]);
    expect(both(checkOf(found, "members"))).toEqual(sentences);
    expect(checkOf(found, "members").reason).toBe(sentences[0]);
  });

  test("whom an unlinked name would have to stand for are named", () => {
    const found = against({ elected: { ...elected, 1: ["a", "b"] }, electedNames: { 1: ["X", "Y", "Z"] } });
    expect(found.warnings.map((warning) => [warning.code, ...both(warning)])).toEqual([
      [
        "member-not-found",
        "The votes elect candidate d (A), who was not found in the official result.",
        "Volgens de stemmen is kandidaat d (A) gekozen; die is in de officiële uitslag niet teruggevonden.",
      ],
    ]);
    expect(against({ electedNames: { 1: ["X"], 3: [] } }).warnings).toEqual([]);
  });

  test("that the votes do not name are counted in a warning", () => {
    expect(against({ elected }, onTotals).warnings.map(both)).toEqual([
      [
        "4 of the official members were not checked, since the count elects nobody on their lists.",
        "Van de officiële leden zijn er 4 niet gecontroleerd, omdat de berekening op hun lijsten niemand kiest.",
      ],
    ]);
    expect(statuses(against({}, onTotals))).toEqual({ seats: "passed" });
  });

  test.each([
    [["a", "a", "b"], election],
    [["a", "d", "b", "c"], election],
    [["a", "a", "b"], onTotals],
    [["a", "d", "b", "c"], onTotals],
    [[], election],
  ])("%j cannot fill three seats", (members, own) => {
    expect(against({ elected: { ...elected, 1: members } }, own).verdict).toBe("mismatch");
  });

  test("fail on one stranger, also where other names could not be linked", () => {
    const found = against({ elected: { 1: ["c"] }, electedNames: { 1: ["X", "Y", "Z"] } });
    expect([found.verdict, found.probability]).toEqual(["mismatch", "0"]);
    expect(both(checkOf(found, "members"))).toEqual([
      "The votes give another result for A. The official members could not be linked to the candidates of A. The official result names no members for B.",
      "De stemmen geven een andere uitkomst voor A. De officiële leden waren niet te koppelen aan de kandidaten van A. De officiële uitslag noemt geen leden voor B.",
    ]);
    expect(statuses(found).seats).toBe("passed");
  });

  test("that differ are named, with the step that elects the other", () => {
    const own = structuredClone(election);
    own.lists[0].candidates[1].name = "Berg, B.";
    const { differences, step } = against({ elected: { ...elected, 1: ["a", "d", "c"] } }, own);
    expect(differences.map(both)).toEqual([
      [
        "A: the official result elects candidate c where the votes elect Berg, B.",
        "A: volgens de officiële uitslag gekozen: kandidaat c; volgens de stemmen: Berg, B.",
      ],
    ]);
    // Totals, quota, full seats, the threshold for preference, P 15 and P 17.
    expect(both(step)).toEqual([
      "Step 6 (P 17) elects Berg, B. (A), who is not in the official result.",
      "Stap 6 (P 17) kiest Berg, B. (A), die niet in de officiële uitslag staat.",
    ]);
  });

  test("of a later list are found in that list's step, and the earliest step counts", () => {
    expect(against({ elected: { ...elected, 2: ["b"] } }).step.message).toMatch(/^Step 9 .* candidate a \(B\)/);
    expect(against({ elected: { 1: ["a", "c", "b"], 2: ["b"] } }).step).toMatchObject({ number: 5, article: "P15" });
  });

  test("one too many has no step that elects another", () => {
    const found = against({ elected: { ...elected, 2: ["a", "b"] } });
    expect(both(found.differences[0])).toEqual([
      "B: the official result elects candidate b, and the votes do not.",
      "B: volgens de officiële uitslag gekozen, maar niet volgens de stemmen: kandidaat b.",
    ]);
    expect(found).not.toHaveProperty("step");
  });
});

describe("preference votes", () => {
  test.each([
    [
      ["a"],
      "A: the votes elect candidate d by preference votes, and the official result does not.",
      "A: volgens de stemmen met voorkeurstemmen gekozen, maar niet volgens de officiële uitslag: kandidaat d.",
      "Step 5 (P 15) elects candidate d (A) by preference votes, unlike the official result.",
      "Stap 5 (P 15) kiest kandidaat d (A) met voorkeurstemmen, anders dan de officiële uitslag.",
    ],
    [
      ["a", "d", "b"],
      "A: the official result elects candidate b by preference votes, and the votes do not.",
      "A: volgens de officiële uitslag met voorkeurstemmen gekozen, maar niet volgens de stemmen: kandidaat b.",
      "Step 5 (P 15) does not elect candidate b (A) by preference votes, unlike the official result.",
      "Stap 5 (P 15) kiest kandidaat b (A) niet met voorkeurstemmen, anders dan de officiële uitslag.",
    ],
  ])("for %j are a mismatch", (preferred, ...sentences) => {
    const found = against({ elected, preferred: { 1: preferred } });
    expect([found.verdict, statuses(found)]).toEqual([
      "mismatch",
      { seats: "passed", members: "passed", preference: "failed" },
    ]);
    expect([...found.differences, found.step].flatMap(both)).toEqual(sentences);
  });

  test("of a member who differs anyway are no second difference", () => {
    const { differences } = against({ elected: { 1: ["a", "c", "b"] }, preferred: { 1: ["a", "c"] } });
    expect(differences.map(({ kind }) => kind)).toEqual(["members"]);
  });

  test("that the result marks for nobody are left open, but none on one list is a claim", () => {
    const found = against({ elected, preferred: { 1: [], 2: [] } });
    expect([found.verdict, ...both(checkOf(found, "preference"))]).toEqual([
      "match",
      "The official result does not say who is elected by preference votes for A.",
      "De officiële uitslag vermeldt niet wie met voorkeurstemmen zijn gekozen voor A.",
    ]);
    expect(statuses(against({ elected, preferred: { 1: ["a", "d"], 2: [] } })).preference).toBe("passed");
    expect(statuses(against({ elected, preferred: { 1: ["a"] } }, onTotals)).preference).toBe("not-checked");
  });

  test("are no part of a comparison with an allocation", () => {
    const compare = (official) => resultDifferences(election, { seats, ...official }, allocate(election));
    expect(compare({ elected, preferred: { 1: ["b"] } })).toEqual([]);
    expect(compare({ elected: { 2: ["b"] } })).toMatchObject([{ kind: "members", list: "2" }]);
  });
});

test("a field that is not known is named", () => {
  const { warnings } = against({ Elected: elected });
  expect(warnings).toMatchObject([{ code: "unknown-field", message: expect.stringContaining("official.Elected") }]);
});

test.each([
  ["no-official-result", { election }, /no official result.* Add the result file/, /geen officiële uitslag.* Voeg het/],
  [
    "provisional-election",
    withSeats({ ...onTotals, provisional: { counted: ["x"] } }, [3, 1]),
    /only part of the count.* Give the votes/,
    /maar een deel van de telling.* Geef de stemmen/,
  ],
  [
    "projected-election",
    withSeats({ ...onTotals, projection: { whole: 400, precision: 4 } }, [3, 1]),
    /as in a poll/,
    /zoals in een peiling/,
  ],
])("%s is refused", (code, input, en, nl) => {
  const error = thrownBy(() => verify(input));
  expect([error.code, error.message, error.describe("nl")]).toEqual([
    code,
    expect.stringMatching(en),
    expect.stringMatching(nl),
  ]);
});

test("options that are no object are refused", () => {
  expect(thrownBy(() => verify(withSeats(onTotals, [3, 1]), 5)).code).toBe("invalid-options");
});
