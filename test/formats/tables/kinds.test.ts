/* One row for each kind of table that could be read as other votes, or be refused for no reason. */
import { describe, expect, test } from "vitest";
import { namesAndVotes, read, readAll, workbook } from "./support.ts";

const LISTS = [
  ["VVD", 2571],
  ["CDA", 1003],
  ["D66", 801],
  ["SP", 467],
];
const SHARES = ["53,1%", "20,7%", "16,5%", "9,7%"];
const SEATS = [8, 3, 3, 1];
const EARLIER = [2100, 1200, 650, 530];

const table = (heading, line) => [heading, ...LISTS.map(([name, votes], at) => line(name, votes, at))].join("\n");
const plain = (heading) => table(heading, (name, votes) => `${name};${votes}`);
const beside = (heading, cells) => table(heading, (name, votes, at) => `${name};${votes};${cells[at]}`);
const split = (heading) => table(heading, (name, votes) => `${name};${votes - 150};100;50`);
const stations = (corner = "Stembureau", [extra, school, kerk] = ["", "", ""]) =>
  `${corner};VVD;CDA;D66;SP${extra}\nSchool;2000;500;400;400${school}\nKerk;571;503;401;67${kerk}`;
const withColumn = (...cells) =>
  stations(
    "Stembureau",
    cells.map((cell) => `;${cell}`),
  );
const HEADED = plain("Partij;Stemmen");

/** Two candidates for each list, with 100 votes for the second. */
const people = (heading, line) =>
  table(
    heading,
    (name, votes) => `${line(name, `Smit ${name}`, votes - 100, 1)}\n${line(name, `Bos ${name}`, 100, 2)}`,
  );
const long = (heading = "Stembureau") =>
  `${table(`${heading};Partij;Stemmen`, (name, votes) => `School;${name};${votes - 150}`)}${table("", (name) => `Kerk;${name};150`)}`;

