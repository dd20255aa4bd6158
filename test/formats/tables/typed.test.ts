import { describe, expect, test } from "vitest";
import { allGolden } from "../../support/data.ts";
import { namesAndVotes, read, readAll, warningsOf } from "./support.ts";

const CLEAN = [
  ["Fryslân Lokaal", 12345],
  ["D66", 977],
  ["50PLUS", 1050],
];

/** The three lists, each written by `line(name, votes, index)`. */
const rows = (line) => CLEAN.map(([name, votes], index) => `${line(name, votes, index)}\n`).join("");
const grouped = (votes, mark) => votes.toLocaleString("en").replace(",", mark);
const BARE = rows((name, votes) => `${name};${votes}`);
const HEADED = `Partij;Stemmen\n${BARE}`;

describe("the same lists and votes, without a warning", () => {
  test.each(
    Object.entries({
      "no headings": BARE,
      "Dutch headings": HEADED,
      "English headings in capitals": `PARTY;NUMBER OF VOTES\n${BARE}`,
      "only the votes headed": `;Aantal stemmen\n${BARE}`,
      "a year over the votes": `Partij;2022\n${BARE}`,
      commas: HEADED.replaceAll(";", ","),
      "commas and spaces": BARE.replaceAll(";", ", "),
      tabs: BARE.replaceAll(";", "\t"),
      "tabs until it lines up": "Fryslân Lokaal\t12345\nD66\t\t977\n50PLUS\t\t1050",
      "a Markdown table": `| Partij | Stemmen |\n|---|--:|\n${rows((name, votes) => `| ${name} | ${votes} |`)}`,
      "Excel's sep line": `sep=;\r\n${HEADED}`,
      CRLF: HEADED.replaceAll("\n", "\r\n"),
      CR: HEADED.replaceAll("\n", "\r"),
      "a byte order mark": `\ufeff${HEADED}`,
      "UTF-16": Buffer.from(`\ufeff${HEADED}`, "utf16le"),
      "Windows-1252": Buffer.from(HEADED, "latin1"),
      "12.345": rows((name, votes) => `${name};${grouped(votes, ".")}`),
      "12,345": rows((name, votes) => `${name};${grouped(votes, ",")}`),
      "12,345 quoted between commas": rows((name, votes) => `${name}, "${grouped(votes, ",")}"`),
      "12 345": rows((name, votes) => `${name};${grouped(votes, " ")}`),
      "non-breaking spaces": rows((name, votes) => `${name}\u00a0;${grouped(votes, "\u202f")}`),
      "12345,00": rows((name, votes) => `${name};${votes},00`),
      "quotes everywhere": rows((name, votes) => `"${name}" ;"${votes}"`),
      "trailing separators": HEADED.replaceAll("\n", ";;\n"),
      "an empty first column": HEADED.replace(/^(?=.)/gm, ";"),
      "empty rows": HEADED.replaceAll("\n", "\n\n;\n"),
      "a title": `Uitslag Texel, 16 maart 2022\n\n${HEADED}`,
      "a title and no headings": `Uitslag;2022\n${BARE}`,
      "headings repeated on a new page": HEADED.replace("D66", "Partij;Stemmen\nD66"),
      footnotes: `${HEADED.replace("977", "977*").replace("1050", "1050¹")}* na hertelling\nBron: Kiesraad, 2022`,
      "a percentage column": `Partij;%;Stemmen\n${rows((name, votes) => `${name};12,5;${votes}`)}`,
      "percentages and no headings": rows((name, votes) => `${name};${votes};12%`),
      "votes first": rows((name, votes) => `${votes};${name}`),
      "a column for each station": `Lijst;Noord;Zuid;Totaal\n${rows((name, votes) => `${name};7;${votes - 7};${votes}`)}`,
      sideways: "Fryslân Lokaal;D66;50PLUS\n12345;977;1050",
      "one space": rows((name, votes) => `${name} ${votes}`),
      "one space and 12,345": rows((name, votes) => `${name} ${grouped(votes, ",")}`),
      "one space, with headings": `Partij Aantal stemmen %\n${rows((name, votes) => `${name} ${votes} 12,5 %`)}`,
      "aligned with spaces": rows((name, votes) => name.padEnd(20) + grouped(votes, " ").padStart(7)),
      "a title above aligned text": `Gemeenteraad Texel 2022\n${rows((name, votes) => `${name}   ${votes}`)}`,
      "bullets and colons": rows((name, votes) => `- ${name}: ${grouped(votes, ".")} stemmen`),
      "NAME=VOTES": rows((name, votes) => `${name}=${votes}`),
      "each figure under its name": rows((name, votes) => `${name}\n${votes}`),
      "shares in brackets": rows((name, votes) => `${name} ${votes} (12,5%)`),
      "each line quoted whole": rows((name, votes) => `"${name},${votes}"`),
      "numbered lines": rows((name, votes, index) => `${index + 1}. ${name} ${votes}`),
      "totals below": `${HEADED}Totaal geldige stemmen;14372\nBlanco;20\nOngeldig;8\nTotaal;14400\nOpkomst;61,2%`,
      "totals above": `Electorate;20000\nTurnout;14372\n${BARE}`,
      "totals in other words": `${HEADED}Kiesgerechtigde inwoners;20000\nTotaal aantal stemmen Texel;14372`,
      "an earlier year beside it": `Partij;Stemmen;Stemmen 2018\n${rows((name, votes) => `${name};${votes};5`)}`,

      "a total named after the place": `${HEADED}Totaal Texel;14372`,
    }),
  )("%s", async (_, content) => {
    const reading = await read(content);
    expect(namesAndVotes(reading)).toEqual(CLEAN);
    expect(warningsOf(reading)).toEqual([]);
  });
});

