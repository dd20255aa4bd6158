import { expect, test } from "vitest";
import { allocate, outcomes } from "../../src/law/count/allocate.ts";

/** "a=10 b=3†" gives candidates in list order; † marks the deceased. */
const candidates = (text) =>
  text.split(" ").map((part) => {
    const [, id, votes, deceased] = part.match(/(\w+)=(\d+)(†?)/);
    return { id, votes: Number(votes), ...(deceased && { deceased: true }) };
  });
const oneList = (body, seats, text, rest) => ({
  body,
  seats,
  lists: [{ id: "1", candidates: candidates(text) }],
  ...rest,
});
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test("P 15.2: under 19 seats a council candidate needs more than half of the quota", () => {
  expect(allocate(oneList("gemeenteraad", 2, "a=150 b=0 c=50")).elected[1]).toEqual(["a", "b"]);
  expect(allocate(oneList("gemeenteraad", 2, "a=149 b=0 c=51")).elected[1]).toEqual(["a", "c"]);
});

test("Y 23a: for the European Parliament a tenth of the quota will do", () => {
  expect(allocate(oneList("europees-parlement", 2, "a=189 b=0 c=11")).elected[1]).toEqual(["a", "c"]);
});

test("U 15: exactly the quota elects a senator", () => {
  expect(allocate(oneList("eerste-kamer", 2, "a=100 b=0 c=100")).elected[1]).toEqual(["a", "c"]);
  expect(allocate(oneList("eerste-kamer", 2, "a=101 b=0 c=99")).elected[1]).toEqual(["a", "b"]);
  expect(allocate(oneList("eerste-kamer", 2, "a=101 b=0 c=100")).elected[1]).toEqual(["a", "b"]);
});

test("P 19.2 moves up a candidate over the threshold who has no seat; U 15.2 does not", () => {
  const options = { preferenceThreshold: "25%" };
  expect(allocate(oneList("tweede-kamer", 1, "a=60 b=0 c=40")).ranking[1]).toEqual(["a", "c", "b"]);
  expect(allocate(oneList("eerste-kamer", 1, "a=60 b=0 c=40"), options).ranking[1]).toEqual(["a", "b", "c"]);
});

test("P 19a: a deceased candidate's votes stay with the list, but give no seat", () => {
  const result = allocate(oneList("gemeenteraad", 3, "a=90† b=5 c=5"));
  expect(result).toMatchObject({ seats: { 1: 2 }, vacant: 1, elected: { 1: ["b", "c"] }, ranking: { 1: ["b", "c"] } });
});

test("U 2, U 3: a vote counts for its province's value, with a half rounded up", () => {
  const { trace, seats, warnings } = allocate({
    body: "eerste-kamer",
    seats: 3,
    districts: [
      { id: "1", population: 25_000, members: 100 },
      { id: "2", population: 14_999, members: 100 },
    ],
    lists: [
      { id: "A", districts: [{ district: "1", votes: 10 }] },
      { id: "B", districts: [{ district: "2", votes: 14 }] },
    ],
  });
  expect(trace.steps[0].totals.map(({ votes }) => votes)).toEqual([30, 14]);
  expect(seats).toEqual({ A: 2, B: 1 });
  expect(trace.steps.map(({ article }) => article)).toEqual(["U5", "U7", "U8", "U9"]);
  expect(warnings).toEqual([]);
});

test("provinces without vote values are refused", () => {
  const lists = [{ id: "A", districts: [{ district: "1", votes: 10 }] }];
  expect(() => allocate({ body: "eerste-kamer", seats: 3, lists })).toThrow(/what a vote from each counts for/);
});

test("before December 1997 there are seats but no members, and the result says so", () => {
  const result = allocate(oneList("gemeenteraad", 1, "a=1 b=2", { date: "1997-11-30" }));
  expect([result.seats, result.elected, codes(result)]).toEqual([{ 1: 1 }, undefined, ["candidates-not-covered"]]);
  expect(
    codes(allocate({ body: "gemeenteraad", date: "1997-11-30", seats: 1, lists: [{ id: "1", votes: 1 }] })),
  ).toEqual([]);
});

test("a group that names its candidates in one district only gets seats, and a warning", () => {
  const districts = [
    { district: "1", candidates: candidates("a=80") },
    { district: "2", set: "north", votes: 75, candidateCount: 30 },
  ];
  const result = allocate({ body: "tweede-kamer", seats: 4, lists: [{ id: "1", districts }] });
  expect([result.groupSeats, result.elected]).toEqual([{ 1: { 1: 1, 2: 3 } }, undefined]);
  expect(codes(result)).toEqual(["candidates-incomplete"]);
});

test("P 16.2: a residual seat lapses once, and then the one before it does", () => {
  // The quota is 100. Sets 1, 2 and 3 have 2, 1 and 1 full seats; the residual seats go to set 2 and then set 1.
  const districts = [
    { district: "1", candidates: candidates("a=260 b=0 c=0") },
    { district: "2", candidates: candidates("d=170 e=0") },
    { district: "3", candidates: candidates("f=50 g=45 h=40") },
    { district: "4", candidates: candidates("i=20 j=15") },
  ];
  const { trace, electedIn } = allocate({ body: "tweede-kamer", seats: 6, lists: [{ id: "1", districts }] });
  expect(trace.steps.filter(({ article }) => article === "P16.2").map(({ from }) => from)).toEqual(["1", "2"]);
  expect(electedIn[1]).toEqual({ a: "1", b: "1", d: "2", f: "3", g: "3", h: "3" });
});

test("more draws than a trace can hold are refused", () => {
  const tied = Array.from({ length: 1002 }, (_, id) => `${id}=1`).join(" ");
  expect(() => allocate(oneList("tweede-kamer", 1001, tied), { seed: "1" })).toThrow(/draws × tied candidates/);
});

test("P 16.2: of two sets that won in one round, each gives up that seat before a full seat goes", () => {
  // The quota is 100. Sets 1 and 2 tie for the residual seats and both win; set 3 keeps its two full seats.
  const districts = [
    { district: "1", candidates: candidates("z=70 a=0") },
    { district: "2", candidates: candidates("z=70 b=0") },
    { district: "3", candidates: candidates("z=200 c=0 d=0") },
    { district: "4", candidates: candidates("e=31 f=29") },
  ];
  const found = outcomes({ body: "tweede-kamer", seats: 4, lists: [{ id: "1", districts }] });
  expect(found.map(({ electedIn }) => electedIn[1])).toEqual([{ z: "3", c: "3", e: "4", f: "4" }]);
});

test("U 15.2: in a group too, only those who are elected move up", () => {
  const districts = [
    { district: "1", candidates: candidates("a=60 b=0 c=40") },
    { district: "2", candidates: candidates("d=0") },
  ];
  const { trace } = allocate(
    {
      body: "eerste-kamer",
      seats: 1,
      districts: ["1", "2"].map((id) => ({ id, voteValue: 1 })),
      lists: [{ id: "1", districts }],
    },
    { preferenceThreshold: "25%" },
  );
  expect(trace.steps.find(({ kind }) => kind === "ranking").candidates).toEqual(["a", "b", "c"]);
});