describe("needs no option", () => {
  test.each([
    long(),
    stations().replace("Kerk", "Bron"),
    table(",SB1,SB2", (name, votes) => `${name},${votes - 14},14`),
    `${stations()}\nVolle zetels:;7;3;2;1\nNederland*;2571;1003;801;467`,
    people(
      ";Partij;Kandidaat;Stemmen",
      (list, name, votes, place) =>
        `${2 * LISTS.findIndex(([own]) => own === list) + place};${place === 1 ? list : ""};${name};${votes}`,
    ),
    `${long()}\nKerk;Blanco;4\n;Totaal;4842`,
    `${long()}${table("", (name, votes) => `Totaal;${name};${votes}`)}`,
    `${long()}${table("", (name, _, at) => `GR2018;${name};${EARLIER[at]}`)}`,
    long().replace(/(?<=(School|Kerk);VVD.*)\1;(?!VVD)/gs, ";"),
    people(
      "Stembureau;Partij;Kandidaat;Stemmen",
      (list, name, votes) => `School;${list};${name};${votes - 7}\nKerk;${list};${name};7`,
    ),
    people("Nr;Kandidaat;Partij;Stemmen", (list, name, votes, place) => `${place};${name};${list};${votes}`),
    people("Naam;Partij;Stemmen", (list, name, votes) => `${name};${list};${votes}`),
    people("Partij;Kandidaat;Stemmen", (list, name, votes, place) => `${place === 1 ? list : "idem"};${name};${votes}`),
    table(
      "Partij;Kandidaat;Stemmen",
      (name, votes) => `${name};Smit;${votes - 9}\n${name};Bos;9\n${name};Stemcijfer;${votes}`,
    ),
    `${table("Partij;Dorpshuis;De Bron;Totaal", (name, votes) => `${name};${votes - 70};70;${votes}`)}\nGeldige stemmen;4562;280;4842`,
    `Uitslag\n${HEADED.replace("D66", "\nUitslag (vervolg)\nPartij;Stemmen\nD66")}`,
    `Gemeentecode;448\n\n${plain("")}`,
    `${HEADED}\nOpkomst[1];4900`,
    table("Rijlabels;Som van Stemmen", (name, votes) => `${name};${votes}`),
    table("|Partij|2018|2022|", (name, votes, at) => `|${name}|${EARLIER[at]}|**${votes}**|`),
    table("Gemeente   Partij   Stemmen", (name, votes) => `Texel   ${name}   ${votes}`),
    table("", (name, votes, at) => `${name}: ${votes} stemmen (${SEATS[at]} zetels)`),
    table("", (name, votes) => `${name} ${votes}`).replace("\nD66", "\fD66"),
    withColumn("D66 (%)", 12, 26),
    withColumn("Kies\u00adgerechtigden", 6000, 3000),
    stations().replace("\n", "\n1;2;3;4;5\n"),
    ...["Zetelverdeling", "Volle zetels", "TK21"].map((label) => `${stations()}\n${label};8;3;3;1`),
    ...["GR2022", "Absoluut", "Abs.", "Popular vote", "Stemtotaal", "Lijsttotaal", "Stemmers", "Texel"].map((heading) =>
      table(`Partij;${heading};%;Zetels`, (name, votes, at) => `${name};${votes};${SHARES[at]};${SEATS[at]}`),
    ),
    ...["GR2018", "Stemmen lijsttrekker", "Overschot", "Waarvan briefstemmen"].map((heading) =>
      beside(`Partij;Stemmen;${heading}`, EARLIER),
    ),
    beside("Partij;Stemmen;Wethouders", [2, 1, 0, 0]),
    ...["Inwoners", "Niet-stemmers", "Voorkeursdrempel", "Ongeldigen", "Aantal stemmers", "waarvan lijsttrekker"].map(
      (label) => `${HEADED}\n${label};913`,
    ),
    `${HEADED}\nAlle partijen;4842`,
    ...["Aantal inwoners", "Telverschil", "Onverklaard verschil", "District", "OBJECTID", "Opgekomen kiezers"].map(
      (heading) => withColumn(heading, 613, 300),
    ),
    withColumn("Datum", "14-03-2022", "16-03-2022"),
    stations("Precinct"),
    ...["Vorige verkiezing", "In procenten", "GR2018"].map((label) => `${stations()}\n${label};53;21;17;9`),
    table("Partij Stemmen % Zetels", (name, votes, at) => `${name} ${votes} ${SHARES[at].slice(0, -1)} ${SEATS[at]}`),
    ";VVD;CDA;D66;SP\nUitslag 2018;2100;1200;650;530\nUitslag 2022;2571;1003;801;467",
    "Stembureau;VVD;;CDA;D66;SP\n;Stemmen;%;Stemmen;Stemmen;Stemmen\nSchool;2000;60,6;500;400;400\nKerk;571;37;503;401;67",
    table("Party\t\tVotes", (name, votes) => `\t${name}\t${votes}`),
    table("Partij;Stemmen;;Kiesgerechtigden;9000", (name, votes) => `${name};${votes}`),
    table(
      "Partij Aantal stemmen Percentage Aantal zetels",
      (name, votes, at) => `${name} ${votes} ${SHARES[at]} ${SEATS[at]}`,
    ),
    table("Partij Stemmen 2018 Stemmen 2022", (name, votes, at) => `${name} ${EARLIER[at]} ${votes}`),
    table("", (name, votes, at) => `${at + 1}. ${name} ${votes} ${SHARES[at]} ${SEATS[at]}`),
  ])("%j", async (text) => {
    expect(namesAndVotes(await read(text))).toEqual(LISTS);
  });

  test.each(["Stem Lokaal", "Stem-Lokaal", "Wijk 5"])("a column for the list %s", async (name) => {
    expect(namesAndVotes(await read(withColumn(name, 900, 494)))).toEqual([...LISTS, [name, 1394]]);
  });

  test("a pasted name that ends in a year", async () => {
    expect(namesAndVotes(await read("VVD 2.571\nProgressief '96 1.278"))[1]).toEqual(["Progressief '96", 1278]);
  });

  test.each(["Twijfelt nog", "Geen voorkeur"])("%s is no party in a poll", async (label) => {
    expect(namesAndVotes(await read(`Partij;%\nA;50\nB;30\n${label};20`)).map(([name]) => name)).toEqual(["A", "B"]);
  });

  test.each([
    [
      ["Versie", 2],
      ["Pagina", 3],
    ],
    [
      ["Wijk", "Aantal"],
      ["Noord", 2000],
    ],
  ])("a sheet with %j is passed over and named", async (...rows) => {
    const { notices } = await read(workbook({ Uitslag: LISTS, Meer: rows }));
    expect(notices.find(({ code }) => code === "sheet-passed-over").text.en).toContain('"Meer"');
  });
});