describe("read, with a warning", () => {
  test.each([
    ["a wrong total", `${HEADED}Totaal;14000`, /line 5 is 14,000, but the lists add up to 14,372/],
    ["two years", `Partij;Stemmen 2022;Stemmen 2018\n${rows((name, votes) => `${name};${votes};5`)}`, /of 2022/],
  ])("%s", async (_, content, message) => {
    const reading = await read(content);
    expect(namesAndVotes(reading)).toEqual(CLEAN);
    expect(warningsOf(reading)[0].text.en).toMatch(message);
  });

  test("Overige is a sum of lists", async () => {
    expect(warningsOf(await read(`${HEADED}Overige;40`))).toMatchObject([{ code: "pooled-list" }]);
  });
});

describe("refused, with the line and the cause", () => {
  test.each([
    ["A;12,5\nB;977", "ambiguous-figure", /line 1: "12,5" is ambiguous/],
    ["A;977\nB;1.23E+05", "ambiguous-figure", /line 2: .* rounded/],
    ["A: 2.571, B: 977, C: 567", "ambiguous-figure", /its own line/],
    [HEADED.replace("1050", "1.050"), "ambiguous-figure", /"1.050" is ambiguous beside "12345"/],
    [rows((name, votes) => `${name} ${grouped(votes, " ")}`), "ambiguous-figure", /line 1: .* 12 345" is ambiguous/],
    ["A 250\nB 90   1\nC 40", "ambiguous-figure", /line 2/],
    ["A;977\nB;-5", "bad-figure", /line 2: "-5" is negative/],
    ["A;1O5\nB;977", "bad-figure", /line 1: "1O5" is not a number/],
    [`CDA;\n${BARE}`, "missing-figure", /line 1: The votes of "CDA" are missing/],
    [`${BARE}CDA: onbekend`, "missing-figure", /line 4/],
    [`CDA;500\n${HEADED}`, "ambiguous-total", /line 1: This row stands above the headings/],
    ["Nr;Partij;Stemmen\n1;A;90\n2;Blanco;14", "ambiguous-total", /line 3: "Blanco" may be the blank votes, or a list/],
    ["A;977\nB;\nC;5", "missing-figure", /line 2/],
    ["A;977\nB;5\nPartij voor de Dieren", "missing-figure", /line 3/],
    ["Partij,Stemmen\nA,12,345\nB,977", "ambiguous-figure", /line 2: .* split/],
    ["Partij,Stemmen,Zetels\nA,1,345\nB,977,3", "ambiguous-figure", /line 2: .* split/],
    ["A,977\nB,400\nC,1,345", "ambiguous-figure", /line 3: .* split/],
    ["A,12,345\nB,5,678", "ambiguous-columns", /more than one column/],
    ["A;2571;2400\nB;977;1100", "ambiguous-columns", /more than one column/],
    ["Partij;Stemmen;Stemmen\nA;1;2", "ambiguous-columns", /line 1/],
    ["A 2571 8\nB 977 3\nC 53", "ambiguous-figure", /line 1/],
    ["Partij;Zetels\nA;8\nB;7", "not-a-table", /No column holds votes/],
    ["A;2571;9\nB;977;4", "ambiguous-columns", /more than one column could hold the votes/],
    ["A;62,5%;94\nB;37,5%;56", "not-a-table", /No column holds votes/],
    [`${HEADED};14372`, "ambiguous-total", /line 5: These figures have no name/],
    [`${HEADED}SP;100\nTotaal Texel;14300`, "ambiguous-total", /line 6: "Totaal Texel" reads as a total/],
    [`${HEADED}SP;100\nTexel;14472`, "ambiguous-total", /line 6: "Texel" is exactly the sum/],
    ["A;1\nB;2\nA;3", "duplicate-id", /line 3: The list "A" is also on line 1/],
    ['A;1\n"B;2\nC;3', "bad-table", /line 2: A quotation mark/],
    ['"A;1\n"B";2\n"C";3', "bad-table", /line 1: A quotation mark/],
    ["A;9007199254740993", "limit-exceeded", /line 1/],
    ["Dear clerk,\nthank you.", "not-a-table", /^votes.csv: There is no table/],
    ["", "not-a-table", /empty/],
    ["Partij;Stemmen", "not-a-table", /no rows/],
  ])("%j", async (content, code, message) => {
    const [{ error }] = await readAll(content, { seats: 15 });
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
  });
});

describe("which rows are lists", () => {
  test.each(["Blanco lijst", "Totaal Lokaal", "Blanco (Jansen, A.)", "Niet Stemmers", "Lijst 2000", "__proto__", "10"])(
    "%s is one",
    async (name) => {
      expect(namesAndVotes(await read(`${HEADED}${name};14`))).toEqual([...CLEAN, [name, 14]]);
    },
  );

  test("so is every name that a real list has had, but for a bare Blanco", async () => {
    const all = allGolden().flatMap(({ election }) => election.lists.map(({ name }) => name?.trim()));
    const spellings = new Map(all.map((name) => [name?.toLowerCase().replaceAll(".", ""), name]));
    const names = [...spellings.values()].filter((name) => name && !/^blanco$/i.test(name));
    for (let start = 0; start < names.length; start += 500) {
      const part = names.slice(start, start + 500);
      const reading = await read(part.map((name) => `"${name.replaceAll('"', '""')}";5`).join("\n"));
      expect(reading.election.lists.map(({ name }) => name)).toEqual(part);
    }
  });

  test("blank and invalid votes are kept apart, and the rows left out are named", async () => {
    const { election, table } = await read(`${HEADED}Blanco stemmen;20\nInvalid votes;8`);
    expect(election).toMatchObject({ blankVotes: 20, invalidVotes: 8 });
    expect(table.rows.slice(-2)).toMatchObject([
      { line: 5, role: "blank" },
      { line: 6, role: "invalid" },
    ]);
  });

  test.each([
    "Nr;Partij;Stemmen\n1;A;90\n2;Blanco;14\n;Ongeldig;3",
    "Partij;Stemmen;Zetels\nA;90;6\nBlanco;14;1",
    "A;90\nBlanco;14\nBlanco stemmen;3",
  ])("Blanco is a list where the table shows it: %j", async (content) => {
    expect(namesAndVotes(await read(content))).toEqual([
      ["A", 90],
      ["Blanco", 14],
    ]);
  });
});

describe("what else a table says", () => {
  test("list numbers, seats and numbers of candidates", async () => {
    const { election, official } = await read("Lijst;Naam;Stemmen;Zetels;Kandidaten\n3;A;90;5;7\n1;B;8;-;\n", {});
    expect(official).toEqual({ seats: { 3: 5, 1: 0 } });
    expect(election.seats).toBe(5);
    expect(election.lists).toEqual([
      { id: "3", name: "A", number: 3, votes: 90, candidateCount: 7 },
      { id: "1", name: "B", number: 1, votes: 8 },
    ]);
  });

  test("an empty seats column is no result", async () => {
    expect(await read("Partij;Stemmen;Zetels\nA;90;\nB;8;")).not.toHaveProperty("official");
  });

  test.each([
    [`Uitslag (17 zetels)\n${HEADED}`, { body: "gemeenteraad", seats: 17 }],
    [`Aantal zetels;17\n${BARE}`, { seats: 17 }],
    [`${HEADED}Zetels;17`, { seats: 17 }],
    [`Tweede Kamerverkiezing\n${HEADED}`, { body: "tweede-kamer", seats: 150 }],
  ])("the body and the number of seats: %j", async (content, expected) => {
    expect((await read(content, {})).election).toMatchObject(expected);
  });

  test("without a number of seats, the setting is named", async () => {
    await expect(read(HEADED, {})).rejects.toMatchObject({ problem: { settings: ["seats"] } });
  });

  test("the date picks among several years", async () => {
    const reading = await read("Partij;Stemmen 2018;Stemmen 2022\nA;1;2", { seats: 5, date: "2018-03-21" });
    expect(namesAndVotes(reading)).toEqual([["A", 1]]);
  });
});
