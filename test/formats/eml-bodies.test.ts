import { describe, expect, test } from "vitest";
import { allocate } from "../../src/law/count/allocate.ts";
import { listVotes } from "../../src/model/election/slates.ts";
import { notice, readOne, refusal, warnings, without } from "./reading.ts";
import { council, municipalities, province, provinceFiles, town, votesOf } from "./samples.ts";
import { candidateLists, count, definition, result } from "./write-eml.ts";

const files = provinceFiles();
const twenty = (votes) => Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`HSB${index + 1}`, votes]));

describe("a province with two districts", () => {
  test.each([
    ["every level together", /none/, ["Aa", "Cee"]],
    ["the 510d without lists", /110a|230b|510[bc]/, ["Aa", "Cee"]],
    ["the districts", /510[bd]/, ["c1", "c3"]],
    ["all its municipalities", /510[cd]/, ["c1", "c3"]],
    ["one district, and the municipalities of the other", /510d|510c-1|510b-0021/, ["c1", "c3"]],
  ])("counts each vote once from %s", async (_, absent, members) => {
    const found = await readOne(without(files, absent));
    expect(listVotes(found.election)).toEqual([201, 100]);
    expect(found.election.lists[0].districts.map(({ district }) => district)).toEqual(["1", "2"]);
    expect(found.official.elected[1]).toEqual(members);
    expect(allocate(found.election).elected).toEqual(found.official.elected);
    expect(warnings(found)).toEqual([]);
  });

  test("takes its sets from the 230b", async () => {
    const { lists } = (await readOne(files)).election;
    expect(lists.map((list) => list.districts.map(({ set }) => set))).toEqual([
      [undefined, undefined],
      ["1", "1"],
    ]);
  });

  test.each([
    ["one municipality", /110a|510[cd]|510b-001/, "partial-count", "covers only Area 0021 (510b-0021.xml)"],
    ["one district", /510[bd]|510c-2/, "partial-count", "covers only Area HSB1 (510c-1.xml)"],
    ["a municipality short", /510[cd]|510b-0012/, "partial-count", "covers only Area 0011"],
    ["districts that may not be all", /110a|510[bd]/, "partial-count", "no file says whether that is all"],
  ])("is refused with %s", async (_, absent, code, text) => {
    const error = await refusal(without(files, absent));
    expect([error.code, error.message]).toEqual([code, expect.stringContaining(text)]);
  });

  test("is refused with a district taken out of the 510d", async () => {
    const cut = { ...files, "510d.xml": files["510d.xml"].replace(/(<\/ReportingUnitVotes>).*\1/, "$1") };
    expect((await refusal(without(cut, /510[bc]/))).message).toContain("district 2 (Region 2) is missing");
    expect((await refusal(without(cut, /110a|230b|510[bc]/))).code).toBe("partial-count");
  });

  test("reports where a level differs from the one above, and uses the highest", async () => {
    const other = {
      ...municipalities["0021"],
      2: [
        ["Dee", 41],
        ["Eek", 7],
      ],
    };
    const recount = count("510c", province, { authority: "HSB2", contest: "II", units: { "HSB2::0021": other } });
    const found = await readOne({ ...files, "510c-2.xml": recount });
    expect(listVotes(found.election)).toEqual([201, 100]);
    expect(warnings(found)).toEqual([
      '510d.xml, "Unit HSB2" (HSB2), list 2: 47 votes, but 510c-2.xml has 48.',
      '510d.xml, "Unit HSB2" (HSB2), list 2, candidate 1: 40 votes, but 510c-2.xml has 41.',
      '510c-2.xml, "Unit HSB2::0021" (HSB2::0021), list 2: 48 votes, but 510b-0021.xml has 47.',
      '510c-2.xml, "Unit HSB2::0021" (HSB2::0021), list 2, candidate 1: 41 votes, but 510b-0021.xml has 40.',
    ]);
    expect(warnings(await readOne({ ...files, recount }))).toContainEqual(
      expect.stringContaining("510c-2.xml and recount are about the same"),
    );
  });

  test("warns when a member's code is that of someone with another name", async () => {
    const found = await readOne({ ...files, "520.xml": files["520.xml"].replace(">Cee<", ">Bee<") });
    expect(warnings(found)).toEqual([expect.stringContaining('"Bee, A. (Ann)" is called "Cee, A. (Ann)"')]);
  });

  test("falls back on list totals, and says so, where nothing tells who stood in both districts", async () => {
    const found = await readOne(without(files, /510d|230b/));
    expect(found.election.lists.map(({ votes }) => votes)).toEqual([201, 100]);
    expect(notice(found, "totals-only")).toContain("list 1 and 2");
  });
});

