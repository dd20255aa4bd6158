import fc from "fast-check";
import { expect, test } from "vitest";
import { allocate } from "../../src/law/count/allocate.ts";
import { prepare } from "../../src/law/count/prepare.ts";
import { validateCase } from "../../src/model/election/validate.ts";
import { InputError, KieswetError, LimitError } from "../../src/model/errors.ts";
import { electionOf, thrownBy, vectors } from "../support/data.ts";

const sound = electionOf(5, [10, 20, 30], { date: "2014-03-19" });
const withList = (list) => ({ ...sound, lists: [...sound.lists, { id: "X", ...list }] });
const person = (id, votes = 1) => ({ id, votes });
const senate = (districts, list) => ({ body: "eerste-kamer", seats: 1, districts, lists: [{ id: "A", ...list }] });
const inOne = { districts: [{ district: "1", votes: 1 }] };

test.each([
  [
    "negative votes",
    withList({ votes: -1 }),
    "invalid-election",
    'lists[3].votes (id "X"): -1 is negative. Give 0 or more.',
  ],
  ["fractional votes", withList({ votes: 1.5 }), "invalid-election", "1.5 is not a whole number"],
  ["votes as text", withList({ votes: "12" }), "invalid-election", "without quotes"],
  ["votes that are no number", withList({ votes: NaN }), "invalid-election", "NaN is not a whole number"],
  ["votes past 2^53", withList({ votes: 2 ** 53 }), "invalid-election", "too large to be exact"],
  ["missing votes", withList({}), "missing-votes", 'lists[3].votes (id "X"): The votes are missing.'],
  ["a duplicate list", withList({ id: "2", votes: 1 }), "duplicate-id", 'lists[3]: The id "2" is used twice.'],
  [
    "a duplicate candidate",
    withList({ candidates: [person("a"), person("a")] }),
    "duplicate-id",
    "lists[3].candidates[1]",
  ],
  ["a number as id", withList({ id: 4, votes: 1 }), "invalid-election", "lists[3].id"],
  [
    "a wrong total",
    withList({ votes: 3, candidates: [person("a")] }),
    "inconsistent-totals",
    "says 3, but its parts add up to 1",
  ],
  [
    "a wrong count",
    withList({ candidateCount: 3, candidates: [person("a")] }),
    "inconsistent-totals",
    "candidateCount",
  ],
  ["a wrong group total", withList({ votes: 2, ...inOne }), "inconsistent-totals", "says 2"],
  ["candidates beside districts", withList({ candidates: [], ...inOne }), "invalid-election", "per district"],
  [
    "an unknown district",
    { ...withList(inOne), districts: [{ id: "2" }] },
    "unknown-district",
    "districts[0].district",
  ],
  [
    "a set of unequal lists",
    withList({ districts: ["a", "b"].map((id) => ({ district: id, set: "s", candidates: [person(id)] })) }),
    "invalid-set",
    'District "b" has other candidates',
  ],
  ["no votes at all", electionOf(5, [0, 0]), "no-votes", "no quota"],
  ["no lists", electionOf(5, []), "invalid-election", "lists: This is empty."],
  ["no seats", { ...sound, seats: undefined }, "invalid-election", "give --seats"],
  ["zero seats", { ...sound, seats: 0 }, "invalid-election", "Give 1 or more"],
  ["a mistyped body", { ...sound, body: "gemeenterad" }, "invalid-election", "Did you mean gemeenteraad?"],
  ["a day that does not exist", { ...sound, date: "2023-02-29" }, "invalid-election", '"2023-02-29" is not a date'],
  ["a Dutch date", { ...sound, date: "16-03-2022" }, "invalid-election", "year-month-day"],
  ["a date before 1937", { ...sound, date: "1933-04-26" }, "unsupported-date", "before 1937"],
  ["a later format", { ...sound, formatVersion: 2 }, "invalid-election", "newer release"],
  ["an unknown member", { ...sound, combinations: [["1", "9"]] }, "unknown-list", 'combinations[0]: "9" is not known'],
  [
    "a list in two combinations",
    {
      ...sound,
      combinations: [
        ["1", "2"],
        ["2", "3"],
      ],
    },
    "invalid-combination",
    "twice",
  ],
  ["a combination of one", { ...sound, combinations: [["1"]] }, "invalid-combination", "two lists or more"],
  ["a lot for an unknown list", { ...sound, lots: [{ article: "P8", list: "9" }] }, "unknown-list", "lots[0].list"],
  [
    "a vote value in a council",
    { ...withList(inOne), districts: [{ id: "1", voteValue: 2 }] },
    "invalid-vote-value",
    "U 2",
  ],
  [
    "a missing vote value",
    senate([{ id: "1", voteValue: 2 }, { id: "2" }], inOne),
    "invalid-vote-value",
    "districts[1]",
  ],
  ["something that is no election", null, "invalid-election", "null is not an object"],
])("%s is refused with its place, cause and remedy", (_, election, code, message) => {
  const error = thrownBy(() => allocate(election));
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
  expect(error.describe("nl")).not.toBe(error.message);
});

