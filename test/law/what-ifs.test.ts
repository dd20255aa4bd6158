/* The same election with other votes, or on its totals alone. */
import { expect, test } from "vitest";
import { allocate } from "../../src/law/count/allocate.ts";
import { addVotes, onTotals, prepare, prepareTraceable } from "../../src/law/count/prepare.ts";
import { group, people, withLists } from "../audit/support.ts";
import { electionOf } from "../support/data.ts";

test("the totals keep all that decides the seats of a list, and no candidates, districts or their lots", () => {
  const lots = [
    { article: "P7", list: "1" },
    { article: "P12", list: "2", district: "1" },
    { article: "P15", list: "1", candidate: "a" },
  ];
  const lists = [{ ...people("a5 b4"), name: "Groen", number: 7 }, group("a3 b2", "b1 c1"), { votes: 2, pooled: true }];
  const totals = onTotals({ body: "tweede-kamer", seats: 3, lists: withLists(3, lists).lists, lots });
  expect(totals).toMatchObject({ body: "tweede-kamer", seats: 3, lots: [lots[0]] });
  expect(totals.lists.slice(0, 2)).toStrictEqual([
    { id: "1", name: "Groen", number: 7, votes: 9, candidateCount: 2 },
    { id: "2", votes: 7, candidateCount: 3 },
  ]);
  expect(totals.lists[2]).toMatchObject({ votes: 2, pooled: true });
  expect(onTotals(electionOf(3, [5, 4]))).toStrictEqual(electionOf(3, [5, 4]));
});

test("votes are added to one list of a copy", () => {
  const election = electionOf(3, [5, 4]);
  expect([addVotes(election, "2", 3), election]).toEqual([electionOf(3, [5, 7]), electionOf(3, [5, 4])]);
});

test("the possible seats leave out the recorded lots, and the seats follow them", () => {
  const prepared = prepare(electionOf(3, [9, 1], { lots: [{ article: "P8", list: "2" }] }));
  expect([prepared.seats([5, 5]), prepared.possibleSeats([5, 5]).map(String).sort()]).toEqual([
    [1, 2],
    ["1,2", "2,1"],
  ]);
  expect(prepared.seats([0, 5])).toEqual([0, 3]);
});

test("a seed settles a tie in other votes as it does in an election with those votes", () => {
  const [tied, options] = [Array(8).fill(100), { seed: "a" }];
  expect(prepare(electionOf(4, [1, 2, 3, 4, 5, 6, 7, 8]), options).seats(tied)).toEqual(
    Object.values(allocate(electionOf(4, tied), options).seats),
  );
});

test("other votes are counted with the combinations as they were when the election was prepared", () => {
  // List 1 has an average of 95 for an 11th seat. Lists 2 and 3 have 98 and 94 alone, and 97.2 together.
  const election = electionOf(25, [1, 1, 1, 1], { date: "2014-03-19", combinations: [["2", "3"]] });
  const prepared = prepare(election);
  election.combinations.length = 0;
  const votes = [1045, 784, 188, 500];
  expect([prepare(election).seats(votes), prepared.seats(votes)].map(([first]) => first)).toEqual([11, 10]);
});

test("a trace of other votes has their steps", () => {
  const steps = [];
  expect(prepareTraceable(electionOf(4, [1, 1])).tracePossibleSeats([300, 100], steps)).toEqual([[3, 1]]);
  expect(steps.map(({ article }) => article)).toEqual(expect.arrayContaining(["P5", "P6"]));
});

test.each([
  ["Kiescollege niet-ingezetenen", undefined, "abroad"],
  ["Kiescollege niet-ingezetenen", "caribbean", "caribbean"],
  ["Kiescollege Saba", undefined, undefined],
])("a small college called %j and stated as %s is %s", (name, college, expected) => {
  const { trace } = allocate(electionOf(5, [9], { body: "kiescollege", name, college }));
  expect(trace.election.college).toBe(expected);
});

test("a list may have any id, and a trace has a seed only if a lot was simulated", () => {
  const lists = ["__proto__", "b"].map((id) => ({ id, votes: 5 }));
  const { seats, trace } = allocate({ body: "gemeenteraad", seats: 2, lists }, { seed: "a" });
  expect([Object.entries(seats).join(" "), trace.seed]).toEqual(["__proto__,1 b,1", undefined]);
});

test("a council is no college, whatever it is called", () => {
  expect(allocate(electionOf(9, [9], { name: "Buitenland" })).trace.election).not.toHaveProperty("college");
});