describe("is refused, with a choice that leads to the votes", () => {
  test.each([
    [split("Partij;Dorpshuis;Sporthal;Briefstemmen"), { keep: ["Briefstemmen", "Dorpshuis", "Sporthal"] }],
    ...["Mobiel", "Het Hooghuis", "Restaurant"].map((name) => [
      split(`Partij;Stembureau 1;Stembureau 2;${name}`),
      { keep: [name] },
    ]),
    [split("Partij;Dorpshuis;Sporthal;Stembureau 3"), { keep: ["Dorpshuis", "Sporthal"] }],
    ...["Ipsos", "% nu", "Percentage 2025"].map((heading) => [
      beside(`Partij;Stemmen 2023;${heading}`, SHARES),
      { votesColumn: "Stemmen 2023" },
    ]),
    [beside("Partij;Stemmen;Dinsdag", EARLIER), { votesColumn: "Stemmen" }],
    [beside("Partij;GR2022;TK2023", EARLIER), { votesColumn: "GR2022" }],
    [beside("Uitslag 2018\nPartij;Stemmen 2018;Stemmen 2022", EARLIER), { votesColumn: "Stemmen 2018" }],
    [
      table(
        "Partij;Stemmen 2018;;Partij;Stemmen 2022",
        (name, votes, at) => `${LISTS[3 - at][0]};${EARLIER[at]};;${name};${votes}`,
      ),
      { ignore: ["column 1", "Stemmen 2018"] },
    ],
    ...["", "Dorp", "Naam"].map((corner) => [stations(corner), { keep: ["VVD"] }]),
    [stations("Stembureau", [";VVD 2018;CDA 2018", ";1900;450", ";600;510"]), { ignore: ["VVD 2018", "CDA 2018"] }],
    [`${stations()}\nTexel;2571;1003;801;468`, { ignore: ["Texel"] }],
    [
      "Stembureau;VVD;CDA;D66;SP\nSchool;900;200;300;250\nHal;1100;300;100;150\nNoord;2000;500;400;400\nKerk;571;503;401;67\nZuid;571;503;401;67",
      { ignore: ["Noord", "Zuid"] },
    ],
    [`${stations()}\nSchool (hertelling);2001;499;400;400`, { ignore: ["School (hertelling)"] }],
    [stations().replace("\n", "\n;1;2;3;4\n"), { ignore: ["row 2"] }],
    [`${stations()}\n2018;2100;1200;650;530`, { ignore: ["2018"] }],
    [plain("Texel;"), { ignore: ["Texel"] }],
    [`${HEADED}\n\nVoorkeurstemmen\nSmit;900\nBos;300`, { ignore: ["Smit", "Bos"] }],
    [`${HEADED}\nTexel;4870`, { ignore: ["Texel"] }],
    [`${long()}${table("", (name, votes) => `Texel;${name};${votes}`)}`, { ignore: ["Texel"] }],
    [`${stations()}\nHal;0;0;0`, { keep: ["SP"] }],
    [`${stations()}\nNoord;571;503;401;67\nZuid;2000;500;400;400`, { ignore: ["Noord", "Zuid"] }],
    [stations().replace("School", "Hal;0;0;0;0\nDe Winst"), { keep: ["De Winst"] }],
    [split("Partij;Stembureau 1;Stembureau 2;Apollohal"), { keep: ["Apollohal"] }],
    [split("Stembureau;Dorpshuis;Sporthal;Kerk"), { keep: ["Dorpshuis", "Sporthal", "Kerk"] }],
    [
      table("Partij;Sb 1;Sb 2;Uitslag 2018", (name, votes, at) => `${name};${votes - 9};9;${EARLIER[at]}`),
      { ignore: ["Uitslag 2018"] },
    ],
    [stations("Stembureau", [";VVD_p;CDA_p", ";61;15", ";37;33"]), { ignore: ["VVD_p", "CDA_p"] }],
    [
      table("Partij;Regio;Stemmen", (name, votes, at) => `${name};${at % 2 ? "lokaal" : "landelijk"};${votes}`),
      { ignore: ["Regio"] },
    ],
    [
      table(
        "Partij;Kandidaat;Stemmen",
        (name, votes) => `${name};Smit;${votes - 9}\n${name};Bos;9\n${name};${name};${votes}`,
      ),
      { ignore: ["VVD", "CDA", "D66", "SP"].map((_, at) => `row ${4 + 3 * at}`) },
    ],
    [plain("Texel;2022"), { ignore: ["Texel"] }],
    [`${HEADED}\nUitslag 2018\nTexels Belang;2700\nPvdA;2160`, { ignore: ["Texels Belang", "PvdA"] }],
    [`${HEADED.replace("CDA", "Blanco;90\nCDA")}\nTotaal geldig;4932`, { ignore: ["Blanco"] }],
  ])("%j", async (text, options) => {
    const [{ error }] = await readAll(text, { seats: 15 });
    expect(error?.problem.choices.map((choice) => choice.options)).toContainEqual(options);
    expect(namesAndVotes(await read(text, { seats: 15, ...options }))).toEqual(LISTS);
  });

  test("among many columns of votes, their total is offered first", async () => {
    const text = table(
      `Partij;${"Stemmen;".repeat(9)}`,
      (name, votes) => `${name};${[1, 2, 3, 4, 5, 6, 7, 8, votes - 36, votes].join(";")}`,
    );
    const [{ error }] = await readAll(text, { seats: 15 });
    expect(error.problem.choices[0].options).toEqual({ votesColumn: "column 11" });
  });
});

