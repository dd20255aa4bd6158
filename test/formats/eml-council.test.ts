import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { verify } from "../../src/analysis/verify/verify.ts";
import { allocate } from "../../src/law/count/allocate.ts";
import { inChunks, inFolder, notice, read, readOne, refusal, warnings, without } from "./reading.ts";
import { council, stations, town, votesOf } from "./samples.ts";
import { candidateLists, count, result } from "./write-eml.ts";

const files = council();
const edited = (name, from, to) => ({ ...files, [name]: files[name].replace(from, to) });
const candidate = (id, name, votes) => ({ id, name: `${name}, A. (Ann)`, votes });
const election = {
  name: "Election GR2022_Dorp",
  body: "gemeenteraad",
  date: "2022-03-16",
  seats: 3,
  lists: [
    {
      id: "1",
      name: "Party 1",
      number: 1,
      candidates: [candidate("1", "Aa", 130), candidate("2", "Bé", 10), candidate("3", "Cee", 60)],
    },
    { id: "2", name: "Party 2", number: 2, candidates: [candidate("1", "Dee", 85), candidate("2", "Eek", 15)] },
  ],
  blankVotes: 3,
  invalidVotes: 2,
  electorate: 99999,
  regionCode: "0123",
};

describe("a council", () => {
  test("is one case, with the members linked by name and not by the Id of the 520", async () => {
    const found = await readOne(files);
    expect(found).toMatchObject({ id: "gr-2022-dorp", election });
    expect(found.official).toEqual({
      seats: { 1: 2, 2: 1 },
      elected: { 1: ["1", "3"], 2: ["1"] },
      preferred: { 1: [], 2: [] },
      unranked: { 1: ["1", "3"], 2: ["1"] },
    });
    expect(allocate(found.election).elected).toEqual(found.official.elected);
    expect(warnings(found)).toEqual([]);
  });

  test("names each file with its SHA-256, also one too large to hash at once", async () => {
    const large = edited("520.xml", "<Selection>", `${`<a>${" ".repeat(2 ** 19)}</a>`.repeat(17)}<Selection>`);
    const sha256 = (text) => createHash("sha256").update(text).digest("hex");
    expect((await readOne(large)).files).toEqual(
      Object.entries(large).map(([name, text]) => ({ name, sha256: sha256(text) })),
    );
  });

  test.each([
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["Windows-1252 that says so", (text) => Buffer.from(text.replace("UTF-8", "windows-1252"), "latin1")],
    ["indented, after an empty line", (text) => `\r\n${text.replaceAll("><", ">\r\n  <")}`],
    ["other prefixes", (text) => text.replace(/<(\/?)(\w+:)?(?=\w)/g, "<$1e:")],
    ["CDATA and comments", (text) => text.replace(/>(\d)(\d+)</g, "><![CDATA[$1]]><!-- x -->$2<")],
  ])("reads the same from %s, in any order and under any name", async (_, save) => {
    const sources = Object.values(files).map((text, index) => inChunks(`file${index}`, save(text), 37));
    expect((await readOne(sources.reverse())).election).toEqual(election);
  });

  test("ignores votes in a comment or CDATA", async () => {
    const [votes] = files["510b.xml"].match(/<Selection><Candidate>.*?<\/Selection>/);
    const hidden = `${votes}<!--${votes}${votes}--><![CDATA[${votes}${votes}]]>`;
    expect((await readOne(edited("510b.xml", votes, hidden))).election).toEqual(election);
  });

  test("takes its seats from the 110a, else the 520, else the option, and says which", async () => {
    const source = async (pattern) => notice(await readOne(without(files, pattern), { seats: 5 }), "seats-source");
    expect(await source(/none/)).toMatch(/3, comes from 110a.xml/);
    expect(await source(/110a/)).toMatch(/3, comes from the members in 520.xml/);
    expect(await source(/110a|520/)).toMatch(/5, comes from your own setting/);
    expect((await refusal(without(files, /110a|520/))).code).toBe("missing-seats");
  });

  test("warns when the 520 gives a size that no council has", async () => {
    const short = { ...without(files, /110a/), "520.xml": result(town, { 1: ["Aa"], 2: ["Dee"] }) };
    expect(notice(await readOne(short), "unusual-seats")).toContain("does not have 2 seats");
  });

  test("without a 230b shows the members' names, and says that they are not checked", async () => {
    const found = await readOne(without(files, /230b/));
    expect(found.official.electedNames).toEqual({ 1: ["Aa, A. (Ann)", "Cee, A. (Ann)"], 2: ["Dee, A. (Ann)"] });
    expect(found.official.elected).toBeUndefined();
    expect(notice(found, "members-not-checked")).toContain("520.xml");
  });

  test("does not guess between namesakes", async () => {
    const { elected, electedNames } = (await readOne(edited("230b.xml", "Bé", "Cee"))).official;
    expect([elected, Object.keys(electedNames)]).toEqual([{ 1: ["1"], 2: ["1"] }, ["1"]]);
  });

  test("refuses a result with a list that is not in the count", async () => {
    const members = { 1: ["Aa", "Cee"], 7: ["Dee"] };
    expect((await refusal({ ...files, "520.xml": result(town, members) })).message).toMatch(
      /list "7", which is not in/,
    );
  });

  test.each([
    ["a stranger", ["Aa", "Zed"], "mismatch"],
    ["a corrected name", ["Aa", "Cee-Jansen"], "inconsistent"],
    ["a corrected name of one who lost", ["Aa", "Bé-Jansen"], "mismatch"],
    ["a like name that stood on another list", ["Aa", "Dee"], "mismatch"],
  ])("%s among the members fails the names", async (_, members, verdict) => {
    const item = await readOne({ ...files, "520.xml": result(town, { 1: members, 2: ["Dee"] }) });
    const found = verify(item, { seats: 3 });
    expect([found.verdict, found.checks.find(({ check }) => check === "names").status]).toEqual([verdict, "failed"]);
  });

  test("takes combinations from the 230b, and warns without it while the law allowed them", async () => {
    const old = { ...town, id: "GR2014_Dorp", date: "2014-03-19" };
    const total = votesOf("Aa 9", "Bee 8", "Cee 7", "Dee 6");
    const data = {
      1: { BelongsToCombination: "a" },
      2: { BelongsToCombination: "b" },
      3: { BelongsToCombination: "a" },
    };
    const both = { lists: candidateLists(old, total, "geen", data), count: count("510b", old, { total }) };
    expect((await readOne(both, { seats: 3 })).election.combinations).toEqual([["1", "3"]]);
    expect(notice(await readOne(without(both, /lists/), { seats: 3 }), "combinations-unknown")).toBeDefined();
  });

  test("keeps a candidate whom the count leaves out, and warns", async () => {
    const found = await readOne({
      ...files,
      "230b.xml": candidateLists(town, votesOf("Aa 0, Bé 0, Cee 0", "Dee 0, Eek 0, Fa 0")),
    });
    expect(found.election.lists[1].candidates[2]).toEqual(candidate("3", "Fa", 0));
    expect(warnings(found)).toEqual([expect.stringContaining('230b.xml: list "2"')]);
  });
});

