import { describe, expect, test } from "vitest";
import { MemoryBudget } from "../../src/formats/eml/memory-budget.ts";
import { readEml } from "../../src/formats/eml/read-file.ts";
import { FILE_LIMITS } from "../../src/formats/limits.ts";
import { inChunks } from "./reading.ts";
import { soundSet } from "./sound-sets.ts";

const council = soundSet("council");
const province = soundSet("province");

const readAll = (xml, { size = 2 ** 16, budget = new MemoryBudget() } = {}) =>
  readEml(inChunks("x.xml", xml, size), budget);
const readFirst = async (xml, options) => (await readAll(xml, options))[0];

describe("a count", () => {
  test("gives its heading and every figure", async () => {
    const dispatch = await readFirst(province["510b-9003.xml"].replace("eerste zitting", "corrigendum"));
    expect(dispatch).toMatchObject({
      level: "municipality",
      election: { id: "PS2027_Kustland", category: "PS", subcategory: "PS2", domainId: "13", date: "2027-03-17" },
      authority: { id: "9003", name: "Veenhoek" },
      contest: { id: "2", name: "Zilverzand" },
      isCorrection: true,
      created: "2027-03-17T23:00:00",
      countingMethod: "central",
      total: { valid: 7800, blank: 4, invalid: 6, electorate: 11700, admitted: 7814 },
    });
    const { figures, ...station } = dispatch.parts[1];
    expect(station).toEqual({
      id: "9003::SB2",
      name: "Sporthal",
      investigations: { "stembiljetten deels herteld": true },
    });
    expect(figures.reasons["geen verklaring"]).toBe(1);
    expect(figures.lists[2]).toMatchObject({ id: "3", name: "Het Groene Hart", votes: 700 });
    expect([...figures.lists[2].candidateVotes]).toEqual([640, 0, 0, 0, 0, 0, 0, 60]);
  });

  test.each([7, 500, 2 ** 16])("shares its candidates between areas, in pieces of %i bytes", async (size) => {
    for (const file of ["510b-9001.xml", "510d.xml"]) {
      const [first, second] = (await readFirst(province[file], { size })).parts.map(({ figures }) => figures.lists[2]);
      expect(second.candidates).toBe(first.candidates);
      expect(first.candidates.map(({ place }) => place).join()).toBe("1,2,3,4,5,6,7,8");
    }
  });

  test("keeps a reason that the schema does not know", async () => {
    const { total } = await readFirst(council["510b.xml"].replace("meegenomen stembiljetten", "weggewaaid"));
    expect(total.reasons.weggewaaid).toBe(2);
  });

  test("leaves room for twice a national count", async () => {
    // 26 lists and 1,118 candidates, as for the Tweede Kamer of 2023, at 20,000 stations in municipalities of 25.
    const votes = (who) => `<Selection>${who}<ValidVotes>1</ValidVotes></Selection>`;
    const candidates = Array.from({ length: 43 }, (_, index) =>
      votes(`<Candidate><CandidateIdentifier Id="${index + 1}"/></Candidate>`),
    ).join("");
    const lists =
      Array.from({ length: 26 }, (_, index) =>
        votes(
          `<AffiliationIdentifier Id="${index + 4}"><RegisteredName>Lijst ${index}</RegisteredName></AffiliationIdentifier>`,
        ),
      ).join(candidates) + candidates;
    const xml = council["510b.xml"].replaceAll("<Cast>", `${lists}<Cast>`);
    const [station] = xml.match(/<ReportingUnitVotes>.*?<\/ReportingUnitVotes>/);
    const budget = new MemoryBudget();
    const { parts } = await readFirst(xml.replace(station, station.repeat(24)), { budget });
    expect((budget.figures / parts.length) * 20_000).toBeLessThan(FILE_LIMITS.emlFigures);
  });
});

