import { expect, test } from "vitest";
import { electionOf } from "../support/data.ts";
import { auditAltered, placesIn, put, saved, stepOf } from "./support.ts";

/* The votes of a poll stand in for its shares: here 52%, 31% and 17%. Nobody cast them, so nobody should read them. */

const projection = { whole: 1_000_000, precision: 10_000 };
const poll = (options) => saved(electionOf(3, [520_000, 310_000, 170_000], { projection }), options);
const LARGE_NUMBER = /\d[\d,. ]{2,}\d/;

test("a seat for the wrong list is refuted without its remainder", () => {
  const { failure } = auditAltered(poll(), (_, steps) => stepOf(steps, "residual-seat").lists.fill("1"));
  expect(failure.code).toBe("wrong-winner");
  expect(failure.text.en).toMatch(/^A seat goes to [^(]+, but [^(]+ comes first\.$/);
  expect(failure.text.nl).toMatch(/^Een zetel gaat naar [^(]+, maar [^(]+ gaat voor\.$/);
});

test("a wrong number of seats is still given", () => {
  expect(auditAltered(poll(), ({ seats }) => seats[2]++).failure.message).toContain("It has 2 where 1 is due.");
});

test.each(["kieswet", "hamilton", "hill", "quota"])("no altered value brings out a vote (%s)", (method) => {
  const counted = poll({ method });
  const result = { ...counted, election: structuredClone(counted.trace.election) };
  const failures = placesIn(result)
    .slice(1)
    .filter(({ path }) => !["trace", "formatVersion"].includes(path.at(-1)))
    .flatMap(({ path }) => [7, "3", null].map((value) => auditAltered(result, (copy) => put(copy, path, value))))
    .flatMap(({ failure }) => failure ?? []);
  expect(failures.map(({ message }) => message)).toContain("This figure does not follow from the shares of the poll.");
  expect(failures.filter(({ text }) => LARGE_NUMBER.test(`${text.en}|${text.nl}`))).toEqual([]);
});
