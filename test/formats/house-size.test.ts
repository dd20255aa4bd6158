import { expect, test } from "vitest";
import { verify } from "../../src/analysis/verify/verify.ts";
import { readElections, sourceOf } from "../../src/formats/index.ts";

async function read(text, options) {
  for await (const reading of readElections([sourceOf("votes.csv", text)], options)) return reading;
}
const warningsOf = ({ notices }) => notices.filter(({ level }) => level === "warning").map(({ code }) => code);

test("the three largest lists of the Tweede Kamer are no house of 86 seats", async () => {
  const reading = await read("Tweede Kamer 2023\nPartij;Stemmen;Zetels\nPVV;2450878;37\nGL;1643073;25\nVVD;1589519;24");
  expect([reading.election.seats, verify(reading).verdict]).toEqual([150, "mismatch"]);
});

test("a council whose seats add up to an even number gets a warning, which --seats settles", async () => {
  const table = "Partij;Stemmen;Zetels\nA;2571;9\nB;977;3\nC;567;2";
  expect(warningsOf(await read(table, { body: "gemeenteraad" }))).toEqual(["unusual-seats"]);
  const corrected = await read(table, { seats: 15 });
  expect([corrected.election.seats, warningsOf(corrected), verify(corrected).verdict]).toEqual([15, [], "mismatch"]);
});

test("the other lines of an official record are no lists", async () => {
  const lines = ["A", "B", "Stempassen", "Aantal geldige volmachtbewijzen", "Kiezerspassen", "Niet gestemd"];
  const { election } = await read(lines.map((name, index) => `${name};${300 + index}`).join("\n"), { seats: 9 });
  expect(election.lists.map(({ name }) => name)).toEqual(["A", "B"]);
});
