import { expect, test } from "vitest";
import { packSubject, unpackSubject } from "../../src/answers/page/items.ts";
import { countsVerdict } from "../../src/answers/page/jobs.ts";
import { read } from "../formats/tables/support.ts";

test("an address with a table that lacks a row still opens, and says why it shows no seats", async () => {
  const data = packSubject(await read("A;2571\nB;977\nC;567\nTotaal;5000"));
  const subject = unpackSubject({ data, known: [] });
  expect(subject.election.lists.map(({ votes }) => votes)).toEqual([2571, 977, 567]);
  expect(JSON.stringify(countsVerdict({ subject, language: "en" }))).toContain("Add the row that is missing");
});