describe("the other bodies", () => {
  const votes = votesOf("Aa 6, Bee 4", "Cee 5");

  test("the Tweede Kamer has 150 seats by law, and twenty districts", async () => {
    const election = { id: "TK2023", date: "2023-11-22" };
    const total = (units) => ({ total: count("510d", election, { contest: "alle", units, codes: true }) });
    const found = await readOne(total(twenty(votes)), { seats: 9 });
    expect([found.id, found.election.seats, listVotes(found.election)]).toEqual(["tk-2023", 150, [200, 100]]);
    expect((await refusal(total(without(twenty(votes), /HSB(9|20)/)))).message).toContain(
      "district 9 (Amsterdam) and 20 (Bonaire) are missing",
    );
  });

  test("the European Parliament has one list for the whole country", async () => {
    const election = { id: "EP2024", date: "2024-06-06" };
    const parts = Object.keys(twenty()).map((authority) => [
      authority,
      count("510c", election, { authority, contest: "alle", total: votes }),
    ]);
    const rest = {
      lists: candidateLists(election, votes, "alle"),
      result: result(election, { 1: ["Aa", "Bee"], 2: ["Cee"] }),
    };
    const found = await readOne({ ...Object.fromEntries(parts), ...rest });
    expect(found.election.districts).toBeUndefined();
    expect(found.election.lists[0].candidates.map(({ votes }) => votes)).toEqual([120, 80]);
    expect(found.official.elected).toEqual({ 1: ["1", "2"], 2: ["1"] });
  });

  test.each([
    ["waterschap", { id: "AB2023_Dijk", domain: "Dijk", subcategory: "AB2" }],
    ["provinciale-staten", { id: "PS2023_Land", domain: "Land", subcategory: "PS1" }],
  ])("%s with one district needs its total, or every municipality of the 110a", async (body, identity) => {
    const election = { ...identity, date: "2023-03-15" };
    const [first, second] = ["0011", "0012"].map((authority) => count("510b", election, { authority, total: votes }));
    const total = count("510d", election, { units: { "0011": votes, "0012": votes }, codes: true });
    for (const given of [
      { first, second, total },
      { first, second, tree: definition(election, 3, { 1: [11, 12] }) },
    ]) {
      const found = await readOne(given, { seats: 3 });
      expect([found.election.body, listVotes(found.election), warnings(found)]).toEqual([body, [20, 10], []]);
      expect(found.election.lists[0].candidates).toEqual([
        { id: "1", votes: 12 },
        { id: "2", votes: 8 },
      ]);
    }
    expect((await refusal({ first, second }, { seats: 3 })).code).toBe("partial-count");
  });

  test.each([
    ["ER2023_Saba", "eilandsraad"],
    ["KC2023_Saba", "kiescollege"],
    ["PS2019_Saba", "kiescollege"],
  ])("%s is complete with the island's own count", async (id, body) => {
    expect((await readOne(council({ ...town, id, domain: "Saba" }))).election.body).toBe(body);
  });

  test("a body outside the Kieswet needs to be named", async () => {
    const committee = council({ ...town, id: "BC2014_Dorp" });
    expect((await refusal(committee)).code).toBe("unknown-body");
    expect((await readOne(committee, { body: "gemeenteraad" })).election.seats).toBe(3);
  });
});

describe("the Eerste Kamer", () => {
  const election = { id: "EK2023", date: "2023-05-30" };
  const cast = { HSB1: votesOf("Aa 3", "Cee 1"), HSB2: votesOf("Aa 1", "Cee 2") };
  const weighted = { HSB1: votesOf("Aa 300", "Cee 100"), HSB2: votesOf("Aa 600", "Cee 1200") };
  const senate = (figures) => ({ count: count("510d", election, { contest: "alle", codes: true, ...figures }) });

  test.each([
    ["vote values in the count", { units: cast, values: { HSB1: 100, HSB2: 600 } }],
    ["weighted votes", { units: weighted }],
    ["weighted votes that also state their value", { units: weighted, values: { HSB1: 100, HSB2: 600 } }],
    ["a weighted total over the votes as cast", { units: cast, total: votesOf("Aa 900", "Cee 1300") }],
  ])("is weighted once from %s", async (_, figures) => {
    const found = await readOne(senate(figures));
    expect([found.election.seats, listVotes(found.election)]).toEqual([75, [900, 1300]]);
    expect(notice(found, "units-differ")).toBeUndefined();
    expect(notice(found, "totals-only")).toBeUndefined();
  });

  test("is refused where only some provinces state their value", async () => {
    expect((await refusal(senate({ units: cast, values: { HSB1: 100 } }))).code).toBe("missing-vote-values");
  });

  test("is refused without its vote values", async () => {
    expect((await refusal(senate({ units: cast }))).code).toBe("missing-vote-values");
  });
});
