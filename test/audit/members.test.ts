import { describe, expect, test } from "vitest";
import { audit } from "../../src/audit/audit.ts";
import { auditAltered, fixture, group, linesOf, people, saved, stepOf, withLists } from "./support.ts";

const peer = (id) => linesOf(fixture("faults/law/peers.jsonl")).find((line) => line.id === id).election;

/** A result that has what the law gives, and is valid. */
function proved(election, options, expected) {
  const result = saved(election, options);
  expect(result).toMatchObject(expected);
  expect(audit(result).failure).toBeUndefined();
  return result;
}

describe("P 19.5", () => {
  const combined = () =>
    withLists(19, [{ votes: 850 }, people("a0 b50"), { votes: 51 }, people("a1")], {
      date: "2010-03-03",
      combinations: [["1", "2", "3"]],
    });

  // List 3 wins a seat in the trial, under P 8.3, but none of the twelve of its combination.
  const seatlessMember = () =>
    withLists(13, [{ votes: 1000, candidateCount: 1 }, { votes: 100 }, people("a0 b1")], {
      date: "2010-03-03",
      combinations: [["2", "3"]],
    });

  test.each([
    [
      "under 19 seats",
      () => JSON.parse(fixture("faults/law/list-without-seats.json")),
      { ranking: { B: ["3", "1", "2"] } },
    ],
    [
      "as a group",
      () => withLists(2, [{ votes: 100 }, group("a2 b1", "a1 c40")]),
      { setRanking: { 2: { 1: ["a", "b"], 2: ["c", "a"] } } },
    ],
    ["in a combination with seats", seatlessMember, { seats: { 3: 0 }, ranking: { 3: ["a", "b"] } }],
  ])("ranks a list without seats %s", (_, election, expected) => {
    const result = proved(election(), {}, expected);
    const field = Object.keys(expected).at(-1);
    expect(auditAltered(result, (copy) => (copy[field] = {})).failure.code).toBe("wrong-result");
    expect(auditAltered(result, (_, steps) => steps.pop()).failure).toMatchObject({
      code: "wrong-step",
      article: "P19",
    });
  });

  test("does not rank a list that has left its combination", () => {
    expect(proved(combined(), {}, { seats: { 2: 1 } }).ranking).toEqual({ 2: ["b", "a"] });
    const election = combined();
    election.combinations = [["1", "3", "4"]];
    expect(Object.keys(proved(election, {}, { seats: { 4: 0 } }).ranking)).toEqual(["2"]);
  });
});

test("the first drawn under P 15 chooses a set first", () => {
  const lots = ["b", "a"].map((candidate) => ({ article: "P15", list: "1", candidate }));
  const result = proved({ ...peer("preference-lot-order"), lots }, {}, { electedIn: { 1: { b: "1", a: "2" } } });
  const swap = (_, steps) => {
    const at = steps.indexOf(stepOf(steps, "placement"));
    steps.splice(at, 2, steps[at + 1], steps[at]);
  };
  expect(auditAltered(result, swap).failure.path).toMatch(/\.candidate$/);
});

test.each([
  ["trial-majority-and-exhaustion", "unsettled-majority-and-exhaustion-in-trial"],
  ["set-without-votes", "unsettled-list-without-votes"],
  ["ranking-in-group", "unsettled-ranking-in-group"],
  ["lapse-then-pass-on", "unsettled-exhaustion-after-lapse"],
])("%s needs its caveat", (id, code) => {
  const result = proved(
    peer(id),
    { seed: "a" },
    { warnings: expect.arrayContaining([expect.objectContaining({ code })]) },
  );
  const without = ({ trace }) => (trace.caveats = trace.caveats.filter((caveat) => caveat.code !== code));
  expect(auditAltered({ outOfOrder: {}, ...result }, without).failure).toMatchObject({
    code: "wrong-value",
    path: expect.stringMatching(/^trace.caveats/),
  });
});