test.each([
  ["Partij;Uitslag 2023;Vandaag\nA;23%;40%\nB;77%;60%", /"Uitslag 2023", "Vandaag"/],
  ["Partij;Peiling september;Oktober\nA;23%;40%\nB;77%;60%", /"Peiling september", "Oktober"/],
  ["Lijst 1 VVD\nNr;Kandidaat;Stemmen\n1;Smit;2471\n2;Bos;100", /does not give their lists/],
  ["Partij;Kandidaat;Stemmen\nA;Smit;9\nA;Bos;4\nB;Kok;\nB;Vos;", /line 4: The votes of "B Kok" are missing/],
  ["Zetelverdeling\nVVD;8\nCDA;4\nSP;3", /No column holds votes/],
  ["Aantal zetels per gemeente\nGemeente;VVD;CDA;SP\nTexel;8;4;3", /No column holds votes/],
  ["Partij;Stemmen 2018;Stemmen 2022;Zetels\nA;2100;2571;14\nB;467;1", /line 3: This row is short/],
  [withColumn("PvdA", "9O1", "ca 200"), /line 2, column 6: "9O1" is not a number/],
  [plain("PvdA;ca. 900"), /line 1: "ca. 900" is not a number/],
  [plain("PvdA 9O1").replaceAll(";", " "), /line 1: The votes of "PvdA 9O1" are missing/],
  [beside("Partij;Stemmen 2018;Stemmen 2022", ["", "", "", ""]), /line 2: The votes of .* are missing/],
  [plain("Dorpsbelang;2871 (herteld)"), /line 1: "2871 \(herteld\)" is not a number/],
  [`${stations()}\nStembureau;PvdA;SGP\nSchool;90;20\nKerk;5;7`, /line 4: A table with other headings starts here/],
  [`${long()}\nKerk;VVD;5`, /line 10: The list "VVD" is also on line 6/],
  ["Partij   2022   2018\nVVD   2571   2100\nSP          530", /line 3: .* which of its cells is empty/],
  ["VVD 2.571 → 8\nCDA 1.003 → 3", /line 1: .* is ambiguous/],
  ["Partij;Stemmen;Zetels\nVVD;2571;8\nCDA 1003;3", /line 3: This row is short/],
  ["Partij;Stemmen;%\nVVD;2571;53,1\nCDA;1003;20,7", /fall well short of 100%/],
  ["Partij;Kandidaat;Stemmen\nA;Smit;90\nA;Bos;40\n;Vos;30", /line 4: .* does not give their lists/],
  ["Partij;Stemmen\nVVD;2571\nCDA;1003\nv.v.d.;2571", /line 4: The list "VVD" is also on line 2/],
  [
    people("Partij;Kandidaat;Stemmen", (list, name) => `${list};${name};900`),
    /All candidates of a list have the same figure/,
  ],
  [
    people("Naam;Club;Stemmen", (list, name, votes) => `${name};${list};${votes}`),
    /column 2: The values of a column repeat/,
  ],
  ["Datum;A;B\n14-03-2022;110;21\n16-03-2022;1200;2200", /polling days of one election/],
  [long("Kieskring"), /This is a partial count/],
  [beside("Gemeenteraad Texel\nPartij;2022;TK 2023", EARLIER), /"2022", "TK 2023"/],
  [beside("Partij;Stemmen;Zetels", [8, "", 3, 1]), /column 3: A list has an empty cell for its seats/],
  ["A;45%\nB;0,35\nC;20%", /line 2: This share has no % sign/],
  ["JA21 3,994 13.19% Bos 2\nPvdA 19,509 64.44% Smit 10", /line 1: .* is ambiguous/],
  ["Stembureau;Kerk;School\nDorpsbelang;2771;100\nLokaal Sterk;1303;90", /more than one column could hold the votes/],
  ["Naam;Stemmen\nSmit (VVD);900\nBos (VVD);300\nVos (CDA);700", /line 2: Several rows end in the name of one party/],
  [
    "Partij;Kandidaat;Stemmen\nBlanco lijst;Smit;90\nA;Bos;40\nA;Kok;9\nBlanco lijst;Vos;30",
    /line 5: .* is also on line 2/,
  ],
  ["Bureau;PVV;VVD;CDA\nIpsos;70;50;30\nVerian;68;51;31", /Each row adds up to 100, or each to 150/],
  ["Gemeente;A;B\nAa;110;21\nBee;12;220", /each elects its own council/],
  [`Provinciale Staten Drenthe\n${long("Gemeente")}`, /This is a partial count/],
  [`${stations()}\n;1;2;3;4\n;5;6;7;9`, /line 4: These figures have no name/],
])("%j is refused with its cause", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test("a candidate who is left out takes no other votes along", async () => {
  const text = "Partij;Kandidaat;Stemmen\nVVD;Smit;900\n;Bos;500\nCDA;Vos;700\n;Kok;100";
  expect(namesAndVotes(await read(text, { seats: 15, ignore: ["Vos"] }))).toEqual([
    ["VVD", 1400],
    ["CDA", 100],
  ]);
});

test("a date picks its own year from a column of years", async () => {
  const text = "Jaar;Partij;Stemmen\n2022;A;9\n2022;B;4\n2018;A;2\n2018;B;7";
  expect(namesAndVotes(await read(text, { seats: 15, date: "2018-03-21" }))).toEqual([
    ["A", 2],
    ["B", 7],
  ]);
});

test.each([
  [beside("Partij;Stemmen;Zetels", SEATS), { ignore: ["SP"] }],
  [table("Partij;Stemmen;Zetels;Restzetels", (name, votes, at) => `${name};${votes};${SEATS[at] - 1};1`), {}],
])("seats that do not fill the house do not give its size: %j", async (text, options) => {
  await expect(read(text, options)).rejects.toMatchObject({ code: "missing-seats" });
});

test("the total under the seats is the size of the house", async () => {
  const { election } = await read(`${beside("Partij;Stemmen;Zetels", [7, 3, 2, 1])}\nTotaal;4842;15`, {});
  expect(election.seats).toBe(15);
});

test("a sheet for each polling station is no election", async () => {
  const readings = await readAll(workbook({ "Stembureau 1": LISTS, "Stembureau 2": LISTS }), { seats: 15 });
  expect(readings.map(({ error }) => error?.message)).toEqual(
    Array(2).fill(expect.stringMatching(/one polling station/)),
  );
});

test("a Blanco with a leader is a list", async () => {
  expect(namesAndVotes(await read("Partij;Lijsttrekker;Stemmen\nA;Smit;900\nBlanco;Vos;300"))[1]).toEqual([
    "Blanco",
    300,
  ]);
});
