import { expect, test } from "vitest";
import { decodeStream, decodeText } from "../../src/formats/decode.ts";
import { all, inChunks, read, readOne, refusal } from "./reading.ts";
import { council, small } from "./samples.ts";

const text = "Fryslân;’s-Hertogenbosch;€ 5\nYeşilgöz 🗳";
const late = `${"Partij;100\n".repeat(300)}Fryslân;5`;

test.each([
  ["UTF-8", Buffer.from(text), text],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`), text],
  ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le"), text],
  ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16(), text],
  ["UTF-16LE without a mark", Buffer.from(text, "utf16le"), text],
  ["UTF-16BE without a mark", Buffer.from(text, "utf16le").swap16(), text],
  ["Windows-1252", Buffer.from("Frysl\xe2n;\x92s;\x80 5;caf\xe9", "latin1"), "Fryslân;’s;€ 5;café"],
  ["UTF-8 whose first accent comes late", Buffer.from(late), late],
  ["Windows-1252 whose first accent comes late", Buffer.from(late, "latin1"), late],
  ["nothing", Buffer.from(""), ""],
])("%s is read, wherever the chunks end", async (_, bytes, expected) => {
  expect(decodeText(bytes)).toBe(expected);
  for (const size of [1, 2, 3, 5, 100]) {
    expect((await all(decodeStream(inChunks("", bytes, size).open()))).join("")).toBe(expected);
  }
});

test("a short file with few accents is read, in each encoding", () => {
  const names = ["Fryslân", "België", "Één", "Súdwest", "é", "Curaçao", "Ça", "Röell", "ÉÉN", "Coöperatie", "Café"];
  const around = [
    ["", ""],
    ["", ";12"],
    ["A 1\n", " 2\n"],
    ["partij;stemmen\r\n", ";12\r\nB;3\r\n"],
    ["stemmen,partij\n12,", ""],
    ["Partij voor de Dieren en het land van de vrijheid in ", ";12"],
    ['{"lists":[{"name":"', '","votes":12}]}'],
  ];
  for (const file of names.flatMap((name) => around.map(([before, after]) => before + name + after))) {
    const saved = [Buffer.from(file), Buffer.from(file, "latin1"), Buffer.from(`\ufeff${file}`, "utf16le")];
    expect(saved.map(decodeText)).toEqual([file, file, file]);
  }
});

const latin = (text) => Buffer.from(text, "latin1");
const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const rows = "A;1\n".repeat(200);

test.each([
  ["UTF-8 that goes on in Windows-1252 much later", joined(`Fryslân;5\n${rows}`, latin("België;3\n")), 202],
  ["UTF-8 that goes on in Windows-1252 at once", joined("A;1\nFryslân;5\n", latin("Fryslân;3\n")), 2],
  ["UTF-8 with a mark and a stray byte", joined("\ufeffA;5\n", latin("Fryslân;3\n")), 1],
  ["Windows-1252 that goes on in UTF-8", joined(latin(`Fryslân;5\n${rows}`), "Fryslân;3\n"), 202],
  ["UTF-16 that is cut inside a digit", Buffer.from("\ufeffA;5\nB;977", "utf16le").subarray(0, -1), 2],
  ["UTF-8 that is cut inside a space", Buffer.from("Fryslân;5\nB;1\u202f").subarray(0, -1), 2],
  ["UTF-8 that is cut inside its only space", Buffer.from("A;5\nB;1\u202f").subarray(0, -1), 2],
  ["UTF-8 that is cut inside its only accent", Buffer.from("5;A\n3;Café").subarray(0, -1), 2],
])("%s is refused, with the line", async (_, bytes, line) => {
  const { code, message } = await refusal({ "a.csv": bytes }, { seats: 3 });
  expect([code, message.split(":")[0]]).toEqual(["invalid-encoding", `a.csv, line ${line}`]);
  for (const size of [1, 3, 1000])
    await expect(all(decodeStream(inChunks("", bytes, size).open()))).rejects.toMatchObject({ code });
});

test.each([7, 1000, 65536])("JSON Lines in chunks of %i are answered up to the line of a bad byte", async (size) => {
  const line = `${JSON.stringify({ id: "Fryslân", election: small })}\n`;
  const readings = await read([inChunks("a.jsonl", joined(line.repeat(30), latin(line), line), size)]);
  expect(readings.map(({ id, error }) => id ?? error.message.split(":")[0])).toEqual([
    ...Array(30).fill("Fryslân"),
    "a.jsonl, line 31, column 13",
  ]);
});

const declaring = (encoding, save = (xml) => xml) =>
  Object.fromEntries(
    Object.entries(council()).map(([name, xml]) => [
      name,
      save(xml.replace("UTF-8", encoding).replaceAll(">Aa<", ">Fryslân<")),
    ]),
  );

test("an EML file with a bad byte refuses its election, and names the place", async () => {
  const files = council();
  const spoilt = { ...files, "230b.xml": joined(files["230b.xml"], latin("<!-- é -->")) };
  expect((await refusal(spoilt)).message).toMatch(/^230b.xml, line \d+, column \d+: The text cannot be read as UTF-8/);
});

test.each([
  ["UTF-8", latin],
  ["IBM850", latin],
  ["us-ascii", Buffer.from],
  ["ISO-8859-1", Buffer.from],
  ["iso-2022-kr", Buffer.from],
])("XML that declares %s and is something else is refused", async (encoding, save) => {
  const codes = (await read(declaring(encoding, save))).map(({ error }) => error?.code);
  expect(new Set(codes)).toEqual(new Set(["invalid-encoding"]));
});

test("XML that is given as a string is not decoded again", async () => {
  expect(JSON.stringify((await readOne(declaring("ISO-8859-1"))).election)).toContain("Fryslân");
});

test("XML is read in the encoding that it declares", async () => {
  const inLatin5 = (xml) =>
    Buffer.from(xml.replace("UTF-8", "ISO-8859-9").replaceAll(">Aa<", ">Ye\xfeilg\xf6z<"), "latin1");
  const files = Object.fromEntries(Object.entries(council()).map(([name, xml]) => [name, inLatin5(xml)]));
  expect(JSON.stringify((await readOne(files)).election)).toContain("Yeşilgöz");
});

test.each([512, 1024])("a table with an accent across byte %i is read", async (at) => {
  const table = `${"partij;stemmen\nA;5".padEnd(at - 7)}\nFryslân;3\n`;
  expect(JSON.stringify((await readOne({ "a.csv": table }, { seats: 3 })).election)).toContain("Fryslân");
});