describe("who is elected out of list order", () => {
  // The quota is 20: d and c pass half of it.
  const council = () =>
    proved(
      withLists(5, [people("a5 b1 e0 c24 d30"), people("a30 b10")]),
      {},
      { outOfOrder: { 1: ["d", "c"] }, displaced: { 1: ["b", "e"] } },
    );

  test.each([
    ["outOfOrder", {}],
    ["outOfOrder", { 1: ["d"] }],
    ["outOfOrder", { 1: ["d", "c", "c"] }],
    ["outOfOrder", { 1: ["d", "c", "a"] }],
    ["outOfOrder", { 1: ["d", "c"], 2: [] }],
    ["outOfOrder", null],
    ["displaced", { 1: ["b", "a"] }],
    ["setRanking", {}],
  ])("is not %s: %j", (field, value) => {
    expect(audit({ ...council(), [field]: value }).failure).toMatchObject({
      code: "wrong-result",
      path: expect.stringContaining(field),
    });
  });

  test("may be named in any order, or left out", () => {
    expect(audit({ ...council(), outOfOrder: { 1: ["c", "d"] }, displaced: undefined }).verdict).toBe("valid");
  });

  test("is not said without members", () => {
    expect(audit({ ...saved(withLists(1, [{ votes: 1 }])), displaced: {} }).failure.path).toBe("displaced");
  });

  test("goes by the seats of the sets before P 16.2", () => {
    const lists = [group("a4 b4 c4 d4 e4", "f1 g14")];
    proved(withLists(1, lists), { preferenceThreshold: "25%" }, { outOfOrder: { 1: ["g"] }, displaced: { 1: ["a"] } });
  });

  test("counts all who are tied where list order needs a lot", () => {
    // Sets 1 and 2 have a seat each, and only a. The seat left over is tied between sets 3 and 4.
    const lists = [group("a30", "a20 z0", "b1 d8", "c9")];
    lists[0].districts[1].candidates[1].deceased = true;
    proved(withLists(2, lists), { preferenceThreshold: "25%" }, { elected: { 1: ["a", "c"] }, outOfOrder: {} });
  });

  test("is known also where the rules of 1918 could not fill the seats by list order", () => {
    const lists = [group("a30", "a20 z0", "b1 d9", "c8")];
    const election = withLists(2, lists, { body: "tweede-kamer", date: "1918-07-02" });
    proved(election, { preferenceThreshold: "25%" }, { outOfOrder: { 1: ["d"] } });
  });
});

describe("under the list vote", () => {
  test.each([
    // 10 of 40 votes for 2 seats: exactly half a seat, which goes to the list.
    ["an exact half", 2, people("a10 b0 c21 d9"), { listVotes: "100%" }, ["a", "c"], 1],
    ["just under half", 2, people("a10 b0 c20 d11"), { listVotes: "100%" }, ["c", "d"], 0],
    // Half of 11 is 5 list votes, which leaves a with 6.
    ["list votes taken off", 2, people("a11 b7 c6 d20"), { listVotes: "50%" }, ["d", "b"], 0],
    // 75% of 20 is 15 of 25 votes.
    ["a share of the first candidate", 1, people("a20 b5"), { listVotes: "75%" }, ["a"], 1],
    ["a threshold", 3, people("a10 b0 c20 d9"), { listVotes: "100%", preferenceThreshold: "100%" }, ["a", "c", "b"], 1],
    ["the set with most votes", 3, group("a1 c9", "b20 a1 e0"), { listVotes: "100%" }, ["b", "a", "c"], 2],
    ["one set", 1, group("a9 b1", "a9 b1"), { listVotes: "100%" }, ["a"], 1],
    [
      "nobody living",
      1,
      { candidates: [{ id: "a", votes: 1, deceased: true }] },
      { listVotes: "100%", method: "webster" },
      [],
      0,
    ],
  ])("the seats are split: %s", (_, seats, list, reform, elected, listSeats) => {
    const result = proved(withLists(seats, [list, people("x0")]), reform, { elected: { 1: elected } });
    expect(stepOf(result.trace.steps, "list-vote").listSeats).toBe(listSeats);
    const { failure } = auditAltered(result, (_, steps) => stepOf(steps, "list-vote").listSeats++);
    expect(failure).toMatchObject({ article: "reform", path: expect.stringMatching(/listSeats$/) });
  });
});
