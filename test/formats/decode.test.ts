import { expect, test } from "vitest";
import { decodeStream, decodeText } from "../../src/formats/decode.ts";
import { all, inChunks, readOne, refusal } from "./reading.ts";
import { council } from "./samples.ts";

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

test("UTF-8 that goes on in another encoding is refused", async () => {
  const joined = Buffer.concat([Buffer.from(`Fryslân;5\n${"A;1\n".repeat(99)}`), Buffer.from("België;3\n", "latin1")]);
  expect((await refusal({ "a.csv": joined }, { seats: 3 })).message).toMatch(/^a.csv: The text starts as UTF-8/);
});

test("XML is read in the encoding that it declares", async () => {
  const inLatin5 = (xml) =>
    Buffer.from(xml.replace("UTF-8", "ISO-8859-9").replaceAll(">Aa<", ">Ye\xfeilg\xf6z<"), "latin1");
  const files = Object.fromEntries(Object.entries(council()).map(([name, xml]) => [name, inLatin5(xml)]));
  expect(JSON.stringify((await readOne(files)).election)).toContain("Yeşilgöz");
});
