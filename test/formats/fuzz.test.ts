import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readJsonValues } from "../../src/formats/index.ts";
import { parseJson } from "../../src/formats/json/parse.ts";
import { KieswetError } from "../../src/model/errors.ts";
import { all, inChunks, read } from "./reading.ts";
import { provinceFiles, small } from "./samples.ts";

const edits = (piece) => fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), { minLength: 1, maxLength: 4 });

/** Removes a few pieces at each place, and puts another there. */
function damage(pieces, changes) {
  const damaged = [...pieces];
  for (const [at, removed, added] of changes) damaged.splice(at % damaged.length, removed, added);
  return damaged;
}

async function expectResultsOrTypedErrors(files) {
  const readings = await read(files);
  expect(readings.length).toBeGreaterThan(0);
  for (const { election, error } of readings) {
    if (election) continue;
    expect(error).toBeInstanceOf(KieswetError);
    expect(error.describe("nl") + error.message).not.toMatch(/undefined|\[object|NaN/);
  }
}

const json = JSON.stringify([small, { id: "x", election: small }], null, 1);
const jsonPiece = fc.constantFrom(...'{}[]:,"\\\n\r\t 0-.eE', "null", "__proto__", "\0");

test("the search for a flaw agrees with JSON.parse on what is JSON", () => {
  const parses = (text) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(edits(jsonPiece), (changes) => {
      // A decimal keeps the text from the shortcut for plain JSON.
      const text = `[0.5,${damage(json, changes).join("")}]`;
      const code = parseJson(text, { line: 1, column: 1 }).error?.code;
      fc.pre(code === undefined || code === "invalid-json");
      expect(code === undefined).toBe(parses(text));
    }),
  );
});

test("any array gives its items, in chunks of any size", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof(fc.string(), fc.object({ values: [fc.string(), fc.integer()] }))),
      fc.integer({ min: 1, max: 40 }),
      async (items, size) => {
        const text = JSON.stringify(items, null, size % 3);
        expect((await all(readJsonValues(inChunks("a", text, size)))).map(({ value }) => value)).toEqual(
          JSON.parse(text),
        );
      },
    ),
  ));

test("damaged JSON gives results or typed errors", () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(json, `${JSON.stringify(small)}\n`.repeat(3)), edits(jsonPiece), (text, changes) =>
      expectResultsOrTypedErrors({ "a.json": damage(text, changes).join("") }),
    ),
  ));

test("any choice of EML files, one of them damaged, gives results or typed errors", () => {
  const files = Object.entries(provinceFiles());
  const elements = (text) => text.split(/(<([\w:]+)[^<>]*>[^<>]*<\/\2>)/).filter((_, index) => index % 3 !== 2);
  const leaves = [...new Set(files.flatMap(([, text]) => elements(text).filter((_, index) => index % 2 === 1)))];
  const piece = fc.constantFrom("", ...leaves, "<Selection/>", "<TotalVotes/>", "<ReportingUnitVotes/>", "<EML/>");
  return fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(files, { minLength: 1 }), edits(piece), ([[name, text], ...rest], changes) => {
      // Whole elements are swapped, so that the XML stays well-formed and the damage reaches the readers.
      const pieces = elements(text);
      for (const [at, keep, added] of changes) {
        const index = 1 + 2 * (at % (pieces.length >> 1));
        pieces[index] = (keep % 2 ? pieces[index] : "") + added;
      }
      return expectResultsOrTypedErrors({ [name]: pieces.join(""), ...Object.fromEntries(rest) });
    }),
  );
});

test("a damaged zip gives results or typed errors", () => {
  const zip = zipSync({ "a.json": strToU8(json), "b.zip": zipSync({ "c.xml": strToU8(provinceFiles()["520.xml"]) }) });
  return fc.assert(
    fc.asyncProperty(edits(fc.nat(255)), (changes) => {
      const sameLength = changes.map(([at, , byte]) => [at, 1, byte]);
      return expectResultsOrTypedErrors({ "a.zip": Uint8Array.from(damage(zip, sameLength)) });
    }),
  );
});
