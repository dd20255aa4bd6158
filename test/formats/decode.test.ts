import { expect, test } from "vitest";
import { decodeStream, decodeText } from "../../src/formats/decode.ts";
import { all, inChunks } from "./reading.ts";

const text = "Fryslân;’s-Hertogenbosch;€ 5\nYeşilgöz 🗳";

test.each([
  ["UTF-8", Buffer.from(text), text],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`), text],
  ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le"), text],
  ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16(), text],
  ["UTF-16LE without a mark", Buffer.from(text, "utf16le"), text],
  ["UTF-16BE without a mark", Buffer.from(text, "utf16le").swap16(), text],
  ["Windows-1252", Buffer.from("Frysl\xe2n;\x92s;\x80 5;caf\xe9", "latin1"), "Fryslân;’s;€ 5;café"],
  ["a line of each", Buffer.from("caf\xe9\ncaf\xc3\xa9", "latin1"), "café\ncafé"],
  ["nothing", Buffer.from(""), ""],
])("%s is read, wherever the chunks end", async (_, bytes, expected) => {
  expect(decodeText(bytes)).toBe(expected);
  for (const size of [1, 2, 3, 5, 100]) {
    expect((await all(decodeStream(inChunks("", bytes, size).open()))).join("")).toBe(expected);
  }
});
