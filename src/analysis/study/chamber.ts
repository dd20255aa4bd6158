import type { Totalled } from "../../model/election/slates.ts";
import { sumOf } from "../../model/exact.ts";
import type { Reform } from "../../model/rules/types.ts";
import { againstShare, breaksQuota } from "../paradoxes/quota.ts";
import { certainSeats, type Sample, yearsOf } from "./sample.ts";
import { PRINTED_CHAMBER, THESIS_CHAMBER } from "./thesis.ts";
import { CHAMBER_VARIANTS, type ChamberPeriod, type ChamberRow, type ChamberVariant, type Frequency } from "./types.ts";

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
export function studyChamber(samples: readonly Sample[]): ChamberPeriod[] {
  const { from, to } = THESIS_CHAMBER;
  const own = samples.filter(({ year }) => year >= from && year <= to);
  return [samples.filter(({ year }) => year < from), own, samples.filter(({ year }) => year > to)]
    .filter((period) => period.length > 0)
    .map((period) => {
      const comparable = period === own && own.length === THESIS_CHAMBER.elections;
      const rows = CHAMBER_VARIANTS.map((variant) => ({
        ...rowOf(variant, period),
        ...(comparable && { thesis: { ...PRINTED_CHAMBER[variant] } }),
      }));
      return { ...yearsOf(period), elections: period.map(({ label }) => label), rows };
    });
}

function rowOf(variant: ChamberVariant, samples: readonly Sample[]): ChamberRow {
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