describe("people", () => {
  test("a 230c is read as a 230b", async () => {
    const { type, rolls } = await readFirst(council["230b.xml"].replace('"230b"', '"230c"'));
    expect([type, rolls.map(({ people }) => people.length)]).toEqual(["230b", [7, 4, 3]]);
  });

  test.each(["Agent", "Contact"])("the name in an %s is not the candidate's", async (element) => {
    const other = `<${element}><xnl:FirstName>Zeger</xnl:FirstName><kr:LocalityName>Elders</kr:LocalityName></${element}>`;
    const xml = council["230b.xml"]
      .replace("<xnl:FirstName>Anna</xnl:FirstName>", "")
      .replace("</Candidate>", `${other}$&`);
    const { name } = (await readFirst(xml)).rolls[0].people[0];
    expect(name).toEqual({
      initials: "A.",
      prefix: "van",
      last: "Bosbma",
      locality: "Meerdorp",
      country: "NL",
      gender: "female",
    });
  });

  test.each(["no", "No", " NO ", "false", "0"])("Elected %j is not elected", async (word) => {
    const { rolls } = await readFirst(
      council["520.xml"].replace("</Ranking><Elected>yes", `</Ranking><Elected>${word}`),
    );
    expect(rolls.map(({ people }) => people.length)).toEqual([5, 3, 2]);
  });

  test("an absent Ranking leaves the others as they are", async () => {
    const { rolls } = await readFirst(council["520.xml"].replace("<Ranking>1</Ranking>", ""));
    expect(rolls[0].people.map(({ isPreferred }) => isPreferred)).toEqual([
      undefined,
      true,
      false,
      false,
      false,
      false,
    ]);
  });
});

test("the districts of the Eerste Kamer are its provinces and colleges", async () => {
  const xml = province["110a.xml"]
    .replace(">PS<", ">EK<")
    .replace('RegionCategory="PROVINCIE"', 'RegionCategory="STAAT"')
    .replace('"1" RegionCategory="KIESKRING"', '"1" RegionCategory="PROVINCIE"')
    .replace('"2" RegionCategory="KIESKRING"', '"2" RegionCategory="KIESCOLLEGE"');
  expect((await readFirst(xml)).districts.map(({ name }) => name)).toEqual(["Haven", "Zilverzand"]);
});

test.each([
  ["510b.xml", "Cast"],
  ["510b.xml", "TotalCounted"],
  ["510b.xml", "RejectedVotes"],
  ["510b.xml", "UncountedVotes"],
  ["510b.xml", "ValidVotes"],
  ["510b.xml", "RegisteredName"],
  ["510b.xml", "CandidateIdentifier"],
  ["510b.xml", "ReportingUnitIdentifier"],
  ["510b.xml", "kr:Investigation"],
  ["510b.xml", "kr:Phase"],
  ["510b.xml", "kr:ElectionDate"],
  ["510b.xml", "AuthorityIdentifier"],
  ["110a.xml", "kr:NumberOfSeats"],
  ["230b.xml", "xnl:LastName"],
  ["520.xml", "Ranking"],
  ["520.xml", "Elected"],
])("%s is refused with a second %s", async (file, element) => {
  const { error } = await readAll(council[file].replace(new RegExp(`<${element}[ >].*?</${element}>`), "$&$&"));
  expect(error.message).toMatch(new RegExp(`line 1.*${element.replace(/.*:/, "")}.* occurs twice`, "s"));
});

test.each([
  ["510b.xml", '"blanco"', '"leeg"', /ReasonCode is .leeg./],
  ["510b.xml", "eerste zitting", "tweede zitting", /PhaseCode is .tweede zitting./],
  ["510b.xml", "centrale stemopneming", "thuis", /MethodCode is .thuis./],
  ["510b.xml", ' ReasonCode="geen verklaring"', "", /ReasonCode is missing/],
  ["510b.xml", /<Selection>(?=<Aff)/g, '<Selection Value="5">', undefined],
  ["510b.xml", /<Selection>(.*?)<Selection>/, '<Selection Value="5">$1<Selection Value="6">', /Value occurs twice/],
  ["510b.xml", "</Contest>", "<Cast>5</Cast></Contest>", /ReportingUnitVotes is missing/],
  ["520.xml", "<Ranking>2", "<Ranking>3", /Ranking is .3./],
  ["520.xml", "</Ranking><Elected>yes", "</Ranking><Elected>misschien", /Elected is .misschien./],
  ["520.xml", "</Ranking><Elected>yes</Elected>", "</Ranking>", /Elected is missing/],
])("%s with %s as %s", async (file, old, replacement, message) => {
  const { error } = await readAll(council[file].replace(old, replacement));
  expect(error?.message).toEqual(message && expect.stringMatching(message));
});
