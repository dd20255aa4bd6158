import { asEachBody } from "../../law/index.ts";
import { listTotals } from "../../model/election/slates.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import { lawFor } from "../../model/rules/statute.ts";
import type { Rules } from "../../model/rules/types.ts";
import { rangeOf, type SeatRange } from "../seat-range.ts";
import { rangesWithin, type VoteRange } from "./ranges.ts";

/** Shares are tried in steps of about one in this many. */
const FINENESS: number = 1e12;

/** Lists × the seats that their rounding spans, at most. A poll of 30 lists in whole percentages comes to 3,150. */
const MOST_WORK: number = 20_000;

/**
 * What the rounding of a poll leaves open: each list's least and most seats, over the figures as given and all shares
 * that round to them and add up to 100%. Figures that cannot add up to that keep the sum that they have.
 * Undefined for real votes, and null where it is not worked out.
 */
export function seatRanges(election: Election, rules: Rules): Record<Id, SeatRange> | null | undefined {
  if (!election.projection) return undefined;
  if (dependsOnBody(election, rules)) return null;
  const { whole, precision } = election.projection;
  const lists = listTotals(election);
  const work = lists.length ** 2 * (2 + (rules.seats * precision) / whole);
  const given = sumOf(lists, ({ votes }) => votes);
  if (!isCovered(election, rules) || work > MOST_WORK || Math.max(given, whole) > FINENESS) return null;

  const scale = 2 * Math.ceil(FINENESS / Math.max(given, whole));
  const around = (below: number, above: number): VoteRange[] =>
    lists.map(({ votes }, place) => ({
      low: Math.max(0, votes * scale - below),
      high: votes * scale + above,
      pooled: election.lists[place]?.pooled,
    }));
  // A half rounds up.
  const unrounded = around((precision * scale) / 2, (precision * scale) / 2 - 1);
  const reachable = (total: number): boolean =>
    sumOf(unrounded, ({ low }) => low) <= total && total <= sumOf(unrounded, ({ high }) => high);
  const found = [
    rangesWithin(around(0, 0), given * scale, rules),
    rangesWithin(unrounded, (reachable(whole * scale) ? whole : given) * scale, rules),
  ];
  const ranges = lists.map((list, place) => ({
    ...list,
    range: rangeOf(found.flatMap((each) => Object.values(each[place] ?? {}))),
  }));
  if (ranges.some(({ candidates, range }) => candidates !== null && candidates < range.most)) return null;
  return Object.fromEntries(ranges.map(({ id, range }) => [id, range]));
}

/** Whether the body is assumed, and those that it could be divide their seats by different rules. */
function dependsOnBody(election: Election, { seats }: Rules): boolean {
  const laws = asEachBody(election).map(({ body, date, college }) => {
    // These concern candidates, and there are no ranges where a list could run out of them.
    const { preference: _, ranksEveryList: __, exhaustion: ___, ...law } = lawFor(body, seats, date, college);
    return JSON.stringify(law);
  });
  return new Set(laws).size > 1;
}

/** Under these a list's claims depend on the votes of others too. */
function isCovered({ combinations = [] }: Election, rules: Rules): boolean {
  return rules.method === "kieswet" && !rules.reconstruction && !(rules.combinations && combinations.length > 0);
}
