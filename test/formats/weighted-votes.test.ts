import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { senate } from "../../src/analysis/senate/senate.ts";
import { readProvinceFigures } from "../../src/formats/province-figures.ts";
import { sourceOf } from "../../src/formats/source.ts";
import { allocate } from "../../src/law/count/allocate.ts";
import { onTotals, prepare } from "../../src/law/count/prepare.ts";
import { listVotes } from "../../src/model/election/slates.ts";
import { root, thrownBy } from "../support/data.ts";
import { onDisk, read, readOne, refusal } from "./reading.ts";

const path = (name) => join(root, "test/fixtures/faults/defaults", name);
const fault = (name) => onDisk(path(name));
const json = (value) => ({ "in.json": JSON.stringify(value) });
const cast = {
  body: "eerste-kamer",
  date: "2019-05-27",
  seats: 75,
  districts: [
    { id: "1", name: "Groningen" },
    { id: "2", name: "Zuid-Holland" },
  ],
  lists: [
    { id: "A", districts: [{ district: "1", votes: 43 }] },
    { id: "B", districts: [{ district: "2", votes: 55 }] },
  ],
};

describe("no votes as cast reach U 7", () => {
  test.each(["senate-unweighted/510d.eml.xml", "senate-unweighted/510d.eml.xml senate-unweighted/230b.eml.xml"])(
    "%s gives 28 and 47",
    async (names) => {
      const { election } = await readOne(names.split(" ").flatMap(fault));
      for (const form of [election, onTotals(election)]) expect(allocate(form).seats).toEqual({ 1: 28, 2: 47 });
    },
  );

  test("totals beside vote values are refused", async () => {
    const election = JSON.parse(readFileSync(path("senate-unweighted/totals.json"), "utf8"));
    expect((await refusal(json(election))).code).toBe("invalid-vote-value");
    for (const use of [allocate, prepare, onTotals])
      expect(thrownBy(() => use(election)).code).toBe("invalid-vote-value");
  });

  test("votes per province without values are refused, and a value of 1 says that they are weighted", () => {
    for (const use of [allocate, prepare, onTotals]) expect(thrownBy(() => use(cast)).code).toBe("missing-vote-values");
    const districts = cast.districts.map((district) => ({ ...district, voteValue: 1 }));
    expect(allocate({ ...cast, districts }).seats).toEqual({ A: 33, B: 42 });
  });

  test("a file takes the published values of its year, and of no other", async () => {
    expect(listVotes((await readOne(json(cast), { provisional: true })).election)).toEqual([43 * 136, 55 * 668]);
    const { election } = await readOne(json({ ...cast, date: "2027-05-25" }), { provisional: true });
    expect(thrownBy(() => allocate(election)).code).toBe("missing-vote-values");
  });

  test.each([
    [{ "in.csv": "Lijst;Stemmen\nA;299\nB;290" }],
    [json({ lists: [299, 290].map((votes, at) => ({ id: `${at}`, votes })) })],
  ])("totals that count electors are refused (%#)", async (files) => {
    expect((await refusal(files, { body: "eerste-kamer", seats: 75 })).message).toMatch(/count electors/);
  });
});

describe("figures that have no use are refused", () => {
  const provinces = async () => await read(fault("senate-names"));
  const both = { Groningen: 2, "Zuid-Holland": 3 };

  test.each(["voteValues", "populations"])("a row of %s that fits no province", async (kind) => {
    const { figures } = await readProvinceFigures(sourceOf("values.csv", readFileSync(path("vote-values.csv"))));
    const results = await provinces();
    expect(thrownBy(() => senate(results, { [kind]: figures })).message).toMatch(/"Z-Holland"/);
    expect(thrownBy(() => senate(results, { [kind]: { Holland: 1 } })).message).toMatch(/"Holland"/);
    const twice = { Friesland: 600_000, Fryslân: 700_000 };
    expect(thrownBy(() => senate(results, { [kind]: twice })).message).toMatch(/"Friesland" and "Fryslân"/);
  });

  test.each([
    [{ ...both, "Z-Holland": 4 }, cast, /"Z-Holland"/],
    [{ ...both, 2: 4 }, cast, /"2" and "Zuid-Holland"/],
    [both, { ...cast, body: "tweede-kamer" }, /not votes for the Eerste Kamer/],
    [both, { ...cast, lists: [{ id: "A", votes: 9000 }] }, /not votes for the Eerste Kamer/],
  ])("in a reader (%#)", async (voteValues, election, message) => {
    expect((await refusal(json(election), { voteValues })).message).toMatch(message);
  });

  test("but a table may hold provinces that are not counted", async () => {
    const { election } = await readOne(json(cast), { voteValues: { ...both, Drenthe: 5 } });
    expect(listVotes(election)).toEqual([86, 165]);
  });
});

describe("the college abroad", () => {
  const district = (name, members, rest) => ({ ...(name && { name }), members, population: 1500 * members, ...rest });
  const nameless = (count) => Array.from({ length: count }, () => district("", 41));
  const lastValue = (districts) =>
    listVotes({
      ...cast,
      districts: districts.map((one, at) => ({ id: `${at}`, ...one })),
      lists: [{ id: "A", districts: [{ district: `${districts.length - 1}`, votes: 1 }] }],
    })[0];

  test("is not known by its 25 members", () => {
    expect(lastValue([...nameless(12), district("Bonaire", 25)])).toBe(15);
  });

  test.each([
    [[district("Kiescollege niet-ingezetenen", 27)]],
    [[...nameless(15), district("", 27)]],
    [[...nameless(12), district("", 25)]],
  ])("needs its value, whether named or left over (%#)", (districts) => {
    expect(thrownBy(() => lastValue(districts)).message).toMatch(/voters abroad/);
    expect(lastValue(districts.with(-1, { ...districts.at(-1), voteValue: 20 }))).toBe(20);
  });
});
