import { AVERAGES, type Bar, type Setup, stagesOf } from "../../law/index.ts";
import type { Id } from "../../model/election/types.ts";
import type { FullSeatsStep, ResidualSeatStep } from "../../model/trace/seat-steps.ts";
import type { Step } from "../../model/trace/types.ts";
import { inOneStage } from "./counter.ts";
import type { Weights } from "./region.ts";

/** A figure that competes for a seat: a weighted sum of votes, over a divisor. */
interface Claim {
  id: Id;
  votes: Weights;
  divisor: number;
}

/** The house, or a combination, as its full seats left it. */
interface Divided {
  seats: number;
  total: Weights;
  fullSeats: Map<Id, number>;
  /** Under P 7 a full seat is held by its average like any other, so it does not matter which seats are full. */
  byAverages: boolean;
}

function difference(a: Weights, timesA: number, b: Weights, timesB: number): Weights {
  return a.map((weight, list) => weight * timesA - (b[list] ?? 0) * timesB);
}

/**
 * The comparisons on which a count under the Kieswet rests, each as a weighted sum of the lists' votes. Other votes
 * that leave each sum on its side of zero, or on zero, give the same seats. A comparison that the seats do not rest on does no harm:
 * it makes the search slower, and never wrong.
 *
 * Who may take part, and who has a majority, the rules report themselves, as bars. The steps show who beat whom.
 */
export function comparisonsOf(
  trace: readonly Step[],
  bars: readonly Bar[],
  { slates, rules, election }: Setup,
): Weights[] {
  const sumOfLists = (ids: readonly Id[]): Weights => slates.map(({ id }) => Number(ids.includes(id)));
  const parties = new Map(slates.map(({ id }) => [id, sumOfLists([id])]));
  const votesOf = (id: Id): Weights => parties.get(id) ?? [];
  const everyVote = slates.map(() => 1);
  // A list without votes takes no part. Nor does one under the threshold, so its last vote makes no difference.
  const barred = new Set(trace.flatMap((step) => (step.kind === "threshold" ? step.below : [])));
  const found = slates.filter(({ id }) => !barred.has(id)).map(({ id }) => votesOf(id));

  const reachesQuotas = (id: Id, quotas: number, total: Weights, seats: number): void => {
    found.push(difference(votesOf(id), seats, total, quotas));
  };

  const noteFullSeats = (step: FullSeatsStep): Divided => {
    const fullSeats = new Map(step.parties.map(({ id, seats }) => [id, seats]));
    const seats = step.parties.reduce((all, party) => all + party.seats, step.remaining);
    const total = step.within ? sumOfLists([...fullSeats.keys()]) : everyVote;
    const byAverages = !step.within && stagesOf(rules) === AVERAGES && step.remaining > 0;
    for (const [id, full] of fullSeats) {
      if (!byAverages) for (const quotas of [full, full + 1]) reachesQuotas(id, quotas, total, seats);
    }
    return { seats, total, fullSeats, byAverages };
  };

  /** The order of a stage's rounds is free: each seat that is held stands against each that is not. */
  const noteStage = (rounds: readonly ResidualSeatStep[], divided: Divided, lastCounts: boolean): void => {
    const { seats, total, fullSeats, byAverages } = divided;
    const [held, wanted] = [new Map<Id, Claim>(), new Map<Id, Claim>()];
    for (const { by, figures, lists: winners, seat } of rounds) {
      for (const { id, figure } of figures) {
        const full = fullSeats.get(id) ?? 0;
        const votes = by === "average" ? votesOf(id) : difference(votesOf(id), seats, total, full);
        const claim = { id, votes, divisor: Number(figure.denominator) };
        if (byAverages && seat === 1 && full > 0) held.set(id, { ...claim, divisor: full });
        if (!winners.includes(id)) wanted.set(id, claim);
        else if (held.set(id, claim) && by === "average") wanted.set(id, { ...claim, divisor: claim.divisor + 1 });
        else wanted.delete(id);
      }
    }
    const last = rounds.at(-1)?.lists ?? [];
    // P 9 asks who won last, and in the trial of P 4.2 all who are tied get the last seat.
    const rivals = [
      ...wanted.values(),
      ...(lastCounts || last.length > 1 ? last.flatMap((id) => held.get(id) ?? []) : []),
    ];
    for (const a of held.values()) {
      for (const b of rivals) if (a.id !== b.id) found.push(difference(a.votes, b.divisor, b.votes, a.divisor));
    }
  };

  /** The trial only tells which members have a seat. Mostly a full seat or the threshold settles that. */
  const noteTrial = (steps: readonly Step[]): void => {
    const members = election.combinations?.flat() ?? [];
    const settled = steps.flatMap((step) => {
      if (step.kind === "threshold") return step.below;
      return step.kind === "full-seats" ? step.parties.filter(({ seats }) => seats > 0).map(({ id }) => id) : [];
    });
    if (members.some((id) => !settled.includes(id))) note(steps);
    for (const id of members) reachesQuotas(id, 1, everyVote, rules.seats);
  };

  const note = (all: readonly Step[]): void => {
    const steps = all.filter(({ kind }) => kind !== "lot");
    let divided: Divided | undefined;
    let rounds: ResidualSeatStep[] = [];
    for (const [index, step] of steps.entries()) {
      if (step.kind === "trial") noteTrial(step.steps);
      if (step.kind === "combination" && step.counted) parties.set(step.counted.id, sumOfLists(step.counted.members));
      if (step.kind === "full-seats") divided = noteFullSeats(step);
      if (step.kind !== "residual-seat" || !divided) continue;
      const next = steps[index + 1];
      rounds.push(step);
      if (inOneStage(step, next)) continue;
      noteStage(rounds, divided, next?.kind === "majority");
      rounds = [];
    }
  };

  note(trace);
  // A rule asks the same again in every round.
  const distinct = new Map(bars.map((bar) => [`${bar.numerator}/${bar.denominator} ${bar.party.id}`, bar]));
  for (const { party, numerator, denominator } of distinct.values()) {
    found.push(difference(votesOf(party.id), Number(denominator), everyVote, Number(numerator)));
  }
  return found;
}
