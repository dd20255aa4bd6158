import { onTotals, type Totalled } from "../../law/index.ts";
import { nameOfList } from "../../model/election/names.ts";
import type { Body, Case, Election } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { InputError } from "../../model/errors.ts";
import { compareProducts, multiply, sumOf } from "../../model/exact.ts";
import { lawFor } from "../../model/rules/statute.ts";
import type { Reform, Rules } from "../../model/rules/types.ts";
import {
  againstShare,
  breaksQuota,
  countEveryWay,
  type Growth,
  outgrown,
  type PossibleSeats,
} from "./paradox-searches.ts";
import {
  type ChamberPeriod,
  type ChamberRow,
  type ChamberVariant,
  COUNCIL_VARIANTS,
  type CouncilRow,
  type CouncilStudy,
  type CouncilVariant,
  type Frequency,
  type MethodSwap,
  type PartyChange,
  PRINTED_CHAMBER,
  PRINTED_COUNCILS,
  type Study,
  THESIS,
  THESIS_CHAMBER,
} from "./thesis.ts";

/** Reruns the two Dutch studies of the thesis on the Tweede Kamer and council elections among these. */
export function study(cases: Iterable<Case>): Study {
  const samples = samplesOf(cases);
  if (samples.length === 0) throw nothingToStudy();
  const of = (body: Body): Sample[] => samples.filter(({ election }) => election.body === body);
  const councils = of("gemeenteraad");
  return {
    source: THESIS,
    chamber: studyChamber(of("tweede-kamer")),
    councils: councils.length > 0 ? studyCouncils(councils) : null,
  };
}

export function isStudied({ body }: Election): boolean {
  return body === "tweede-kamer" || body === "gemeenteraad";
}

/** In order of date. An election that is given twice, as with and without its candidates, counts once. */
function samplesOf(cases: Iterable<Case>): Sample[] {
  const samples = new Map<string, Sample>();
  for (const each of cases) {
    const { id, election } = validateCase(each);
    const { body, date, name } = election;
    if (!isStudied(election)) continue;
    if (date === undefined) throw undated(id ?? name);
    const totals = onTotals(election);
    const key = `${date} ${body} ${totals.lists.map(({ votes }) => votes).sort((a, b) => a - b)}`;
    const label = id ?? name ?? date;
    if (label.length < (samples.get(key)?.label.length ?? Number.POSITIVE_INFINITY)) {
      samples.set(key, { label, year: Number(date.slice(0, 4)), election: totals });
    }
  }
  return [...samples.values()].sort((a, b) => a.year - b.year);
}

function undated(place: string | undefined): InputError {
  return new InputError("missing-date", {
    place,
    cause: {
      en: "A study needs the date of each election.",
      nl: "Een studie heeft van elke verkiezing de datum nodig.",
    },
    remedy: { en: "Give it its date.", nl: "Geef de datum op." },
    settings: ["date"],
  });
}

function nothingToStudy(): InputError {
  return new InputError("nothing-to-study", {
    cause: {
      en: "The studies are of the Tweede Kamer and of municipal councils, and the input has neither.",
      nl: "De studies gaan over de Tweede Kamer en over gemeenteraden, en de invoer bevat geen van beide.",
    },
    remedy: {
      en: "Give such elections, or no input to use the bundled ones.",
      nl: "Geef zulke verkiezingen op, of geen invoer om de meegeleverde te gebruiken.",
    },
  });
}

/** An election in a study. */
interface Sample {
  /** Its id, or else its name or date. */
  label: string;
  year: number;
  election: Totalled;
}

/** The seats in list order, or undefined if a lot would decide them. */
function certainSeats(election: Totalled, rules: Reform): readonly number[] | undefined {
  const { outcomes } = countEveryWay(election, rules);
  return outcomes.length === 1 ? outcomes[0] : undefined;
}

/** The first and last year of samples in order of date. */
function yearsOf(samples: readonly Sample[]): { from: number; to: number } {
  return { from: samples[0]?.year ?? 0, to: samples.at(-1)?.year ?? 0 };
}

function methodOf({ election }: Sample): Rules["residualSeats"] {
  return lawFor(election.body, election.seats, election.date).residualSeats;
}

const VARIANTS: Readonly<Record<ChamberVariant, Reform>> = {
  jefferson: { method: "jefferson" },
  "jefferson-minimum": { method: "jefferson", threshold: "quota" },
  kieswet: {},
  webster: { method: "webster" },
  "webster-minimum": { method: "webster", threshold: "quota" },
  "minimax-nb-minimum": { method: "minimax-nb", threshold: "quota" },
  "minimax-minimum": { method: "minimax", threshold: "quota" },
};

/** One election under one variant. For each large and small party: whether it has more than its share. */
interface Observation {
  large: boolean[];
  small: boolean[];
  parties: number;
  violatesQuota: boolean;
}