describe("sums", () => {
  test("a wrong figure at a polling station is reported against its list and against the total", async () => {
    expect(warnings(await readOne(edited("510b.xml", ">25<", ">26<")))).toEqual([
      '510b.xml, "Unit 0123::SB2" (0123::SB2), list 2: 30 votes, but its candidates add up to 31.',
      "510b.xml, total, list 2, candidate 1: 85 votes, but the parts in this file add up to 86.",
    ]);
  });

  test("a wrong list total is reported, and the candidates' votes count", async () => {
    const found = await readOne(edited("510b.xml", ">200<", ">1200<"));
    expect(found.election).toEqual(election);
    expect(warnings(found)).toEqual([
      "510b.xml, total, list 1: 1,200 votes, but its candidates add up to 200.",
      "510b.xml, total: 300 votes, but the lists add up to 1,300.",
      "510b.xml, total, list 1: 1,200 votes, but the parts in this file add up to 200.",
    ]);
  });

  test("a count with zero for every candidate is read by its list totals", async () => {
    const found = await readOne(edited("510b.xml", /(?<=<\/Candidate><ValidVotes>)\d+/g, "0"));
    expect(found.election.lists.map(({ votes }) => votes)).toEqual([200, 100]);
    expect(notice(found, "totals-only")).toContain("list 1 and 2");
  });

  test("a polling station's own file checks the count, and adds nothing to it", async () => {
    const station = count("510a", town, { authority: "0123", units: { "0123::SB2": stations["0123::SB1"] } });
    const found = await readOne({ ...files, station });
    expect(found.election).toEqual(election);
    expect(warnings(found)[0]).toMatch(/SB2\), list 1: 55 votes, but station has 145/);
    expect((await refusal({ station })).message).toMatch(/partial: it covers only Unit 0123::SB2/);
  });

  test("no more than a thousand differences are named", async () => {
    const units = Object.fromEntries(Array.from({ length: 1100 }, (_, index) => [`SB${index}`, votesOf("Aa 1")]));
    const wrong = count("510b", town, { units }).replaceAll("<TotalCounted>1<", "<TotalCounted>2<");
    const found = warnings(await readOne({ wrong }, { seats: 1 }));
    expect([found.length, found.at(-1)]).toEqual([1001, "There are more differences than these 1,000."]);
  });
});

