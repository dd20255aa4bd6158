import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { recount } from "../../src/analysis/margins/recount.ts";
import { readForm, withGivenSeats } from "../../src/answers/page/form.ts";
import { EMPTY_FORM } from "../../src/answers/page/input.ts";
import { bundledCases } from "../../src/formats/bundled/cases.ts";
import { CSV_START, csvLine } from "../../src/formats/csv-out.ts";
import { readElections, sourceOf } from "../../src/formats/index.ts";
import { readPairs } from "../../src/formats/tables/pairs.ts";
import { caseCsvHeadings, caseCsvRows } from "../../src/formats/tables/records/write.ts";
import {
  allocate,
  margins,
  outcomes,
  paradoxes,
  power,
  prepare,
  simulate,
  succession,
  verify,
} from "../../src/index.ts";
import { bodiesOfSize } from "../../src/model/rules/bodies.ts";
import { kieswet } from "../support/command.ts";

const EUROPA = readFileSync(new URL("../fixtures/faults/defaults/europa.csv", import.meta.url), "utf8");
const NEEDS_BODY = expect.objectContaining({ code: "missing-body" });

async function read(text, options = {}, name = "votes.csv") {
  for await (const reading of readElections([sourceOf(name, text)], options)) return reading;
}

const typed = (pairs, options) => readPairs(pairs.split(" "), options).election;
const seatsOf = (...args) => Object.values(allocate(...args).seats);

test.each([
  [150, undefined, ["tweede-kamer"]],
  [100, undefined, []],
  [100, "1952-06-25", ["tweede-kamer"]],
  [75, "2003", ["eerste-kamer", "provinciale-staten"]],
  [31, undefined, ["gemeenteraad", "europees-parlement"]],
  [31, "2018-03-21", ["gemeenteraad"]],
  [26, undefined, ["waterschap", "europees-parlement"]],
  [27, undefined, ["gemeenteraad"]],
  [27, "2004", ["gemeenteraad", "europees-parlement"]],
  [25, undefined, ["gemeenteraad", "waterschap", "kiescollege"]],
])("the bodies with %d seats on %s", (seats, date, bodies) => {
  expect(bodiesOfSize(seats, date)).toEqual(bodies);
});

test("every bundled election is of a body that can have its size", () => {
  const cases = bundledCases("*");
  const impossible = cases.filter(({ election: { body, seats, date } }) => !bodiesOfSize(seats, date).includes(body));
  expect([cases.length > 100, impossible.map(({ id }) => id)]).toEqual([true, []]);
});

test("150 seats are the Tweede Kamer, where a list under the quota wins nothing (P 7.2)", () => {
  const pairs = "A=6000 B=3934 C=66";
  expect(typed(pairs, { seats: 150 }).body).toBe("tweede-kamer");
  expect(seatsOf(typed(pairs, { seats: 150 }))).toEqual([91, 59, 0]);
  expect(seatsOf(typed("A=60% B=39.34% C=0.66%", { seats: 150 }))).toEqual([91, 59, 0]);
});

test("a result that only a council would give is no match without a body", async () => {
  const item = await read(EUROPA);
  expect(() => verify(item)).toThrow(/gemeenteraad: seats of "Beta" = 9; europees-parlement: seats of "Beta" = 10/);
  expect(verify(await read(EUROPA, { body: "europees-parlement" })).verdict).toBe("mismatch");
  expect(verify(await read(EUROPA, { body: "gemeenteraad" })).verdict).toBe("match");
});

test.each([allocate, outcomes, prepare, power, paradoxes, margins])(
  "every question is refused where the bodies differ (%#)",
  async (ask) => {
    const { election } = await read(EUROPA);
    expect(() => ask(election)).toThrow(NEEDS_BODY);
  },
);

test.each([{ method: "jefferson" }, { threshold: "none" }])("%j makes the bodies agree", async (rules) => {
  expect(seatsOf((await read(EUROPA)).election, rules)).toEqual([12, 9, 6, 3, 1, 0, 0]);
});

test("bodies that agree need no choice, until other votes part them", () => {
  const election = typed("A=1600 B=1000 C=500", { seats: 31 });
  expect(seatsOf(election)).toEqual([16, 10, 5]);
  expect(prepare(election).seats([1500, 1100, 500])).toEqual([15, 11, 5]);
  expect(() => prepare(election).seats([1550, 1451, 99])).toThrow(NEEDS_BODY);
});

test("a lot that only one body would draw is a difference, also with a seed", () => {
  // The last seat: 3000 / 31 for A is less than 97, which both small lists have. Neither has the quota.
  const election = typed("A=3000 B=97 C=97", { seats: 31 });
  expect(() => allocate(election, { seed: "1" })).toThrow(NEEDS_BODY);
});

