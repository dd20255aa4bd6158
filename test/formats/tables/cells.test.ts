import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { sheetsIn } from "../../../src/formats/tables/cells/sheets.ts";
import { checkNotation, isFaulty } from "../../../src/formats/tables/count.ts";
import { sharesOf } from "../../../src/formats/tables/shares.ts";
import { namesAndVotes, read, workbook } from "./support.ts";

const cellsIn = async (content) =>
  (await sheetsIn(typeof content === "string" ? strToU8(content) : content))[0].rows.map(({ cells }) => cells);

describe("a workbook", () => {
  const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0%"/><numFmt numFmtId="165" formatCode="0&quot;%&quot;"/></numFmts>
    <cellXfs>${[0, 9, 164, 165, 14].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`;

  test.each([
    ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"],
    ["<c><f>400+77</f><v/></c>", "=400+77"],
    ['<c><f t="shared" si="0"/></c>', "=(…)"],
    ["<c><f>400+77</f><v>477</v></c>", "477"],
    ['<c t="str"><f>""</f><v></v></c>', ""],
    ['<c s="1"><v>0.00666</v></c>', "0.666%"],
    ['<c s="1"><v>0.07</v></c>', "7%"],
    ['<c s="2"><v>0.45</v></c>', "45.0%"],
    ['<c s="3"><v>45</v></c>', "45"],
    ['<c s="4"><v>44636</v></c>', "2022-03-16"],
    ["<c><v>6.6600000000000001E-3</v></c>", "0.00666"],
    [
      '<c t="inlineStr"><is><r><t>767</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r></is></c>',
      "767[1]",
    ],
    ['<c t="inlineStr"><is><r><t>A &amp;</t></r><r><t> B</t></r></is></c>', "A & B"],
  ])("gives %s as %j", async (cell, text) => {
    const parts = unzipSync(workbook({ Votes: `<row><c><v>1</v></c>${cell}<c><v>2</v></c></row>` }));
    expect(await cellsIn(zipSync({ ...parts, "xl/styles.xml": strToU8(STYLES) }))).toEqual([["1", text, "2"]]);
  });

  test("has no figure for a formula that its writer left to be calculated", async () => {
    const parts = unzipSync(workbook({ Votes: "<row><c><v>1</v></c><c><f>400+77</f><v>0</v></c></row>" }));
    const marked = strFromU8(parts["xl/workbook.xml"]).replace("</sheets>", '$&<calcPr fullCalcOnLoad="1"/>');
    expect(await cellsIn(zipSync({ ...parts, "xl/workbook.xml": strToU8(marked) }))).toEqual([["1", "=400+77"]]);
  });

  test("has its hidden sheet passed over and named", async () => {
    const parts = unzipSync(workbook({ Old: [["A", 1]], New: [["A", 2]] }));
    const listed = strFromU8(parts["xl/workbook.xml"]).replace('name="Old"', '$& state="hidden"');
    const reading = await read(zipSync({ ...parts, "xl/workbook.xml": strToU8(listed) }));
    expect(namesAndVotes(reading)).toEqual([["A", 2]]);
    expect(reading.notices.map(({ text }) => text.en).join()).toMatch(/"Old".*hidden/);
  });
});

test("errors and formulas are faulty cells; names and figures are not", () => {
  const faulty = ["#N/A", "#N/B", "#REF!", "#DEEL/0!", "#NAAM?", "Err:502", "#####", "=SUM(A1:A3)", "=400+77"];
  expect([...faulty, "#", "#JA21", "=", '="977"', "977", ""].filter(isFaulty)).toEqual(faulty);
});

describe("text with only spaces", () => {
  test.each([
    ["Groep 82 2571\nCDA 977", "Groep 82|2571,CDA|977"],
    ["Artikel 1 345\nCDA 2571", "Artikel 1|345,CDA|2571"],
    ["Groep 82 345\nCDA 2.571", "Groep 82|345,CDA|2.571"],
    ["Groep 82   45\nCDA       977", "Groep 82|45,CDA|977"],
    ["Partij 1: 500\nPartij 2: 300", "Partij 1|500,Partij 2|300"],
    ["A 82\u00a0345\nB 977", "A|82\u00a0345,B|977"],
    ["A 1 050\nB 977\nTotaal 2 027", "A|1 050,B|977,Totaal|2 027"],
    ["A 2571   62%\nB 977   38%", "A|2571|62%,B|977|38%"],
    ["A 12,345\nB 977", "A|12,345,B|977"],
    ["A 60,5% (58,1 – 62,9)\nB 39% ± 2\nC < 1 %", "A|60,5%,B|39%,C|<1%"],
  ])("%j is read", async (text, cells) => {
    expect((await cellsIn(text)).map((row) => row.join("|")).join()).toBe(cells);
  });

  test.each([
    "Groep 82 345\nCDA 571",
    "Groep 82 345\nCDA 2571",
    "Groep 82 345\nCDA 1 050",
    "Groep 82,345\nTeam 5,200",
    "A 2571 2600\nB 977 1100\nC 500",
    "Een lange naam 2571   8\nB   977\nC   567",
  ])("%j is refused", async (text) => {
    await expect(cellsIn(text)).rejects.toThrow(/line 1: .* is ambiguous/);
  });
});

describe("a mark before three digits", () => {
  test.each(["12345", "1,200", "977.0", "12 345"])("is in doubt beside %s", (other) => {
    expect(() => checkNotation(["1.050", other])).toThrow(`"1.050" is ambiguous beside "${other}"`);
  });

  test("is not in doubt where only four digits stand together", async () => {
    expect(namesAndVotes(await read("A;12.345\nB;2571"))).toEqual([
      ["A", 12345],
      ["B", 2571],
    ]);
  });
});

describe("shares", () => {
  const linesOf = (cells, term) => cells.map((cell, at) => ({ row: { line: at + 1, cells: [cell] }, name: "A", term }));
  const shares = (cells, nonVoters = []) =>
    sharesOf(linesOf(cells), linesOf(nonVoters, "undecided"), { index: 0, name: "%" });
  const percents = ({ votes, rest, projection }) =>
    [...votes, ...rest.map((list) => list.votes)].map((own) => (100 * own) / projection.whole);

  test.each([
    "40% (38–42)",
    "40% (38,5% - 41,5%)",
    "40 [38; 42]",
    "40% ± 2",
    "40% (±2%)",
    "40% +1",
    "40% -1",
    "40% ▲2",
    "40% (+1,5 pp)",
  ])("%s is 40", (cell) => expect(percents(shares([cell, "60%"]))).toEqual([40, 60]));

  test.each(["38-42%", "38% - 42%", "38%-42%", ">40%", "<5%", "#N/A"])("%s is refused", (cell) => {
    expect(() => shares(["50%", cell])).toThrow(/line 2/);
  });

  test("a list under a bound gets no figure, and that is said", () => {
    const found = shares(["60%", "39%", "<1%", "< 0,5 %"]);
    expect(percents(found)).toEqual([60, 39, 0, 0, 1]);
    expect(found.notices.map(({ code }) => code)).toEqual(["share-under-bound", "share-under-bound"]);
  });

  test("those who do not vote are no part of the whole", () => {
    expect(percents(shares(["60%", "20%"], ["20%"]))).toEqual([75, 25]);
  });

  test("calculated shares keep nine places", () => {
    expect(shares(["33.3333333333333%", "66.6666666666667%"]).votes).toEqual([33_333_333_333, 66_666_666_667]);
  });
});
