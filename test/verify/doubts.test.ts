/* What verify leaves open, what it only suggests, and what both readings of a figure have in common. */
import { describe, expect, test } from "vitest";
import { describeCause } from "../../src/analysis/verify/hints.ts";
import { verify } from "../../src/analysis/verify/verify.ts";
import { group, withLists } from "../audit/support.ts";
import { electionOf, thrownBy } from "../support/data.ts";
import { checkOf, council, listOf, named, seatsOf, statuses, withSeats } from "./support.ts";

test.each([
  [{ code: "list-exhausted", lists: [{ id: "1", candidateCount: 2 }] }, "may have run out", "te weinig kandidaten"],
  [{ code: "deceased-candidate", candidates: [{ list: "1" }] }, "may have died (P 19a)", "overleden (P 19a)"],
  [{ code: "other-seats", seats: 9 }, "number of seats may be wrong", "het aantal zetels"],
  [{ code: "blank-votes", votes: 8 }, "may have been counted in the total", "meegeteld"],
  [{ code: "other-rules", rules: { majority: false } }, "method or threshold may have", "andere methode of drempel"],
  [{ code: "rows-swapped", lists: ["1", "2"] }, "may have been swapped", "verwisseld"],
  [{ code: "other-lot" }, "may name the wrong party", "de verkeerde partij"],
])("%j is offered as a possibility", (cause, ...words) => {
  const { en, nl } = describeCause(cause, electionOf(5, [4, 3]));
  expect([en, nl]).toEqual(words.map((part) => expect.stringContaining(part)));
  expect(nl).toMatch(/^Mogelijk /);
});

test("the votes of a what-if confirm nothing", () => {
  const error = thrownBy(() => verify(withSeats(electionOf(4, [300, 100], { hypothetical: "what-if" }), [3, 1])));
  expect([error.code, error.message, error.describe("nl")]).toEqual([
    "hypothetical-election",
    expect.stringMatching(/from a what-if .* Give the votes that were cast/),
    expect.stringMatching(/uit een scenario .* Geef de stemmen die zijn uitgebracht/),
  ]);
});

describe("a result with members", () => {
  /* The quota is 100, and a preference seat takes 51 votes. A elects a and d by preference, and then b. */
  const election = named(council(3, [listOf("1", [200, 20, 20, 60])]));
  const against = (official) => verify({ election, official: { seats: { 1: 3 }, ...official } });
  const elected = { 1: ["a", "d", "b"] };

  test("leaves open how an unranked member is elected, and still compares the others", () => {
    const withD = (preferred) => against({ elected, preferred: { 1: preferred }, unranked: { 1: ["d"] } });
    expect([["a"], ["a", "b"]].map((ids) => [withD(ids).verdict, statuses(withD(ids)).preference])).toEqual([
      ["match", "not-checked"],
      ["mismatch", "failed"],
    ]);
  });

  test("that counts nobody as preferred has left that open", () => {
    const found = against({ electedNames: { 1: ["X", "Y", "Z"] }, preferredCount: { 1: 0 } });
    expect([found.verdict, statuses(found).preference]).toEqual(["match", "not-checked"]);
  });

  test("names one who is no candidate as the result does, and keeps the dots of a name", () => {
    const { differences } = against({ elected: { 1: ["a", "d", "Vos, V.."] } });
    expect(differences.map(({ message }) => message)).toEqual([
      "A: the official result elects Vos, V.. where the votes elect candidate b.",
    ]);
  });
});

describe("the other reading of a figure", () => {
  const told = (election, seats, otherReading) => {
    const findings = [{ check: "sums", status: "failed", otherReading }];
    return checkOf(verify(withSeats(election, seats, { evidence: { findings } })), "sums").reason;
  };

  test("is counted with the same combinations, under the law of the same day", () => {
    // List 1 has an average of 95 for an 11th seat. Lists 2 and 3 have 98 and 94 alone, and 97.2 together.
    const election = electionOf(25, [1045, 784, 188, 500], { date: "2014-03-19", combinations: [["2", "3"]] });
    expect(told(election, [10, 8, 2, 5], electionOf(25, [1046, 784, 188, 500]))).toBe(
      "Either way the seats are the same.",
    );
  });

  test("is counted with the same deaths on the sets of a group", () => {
    const sets = (first) => withLists(2, [group(`a${first} b5 c1`, "a10 d1")], { body: "tweede-kamer" });
    const election = sets(90);
    election.lists[0].districts[0].candidates[1].deceased = true;
    expect(told(election, [2], sets(91))).toBe("Either way the seats and the members are the same.");
  });
});

test("a list that the official result leaves out has no seat", () => {
  const { verdict, differences } = verify({ election: electionOf(4, [300, 100]), official: { seats: seatsOf([4]) } });
  expect([verdict, differences]).toMatchObject([
    "mismatch",
    [
      { list: "1", official: 4, computed: 3 },
      { list: "2", official: 0, computed: 1 },
    ],
  ]);
});

describe("a hint", () => {
  const hinted = (input, wanted) => verify(input).hints.filter(({ code }) => code === wanted);

  test("about the seats is given also where the members differ with them", () => {
    const election = council(4, [listOf("1", [300, 0, 0]), listOf("2", [100, 0, 0])]);
    const official = { seats: seatsOf([1, 3]), elected: { 1: ["a"], 2: ["a", "b", "c"] } };
    expect(hinted({ election, official }, "rows-swapped")).toMatchObject([{ lists: ["1", "2"] }]);
  });

  test("that a list ran out leaves aside a list that has its seats", () => {
    expect(hinted(withSeats(electionOf(5, [290, 110, 100]), [2, 2, 1]), "list-exhausted")).toMatchObject([
      { lists: [{ id: "1", candidateCount: 2 }] },
    ]);
  });

  test("of a death leaves aside a full list that has its seats", () => {
    expect(
      hinted(withSeats(electionOf(5, ["100/1", "100/4", "300/3"]), [1, 2, 2]), "deceased-candidate"),
    ).toMatchObject([{ candidates: [{ list: "3" }] }]);
  });

  test("of blank votes names one row where that is enough", () => {
    // 76 votes are 75% of the quota with 401 votes in all, and not with 409.
    const election = electionOf(4, [169, 155, 76, 8, 1]);
    Object.assign(election.lists[3], { name: "Blanco" });
    Object.assign(election.lists[4], { name: "Ongeldig" });
    expect(hinted(withSeats(election, [2, 1, 1]), "blank-votes")).toMatchObject([{ list: "4", votes: 8 }]);
  });
});

test("a reason that refutes the result comes before those that only cast doubt", () => {
  const failed = (text, rest) => ({ check: "names", status: "failed", reason: { en: text, nl: text }, ...rest });
  const findings = [failed("A."), failed("B.", { contradicts: true }), failed("C.")];
  expect(checkOf(verify(withSeats(electionOf(9, [900]), [9], { evidence: { findings } })), "names").reason).toBe(
    "B. A. C.",
  );
});

test("a difference is called harmless only if all its readings are, whatever other differences do", () => {
  const read = (text, votes) => ({
    check: "sums",
    status: "failed",
    reason: { en: text, nl: text },
    otherReading: electionOf(4, votes),
  });
  const findings = [read("A.", [301, 100]), read("A.", [200, 200]), read("B.", [302, 100])];
  expect(checkOf(verify(withSeats(electionOf(4, [300, 100]), [3, 1], { evidence: { findings } })), "sums").reason).toBe(
    "A. The other figures give other seats or members. B. Either way the seats are the same.",
  );
});
