import { describe, expect, test } from "vitest";
import { outcomes } from "../../src/law/count/allocate.ts";
import { vectors } from "../support/data.ts";

const sortedKeys = (_, value) =>
  value && typeof value === "object" && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort())
    : value;

/** The fields of a vector, with `elected` as a set. */
const comparable = ({ seats, elected, ranking, groupSeats, electedIn, probability }) => {
  const members = Object.fromEntries(Object.entries(elected ?? {}).map(([list, ids]) => [list, ids.toSorted()]));
  // The vectors rank only the lists with seats.
  const ranked = Object.fromEntries(Object.entries(ranking ?? {}).filter(([list]) => seats[list] > 0));
  const fields = [seats, members, ranked, groupSeats ?? {}, electedIn ?? {}, probability];
  return JSON.stringify(fields, sortedKeys);
};

describe.each(["lists", "combinations", "groups", "candidates", "group-candidates", "preference-lots"])(
  "the %s vectors",
  (file) => {
    test.each(vectors(file))("$id gives exactly its outcomes and probabilities", (vector) => {
      expect(outcomes(vector.election).map(comparable).sort()).toEqual(vector.outcomes.map(comparable).sort());
    });
  },
);