/** Section 4.3, on the elections before, in and after the period of the thesis. */
function studyChamber(samples: readonly Sample[]): ChamberPeriod[] {
  const { from, to } = THESIS_CHAMBER;
  const own = samples.filter(({ year }) => year >= from && year <= to);
  return [samples.filter(({ year }) => year < from), own, samples.filter(({ year }) => year > to)]
    .filter((period) => period.length > 0)
    .map((period) => {
      const comparable = period === own && own.length === THESIS_CHAMBER.elections;
      const rows = (Object.keys(VARIANTS) as ChamberVariant[]).map((variant) => ({
        ...chamberRow(variant, period),
        ...(comparable && { thesis: { ...PRINTED_CHAMBER[variant] } }),
      }));
      return { ...yearsOf(period), elections: period.map(({ label }) => label), rows };
    });
}

function chamberRow(variant: ChamberVariant, samples: readonly Sample[]): ChamberRow {
  const observed = samples.map(({ election }) => observe({ ...election, seats: THESIS_CHAMBER.seats }, variant));
  const certain = observed.filter((observation) => observation !== undefined);
  return {
    variant,
    largeAboveQuota: frequency(certain.flatMap(({ large }) => large)),
    smallAboveQuota: frequency(certain.flatMap(({ small }) => small)),
    parties: { count: sumOf(certain, ({ parties }) => parties), of: certain.length },
    quotaViolations: frequency(certain.map(({ violatesQuota }) => violatesQuota)),
    tied: samples.filter((_, index) => !observed[index]).map(({ label }) => label),
  };
}

function observe(election: Totalled, variant: ChamberVariant): Observation | undefined {
  const result = certainSeats(election, VARIANTS[variant]);
  if (!result) return undefined;
  const lists = election.lists.map(({ votes }, position) => ({ votes, seats: result[position] ?? 0 }));
  // Section 4.3.2: with a minimum requirement, shares are recomputed without the lists that fall short of it.
  const againstAll = againstShare(election.seats, lists);
  const pure = variant === "jefferson" || variant === "webster";
  const admitted = lists.filter(({ votes }) => pure || againstAll(1, votes) <= 0);
  const against = againstShare(election.seats, admitted);
  const seated = admitted.filter(({ seats }) => seats > 0).sort((a, b) => b.votes - a.votes);
  const above = seated.map(({ seats, votes }) => against(seats, votes) > 0);
  // The middle party of an odd number is the median, and so neither large nor small.
  const half = Math.floor(seated.length / 2);
  return {
    large: above.slice(0, half),
    small: above.slice(seated.length - half),
    parties: seated.length,
    violatesQuota: admitted.some(({ seats, votes }) => breaksQuota({ least: seats, most: seats }, votes, against)),
  };
}

function frequency(facts: readonly boolean[]): Frequency {
  return { count: facts.filter(Boolean).length, of: facts.length };
}

/** A council sits for four years, and after a merger of municipalities for up to six. */
const LONGEST_TERM: number = 6;

/** Section 4.2.3. */
const MARKED_RATIO: number = 10;

/** Section 4.2, and what the other municipal method would have done. */
function studyCouncils(samples: readonly Sample[]): CouncilStudy {
  const pairs = consecutivePairs(samples);
  return {
    ...yearsOf(samples),
    pairs: pairs.length,
    rows: COUNCIL_VARIANTS.map((variant) => councilRow(variant, pairs)),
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

function councilRow(variant: CouncilVariant, pairs: readonly [Sample, Sample][]): CouncilRow {
  const row: CouncilRow = { variant, strong: [], weak: 0, marked: [] };
  for (const [first, second] of pairs) {
    const earlier = countEveryWay(first.election, { method: variant });
    const later = countEveryWay(second.election, { method: variant });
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

/** The councils that the law counts by this method, counted by the other: P 8 for P 7, or P 7 for P 8. */
function swapMethod(residualSeats: MethodSwap["residualSeats"], samples: readonly Sample[]): MethodSwap {
  const swap: MethodSwap = {
    residualSeats,
    changed: { count: 0, of: 0 },
    seatsMoved: 0,
    largestGains: 0,
    largestLoses: 0,
    tied: [],
  };
  for (const { label, election } of samples.filter((sample) => methodOf(sample) === residualSeats)) {
    const law = certainSeats(election, {});
    const other = certainSeats(election, { residualSeats: residualSeats === "averages" ? "remainders" : "averages" });
    if (!law || !other) {
      swap.tied.push(label);
      continue;
    }
    const lists = election.lists.map(({ votes }, position) => ({
      votes,
      change: (other[position] ?? 0) - (law[position] ?? 0),
    }));
    const largest = lists.reduce((a, b) => (b.votes > a.votes ? b : a));
    const moved = sumOf(lists, ({ change }) => Math.max(0, change));
    swap.changed.of++;
    if (moved > 0) swap.changed.count++;
    swap.seatsMoved += moved;
    swap.largestGains += Math.max(0, largest.change);
    swap.largestLoses += Math.max(0, -largest.change);
  }
  return swap;
}
