import fc from "fast-check";
import { allocate } from "../../src/law/count/allocate.ts";
import { electionOf } from "../support/data.ts";
import { underRules, unlessUnsolved } from "../support/rules.ts";

const list = fc
  .tuple(
    fc.oneof(fc.nat(12), fc.nat(120), fc.constantFrom(12, 24, 36)),
    fc.option(fc.nat(8), { freq: 2, nil: undefined }),
  )
  .map(([votes, candidates]) => (candidates === undefined ? votes : `${votes}/${candidates}`));

const smallLists = fc
  .record({
    lists: fc.array(list, { minLength: 1, maxLength: 5 }),
    combined: fc.constantFrom(
      [],
      [],
      [["1", "2"]],
      [["1", "2", "3"]],
      [
        ["1", "3"],
        ["2", "4"],
      ],
    ),
  })
  .map(({ lists, combined }) => ({
    lists: electionOf(1, lists).lists,
    combinations: combined.filter((members) => members.every((id) => id <= lists.length)),
  }))
  .filter(({ lists }) => lists.some(({ votes }) => votes > 0));

/** The manual names the two cases that margins refuse. */
const hasMargins = ({ combinations }, { method = "kieswet", ...reform }) =>
  !method.startsWith("minimax") && !(method.startsWith("quota") && reform.combinations && combinations);

/** A small election that has a result and margins, and its options. */
export const smallElection = (reforms) =>
  underRules(smallLists, reforms)
    .map(([election, reform]) => [election, { ...reform, seed: "1" }])
    .filter((drawn) => hasMargins(...drawn) && unlessUnsolved(() => allocate(...drawn)) !== undefined);
