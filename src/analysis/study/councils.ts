import { nameOfList } from "../../model/election/names.ts";
import { compareProducts, multiply } from "../../model/exact.ts";
import { type Growth, outgrown } from "../paradoxes/growth.ts";
import { countEveryWay, type PossibleSeats } from "../paradoxes/possible-seats.ts";
import { methodOf, type Sample, yearsOf } from "./sample.ts";
import { swapMethod } from "./swap.ts";
import { PRINTED_COUNCILS } from "./thesis.ts";
import {
  COUNCIL_VARIANTS,
  type CouncilRow,
  type CouncilStudy,
  type CouncilVariant,
  type PartyChange,
} from "./types.ts";

/** A council sits for four years, and after a merger of municipalities for up to six. */
const LONGEST_TERM: number = 6;

/** Section 4.2.3. */
const MARKED_RATIO: number = 10;

/** Section 4.2, and what the other municipal method would have done. */
export function studyCouncils(samples: readonly Sample[]): CouncilStudy {
  const pairs = consecutivePairs(samples);
  return {
    ...yearsOf(samples),
    pairs: pairs.length,
    rows: COUNCIL_VARIANTS.map((variant) => rowOf(variant, pairs)),
    thesis: { ...PRINTED_COUNCILS },
    swaps: [swapMethod("remainders", samples), swapMethod("averages", samples)],
  };
}

/** Section 4.2.2. Two elections are of one council if their labels differ only in the date. */
function consecutivePairs(samples: readonly Sample[]): [Sample, Sample][] {
  const latest = new Map<string, Sample>();
  const pairs: [Sample, Sample][] = [];
  for (const sample of samples) {
    const council = sample.label.replace(String(sample.year), "");
    const earlier = latest.get(council);
    latest.set(council, sample);
    if (!earlier || sample.year - earlier.year > LONGEST_TERM) continue;
    if (earlier.election.seats === sample.election.seats && methodOf(sample) === "remainders")
      pairs.push([earlier, sample]);
  }
  return pairs;
}

function rowOf(variant: CouncilVariant, pairs: readonly [Sample, Sample][]): CouncilRow {
  const row: CouncilRow = { variant, strong: [], weak: 0, marked: [] };
  for (const [first, second] of pairs) {
    const [earlier, later] = [
      countEveryWay(first.election, { method: variant }),
      countEveryWay(second.election, { method: variant }),
    ];
    for (const [faster, slower] of outgrown(earlier, later)) {
      const moves = `${faster.moves} ${slower.moves}`;
      const weak = moves === "loses keeps" || moves === "keeps gains";
      if (weak) row.weak++;
      const shown = moves === "loses gains" ? row.strong : weak && isMarked(faster, slower) ? row.marked : undefined;
      shown?.push({
        elections: [first.label, second.label],
        faster: changeOf(faster, earlier, later),
        slower: changeOf(slower, earlier, later),
      });
    }
  }
  return row;
}

function isMarked(faster: Growth, slower: Growth): boolean {
  const added = ({ before, after }: Growth): number => after.votes - before.votes;
  if (Math.sign(added(faster)) * Math.sign(added(slower)) <= 0) return false;
  const [steep, gentle] = added(faster) > 0 ? [faster, slower] : [slower, faster];
  const bound = multiply(Math.abs(added(gentle)), MARKED_RATIO);
  return compareProducts(Math.abs(added(steep)), gentle.before.votes, bound, steep.before.votes) > 0;
}

/** Where a lot decides, the seats that are nearest to each other. */
function changeOf({ before, after, moves }: Growth, earlier: PossibleSeats, later: PossibleSeats): PartyChange {
  const [had, has] = [earlier.seatsOf(before.id), later.seatsOf(after.id)];
  return {
    name: nameOfList(after, "en"),
    votes: [before.votes, after.votes],
    seats: moves === "loses" ? [had.least, has.most] : [had.most, has.least],
  };
}