describe("several files and elections", () => {
  test("a copy counts once, however it was saved", async () => {
    const found = await readOne({
      ...files,
      copy: files["510b.xml"],
      again: files["510b.xml"].replaceAll("><", ">\n<"),
    });
    expect([found.election, found.files.length]).toEqual([election, 4]);
    expect(notice(found, "duplicate-file")).toBe("Left out as a copy of 510b.xml: copy and again.");
  });

  test("two versions of a count are both named, unless one is the correction", async () => {
    const recount = count("510b", town, { authority: "0123", total: votesOf("Aa 1, Bé 2, Cee 3", "Dee 4, Eek 5") });
    expect(notice(await readOne({ ...files, recount }), "conflicting-files")).toContain(
      "510b.xml and recount are about the same",
    );
    const found = await readOne({
      ...files,
      recount: recount.replace("<Election>", '<kr:Phase PhaseCode="corrigendum"/>$&'),
    });
    expect(found.election.lists[1].candidates[1].votes).toBe(5);
    expect(notice(found, "corrected-file")).toBe("The correction recount is used in place of 510b.xml.");
  });

  test("a batch keeps the order of its input, and one bad election does not stop it", async () => {
    const other = council({ ...town, id: "GR2022_Stad", domain: "Stad", domainId: "0456" });
    const json = JSON.stringify({ id: "typed", election });
    const batch = { a: other["520.xml"], b: files["510b.xml"], json, c: other["230b.xml"], d: files["110a.xml"] };
    const summary = (readings) => readings.map(({ id, error }) => [id, error?.code]);
    expect(summary(await read(batch))).toEqual([
      ["gr-2022-stad", "missing-count"],
      ["gr-2022-dorp", undefined],
      ["typed", undefined],
    ]);
    expect((await read(without(batch, /json/), { region: "G0123" })).map(({ id }) => id)).toEqual(["gr-2022-dorp"]);
  });

  test("municipalities of one name are told apart by their codes, or refused", async () => {
    const namesake = { other: council({ ...town, domainId: "0999" })["510b.xml"] };
    const ids = (await read({ ...files, ...namesake }, { seats: 3 })).map(({ id }) => id);
    expect(ids).toEqual(["gr-2022-dorp-123", "gr-2022-dorp-999"]);
    const unsure = edited("520.xml", ' Id="0123"', "");
    expect((await refusal({ ...unsure, ...namesake })).code).toBe("ambiguous-election");
  });

  test("the same count as an osv4-3 table is no second election, but is compared", async () => {
    const table = [
      "Verkiezing;;Election GR2022_Dorp\nDatum;;2022-03-16\nGebied;;Gemeente Dorp\nNummer;;0123\n",
      "Lijstnummer;Aanduiding;Volgnummer;Naam kandidaat;Totaal",
      "1;Party 1;;;200\n;;1;Aa;130\n;;2;Bé;10\n;;3;Cee;60\n2;Party 2;;;100\n;;1;Dee;84\n;;2;Eek;16",
    ].join("\n");
    const found = await readOne(inFolder({ "a.csv": table, ...files }));
    expect(found.election).toEqual(election);
    expect(warnings(found)[0]).toBe("510b.xml, total, list 2, candidate 1: 85 votes, but a.csv has 84.");
    expect(await read({ "osv4-3_gr2022.csv": table.replace("0123", "0124"), ...files }, { seats: 3 })).toHaveLength(2);
  });
});

describe("a bad file refuses its election, with the place", () => {
  test.each([
    ["cut off", /<\/ReportingUnitVotes>.*/s, "", "invalid-xml", /^510b.xml, line 2, column \d+: The XML is cut off/],
    ["a wrong closing tag", "</TotalVotes>", "</Total>", "invalid-xml", /line 2/],
    ["negative votes", ">130<", ">-130<", "invalid-eml", /ValidVotes is "-130"/],
    ["empty votes", ">130<", "><", "invalid-eml", /ValidVotes is ""/],
    ["too many votes", ">130<", ">9007199254740993<", "invalid-eml", /not a whole number/],
    ["no votes", "<ValidVotes>130</ValidVotes>", "", "invalid-eml", /ValidVotes is missing/],
    ["a list twice", 'AffiliationIdentifier Id="2"', 'AffiliationIdentifier Id="1"', "invalid-eml", /occurs twice/],
    ["deep nesting", "<TotalVotes>", "<a>".repeat(100), "limit-exceeded", /64 levels/],
    ["endless text", "<TotalVotes>", "x".repeat(2 ** 21), "limit-exceeded", /between tags/],
  ])("%s", async (_, from, to, code, message) => {
    const error = await refusal(edited("510b.xml", from, to));
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
  });

  test.each(["", "\r\n  "])("the line and column are those of the fault, with %j between tags", async (space) => {
    const text = files["510b.xml"].replaceAll("><", `>${space}<`).replace(">15<", ">x<");
    const lines = text.slice(0, text.indexOf(">x<") + ">x</ValidVotes>".length).split("\n");
    expect((await refusal({ text })).problem.place.en).toBe(
      `text, line ${lines.length}, column ${lines.at(-1).length}`,
    );
  });

  test("a DTD", async () => {
    const bomb = files["510b.xml"].replace("<EML", '<!DOCTYPE EML [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>$&');
    expect((await refusal(inFolder({ bomb }))).code).toBe("dtd-refused");
  });

  test("other XML is refused if it was named, and skipped in a folder", async () => {
    const other = {
      "page.xml": '<!DOCTYPE html><html lang="nl"></html>',
      stations: files["110a.xml"].replace("110a", "110b"),
    };
    expect((await refusal(other)).code).toBe("not-eml");
    expect((await readOne(inFolder({ ...other, ...files }))).files).toHaveLength(4);
  });
});
