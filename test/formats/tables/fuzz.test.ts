import fc from "fast-check";
import { expect, test } from "vitest";
import { TABLE_LIMITS } from "../../../src/formats/tables/rows.ts";
import { validateCase } from "../../../src/model/election/validate.ts";
import { KieswetError } from "../../../src/model/errors.ts";
import { read as readFiles } from "../reading.ts";
import { namesAndVotes, read, readAll, workbook } from "./support.ts";

const HEADERS = [
  "",
  "Lijst;Partij;Stemmen;Zetels",
  "Partij Stemmen Zetels",
  "Regio;Code;Type;Partij;AantalStemmen;AantalZetels;",
  "Lijstnummer;Aanduiding;Volgnummer;Naam kandidaat;Totaal;School",
  "Id;Type;List;District;Candidate;Name;Votes;Seats;Value",
  "Regio;RegioCode;OuderRegioCode;VeldType;Waarde;LijstNummer;LijstNaam;KandidaatNummer;KandidaatInitialen;" +
    "KandidaatVoornaam;KandidaatTussenvoegsel;KandidaatAchternaam;KandidaatWoonplaats",
];
const WORDS =
  `A|B|Blanco|Totaal|Zetels|Partij|Stemmen|__proto__|L528|K1|election|list|candidate|date|LijstAantalStemmen|||
0|1|2|2022|12.345|12 345|1,5|5%|-|"|1e99|99999999999999999999`.split(/[|\n]/);

const cell = fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...WORDS) }, fc.string({ unit: "binary" }));
const text = fc
  .tuple(fc.constantFrom(...HEADERS), fc.array(fc.array(cell)), fc.constantFrom(";", ";", ",", "\t", " ", "  "))
  .map(([header, rows, separator]) => [header.split(";"), ...rows].map((row) => row.join(separator)).join("\n"));
const sound = workbook({ Votes: [["A", 5]] });
const damaged = fc.tuple(fc.nat(sound.length - 1), fc.nat(255)).map(([at, byte]) => sound.with(at, byte));

test.each([
  ["text", text],
  ["bytes", fc.oneof(fc.uint8Array(), damaged)],
])("any %s gives valid cases or typed errors", (_, content) =>
  fc.assert(
    fc.asyncProperty(content, fc.constantFrom("a.csv", "TK2023.csv"), async (input, name) => {
      const readings = await readFiles({ [name]: input }, { seats: 9 });
      expect(readings.length).toBeGreaterThan(0);
      for (const reading of readings) {
        if (reading.error) expect(reading.error).toBeInstanceOf(KieswetError);
        else validateCase(reading);
      }
    }),
  ),
);

test("a table in any notation gives its figures, or says that it is ambiguous", () => {
  const names = fc.shuffledSubarray(["CDA", "D66", "50PLUS", "Lijst 3", "Groep 82", "Leefbaar 2000", "Links, Groen"], {
    minLength: 2,
  });
  const votes = fc.array(fc.oneof(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 1000, max: 3e6 })), {
    minLength: 7,
  });
  const [separators, marks] = [fc.constantFrom(";", ",", "\t", " ", "   "), fc.constantFrom("", ".", ",", " ")];
  return fc.assert(
    fc.asyncProperty(names, votes, separators, marks, fc.boolean(), async (lists, counts, separator, mark, headed) => {
      const rows = lists.map((name, index) => [name, counts[index].toLocaleString("en").replaceAll(",", mark)]);
      const lines = [...(headed ? [["Partij", "Stemmen"]] : []), ...rows].map((row) => row.join(separator));
      const [reading] = await readAll(lines.join("\n"), { seats: 9 });
      // The last list may have about half of the votes by chance, as a total would.
      const share = counts[lists.length - 1] / counts.slice(0, lists.length).reduce((a, b) => a + b);
      if (reading.error?.code === "ambiguous-total" && Math.abs(share - 0.5) < 0.01) return;
      if (reading.error || reading.notices.some(({ level }) => level === "warning")) {
        expect([",", " "]).toContain(separator);
      } else expect(namesAndVotes(reading)).toEqual(lists.map((name, index) => [name, counts[index]]));
    }),
  );
});

test.each([
  ["rows", () => "\n".repeat(TABLE_LIMITS.rows)],
  ["cells", () => `A;1${";".repeat(50_000)}\n`.repeat(101)],
  ["characters on a line", () => "A".repeat(TABLE_LIMITS.lineLength + 1)],
  ["lists", () => "A;1\n".repeat(5000)],
  ["elections", () => `Regio;Partij;Stemmen\n${Array.from({ length: 10_001 }, (_, n) => `R${n};A;1`).join("\n")}`],
])("too many %s are refused", async (what, make) => {
  await expect(read(make())).rejects.toMatchObject({ code: "limit-exceeded", message: expect.stringContaining(what) });
});