test.each([
  ["seats", () => ({ ...sound, seats: 1_000_001 })],
  ["lists", () => electionOf(5, Array(1001).fill(1))],
  ["districts", () => withList({ districts: Array(1001).fill(inOne.districts[0]) })],
  ["places on lists", () => withList({ candidates: Array(250_001).fill(person("a")) })],
  ["votes on a list", () => withList({ candidates: [person("a", 2 ** 52), person("b", 2 ** 52)] })],
])("too many %s are refused", (what, election) => {
  const error = thrownBy(() => allocate(election()));
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toContain(what);
});

test.each([[[1, 2]], [[1, 2, -3]], [[1, 2, 0.5]], [[1, 2, "3"]], [undefined]])(
  "prepare refuses the votes %j",
  (votes) => {
    expect(thrownBy(() => prepare(sound).seats(votes)).code).toBe("invalid-votes");
  },
);

test("an unknown field is reported, kept out of the trace, and left in the input", () => {
  const election = withList({ votes: 1, colour: 0 });
  const { warnings, trace } = allocate(election);
  expect(warnings).toEqual([{ code: "unknown-field", message: expect.stringContaining("lists[].colour") }]);
  expect([trace.election.lists[3], election.lists[3].colour]).toEqual([{ id: "X", votes: 1 }, 0]);
});

test.each([
  ["lists[].candidatecount", withList({ votes: 1, candidatecount: 0 })],
  ["lists[].candidate_count", withList({ votes: 1, candidate_count: 0 })],
  ["lists[].candidates[].overleden", withList({ candidates: [{ id: "1", votes: 1, overleden: true }] })],
  ["combination", { ...sound, combination: [["1", "2"]] }],
  ["Datum", electionOf(5, [10, 20], { Datum: "1922-07-05" })],
  ["combinations", { election: sound, combinations: [["1", "2"]] }],
])("%s is refused, since ignoring it could change the result", (place, input) => {
  expect(thrownBy(() => validateCase(input))).toMatchObject({ code: "misspelt-field", problem: { place } });
});

test("a field of the user's own is no misspelling", () => {
  const own = [{ ...sound, datum: "19 maart" }, electionOf(5, [10, 20, 31], { data: [] })];
  expect(own.map((election) => allocate(election).warnings[0].code)).toEqual(["unknown-field", "unknown-field"]);
});

test("ids such as __proto__, constructor and 10 are only text", () => {
  const ids = ["__proto__", "constructor", "10", "2"];
  const lists = ids.map((id, index) => ({
    id,
    candidates: ids.map((own, place) => person(own, place ? 0 : 10 * (index + 1))),
  }));
  const { seats, elected } = JSON.parse(JSON.stringify(allocate({ body: "gemeenteraad", seats: 10, lists })));
  expect(ids.map((id) => Object.getOwnPropertyDescriptor(seats, id).value)).toEqual([1, 2, 3, 4]);
  expect(Object.getOwnPropertyDescriptor(elected, "__proto__").value).toEqual(["__proto__"]);
});

test("an election with any one value replaced gives a result or a typed error", () => {
  const samples = ["combinations", "groups", "group-candidates"].flatMap((file) => vectors(file).slice(0, 10));
  const junk = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.nat(5), fc.constantFrom("1", "2", undefined));
  const property = fc.property(fc.constantFrom(...samples), fc.nat(), junk, ({ election }, pick, value) => {
    let seen = 0;
    JSON.parse(JSON.stringify(election), () => seen++);
    let left = pick % seen;
    const altered = JSON.parse(JSON.stringify(election), (_, part) => (left-- === 0 ? value : part));
    try {
      expect(allocate(altered, { seed: "1" }).vacant).toBeGreaterThanOrEqual(0);
    } catch (error) {
      if (!(error instanceof KieswetError)) throw error;
    }
  });
  fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
});