test("other members are a difference: 30% of the quota is enough in a water board, and not in a small council", async () => {
  const candidates = [170, 0, 30].map((votes, index) => ({ id: `a${index + 1}`, votes }));
  const others = Array.from({ length: 9 }, (_, index) => ({ id: `b${index + 1}`, votes: index ? 0 : 900 }));
  const lists = [
    { id: "A", candidates },
    { id: "B", candidates: others },
  ];
  const election = { ...typed("A=1", { seats: 11 }), lists };
  expect(() => allocate(election)).toThrow(/elected on "A" = a1, a2; waterschap: .* = a1, a3/);
});

test("a size that no body has is a council up to 55 seats, and then needs a body or a method", () => {
  expect(seatsOf(typed("A=36 B=18", { seats: 54 }))).toEqual([36, 18]);
  expect(() => allocate(typed("A=28 B=28", { seats: 56 }))).toThrow(NEEDS_BODY);
  expect(seatsOf(typed("A=28 B=28", { seats: 56 }), { method: "webster" })).toEqual([28, 28]);
  expect(seatsOf(typed("A=28 B=28", { seats: 56, body: "gemeenteraad" }))).toEqual([28, 28]);
});

test("the given size corrects a column of seats that no body can have", async () => {
  const { election } = await read("Partij;Stemmen;Zetels\nA;900;89\nB;600;60", { seats: 150 });
  expect([election.body, election.seats]).toEqual(["tweede-kamer", 150]);
});

test("another size is another body", async () => {
  const item = withGivenSeats(await read("Partij;Stemmen;Zetels\nA;900;9\nB;600;6"), { seats: 150 });
  expect([item.election.body, item.notices[0].text.en]).toEqual(["tweede-kamer", expect.stringMatching(/Tweede/)]);
});

test("a stored case keeps the doubt, until a body or a date settles it", async () => {
  const { election, official, evidence } = await read(EUROPA);
  const rows = [caseCsvHeadings("en"), ...caseCsvRows({ election, official, evidence })];
  const stored = {
    "case.json": JSON.stringify({ election, official, evidence }),
    "case.csv": CSV_START + rows.map((row) => csvLine(row, "en")).join(""),
    "version-0.2.json": JSON.stringify({ election: { ...election, possibleBodies: undefined }, official, evidence }),
  };
  for (const [name, text] of Object.entries(stored)) {
    const item = await read(text, {}, name);
    expect(() => verify(item)).toThrow(NEEDS_BODY);
    expect(verify(await read(text, { body: "europees-parlement" }, name)).verdict).toBe("mismatch");
    expect(verify(await read(text, { date: "2022-03-16" }, name)).verdict).toBe("match");
  }
});

test("a simulation has no column for the law where the bodies differ", async () => {
  const { law } = simulate((await read(EUROPA)).election, { method: "webster" });
  expect(law.status).not.toBe("counted");
  expect(JSON.stringify(law)).toContain("missing-body");
});

test("margins that depend on the body are refused, though the seats agree", () => {
  // C is one vote over the quota: without two it keeps its seat in a council, and has none in Europe (P 7.2).
  const election = typed("A=1600 B=1399 C=101", { seats: 31 });
  expect(seatsOf(election)).toEqual([16, 14, 1]);
  expect(() => margins(election)).toThrow(NEEDS_BODY);
  const near = typed("A=1550 B=1449 C=101", { seats: 31 });
  expect(() => recount(near, { surplus: 2, missing: 0 })).toThrow(/no seat is at stake; europees-parlement: a seat is/);
  expect(margins(typed("A=1600 B=1399 C=101", { seats: 25 })).seats).toEqual({ A: 13, B: 12, C: 0 });
});

test("another successor is a difference: 30% of the quota moves a candidate up only in a water board (P 19.2)", () => {
  const listOf = (id, votes) => ({ id, candidates: votes.map((own, at) => ({ id: `${id}${at + 1}`, votes: own })) });
  const lists = [listOf("a", [70, 0, 30]), listOf("b", [1000, ...Array(10).fill(0)])];
  const election = { ...typed("A=1", { seats: 11 }), lists };
  expect(allocate(election).elected.a).toEqual(["a1"]);
  expect(() => succession(election)).toThrow(/next on "a" = a2; waterschap: .* = a3/);
});

test("convert takes the body from the size that it writes", () => {
  const { json } = kieswet(["convert", "-", "--seats", "150"], { input: "Partij;Stemmen;Zetels\nA;900;9\nB;600;6" });
  expect(json[0].election).toMatchObject({ body: "tweede-kamer", seats: 150 });
});

test("the page asks for the body of a pasted table, and takes it", async () => {
  const open = (body) =>
    readForm({ form: { ...EMPTY_FORM, way: "paste", pasted: EUROPA, body }, language: "en", known: [] });
  const { headline, ways } = await open("");
  expect(headline.en).toContain("The body is not stated");
  expect(ways.map(({ adds }) => adds.body)).toContain("europees-parlement");
  expect((await open("europees-parlement")).subject.election.body).toBe("europees-parlement");
});
