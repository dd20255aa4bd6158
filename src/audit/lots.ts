import type { Id, RecordedLot } from "../model/election/types.ts";
import type { Claim } from "./compare.ts";
import { compare, extremes, ids, type Ratio } from "./exact.ts";
import { beaten, missingLot, Refutation, type Refute, takesNoPart, unrecordedLot, wrongNumber } from "./faults.ts";
import { cite } from "./law.ts";
import { type AuditState, refuseIfReconstructed, spend } from "./steps.ts";

/* Who wins where figures are compared: the highest, and among equals those who are drawn. */

export type Name = Omit<RecordedLot, "article">;

export interface Entrant {
  id: Id;
  /** Each way in which a recorded lot may name it. The trace uses the first. */
  names: Name[];
}

/** The article of a lot as chapter P has it, and the fields of its step that say where the tie is. */
type Tie = Claim & { article: string };

/** P 14: those of the tied that are picked, in the order drawn. It takes one lot for each, unless there is room for all. */
export function checkLots<Tied extends Entrant>(state: AuditState, tie: Tie, tied: Tied[], room: number): Tied[] {
  if (tied.length <= room || state.trial) return tied;
  const left = new Set(tied);
  return Array.from({ length: room }, () => {
    const drawn = checkDraw(state, tie, [...left]);
    left.delete(drawn);
    return drawn;
  });
}

export function checkDraw<Tied extends Entrant>(state: AuditState, tie: Tie, among: Tied[]): Tied {
  refuseIfReconstructed(state);
  const { steps } = state;
  const article = cite(state.rules, tie.article);
  const place = steps.place(article);
  const recorded = useRecordedLot(state, [article, tie.article], among);
  const claim = steps.lot(ids(recorded ? [recorded] : among));
  if (claim.kind !== "lot") throw new Refutation(missingLot(ids(among)), place);
  if (claim.source === "recorded" && !recorded) throw new Refutation(unrecordedLot(article), place);
  const unrecorded = claim.source === "indifferent" ? claim.source : "simulated";
  const source = recorded ? "recorded" : unrecorded;
  const drawn = recorded ?? (source === "indifferent" ? among[0] : among.find(({ id }) => id === claim.drawn));
  if (!drawn) throw new Refutation(takesNoPart(claim.drawn), place);
  steps.take({ ...tie, kind: "lot", article, among: ids(among), drawn: drawn.id, source });
  state.draws.push({ lot: { article, ...(drawn.names[0] as Name), source }, place });
  return drawn;
}

/** A recorded lot settles the first tie under its article in which its party takes part. */
function useRecordedLot<Tied extends Entrant>(state: AuditState, articles: string[], among: Tied[]): Tied | undefined {
  const key = ({ list, district, candidate }: Name): string => JSON.stringify([list, district, candidate]);
  const named = new Map(among.flatMap((entrant) => entrant.names.map((name) => [key(name), entrant])));
  const bare = (article: string): string => article.replace(/\s|\..*/g, "").toUpperCase();
  spend(state, named.size + state.unusedLots.length);
  const lot = state.unusedLots.find((lot) => named.has(key(lot)) && articles.map(bare).includes(bare(lot.article)));
  if (lot) state.unusedLots.splice(state.unusedLots.indexOf(lot), 1);
  return lot && named.get(key(lot));
}

export interface Rival extends Entrant {
  figure: Ratio;
}

/** Seats that go to the highest figures, and who the trace says has won. */
interface Contest<Who extends Rival> {
  rivals: Who[];
  claimed: Set<Who>;
  /** The seats that are open. */
  room: number;
  tie: Tie;
  refute: Refute;
}

/**
 * The inequality behind every seat: nobody who loses has a higher figure than somebody who wins. Those level with the
 * weakest winner all win if there is room, and else draw lots. Returns the winners that this proves, the drawn last.
 */
export function checkContest<Who extends Rival>(state: AuditState, contest: Contest<Who>): Set<Who> {
  const { rivals, claimed, room, tie, refute } = contest;
  const [weakest] = extremes([...claimed], -1);
  if (!weakest) return claimed;
  const above = rivals.filter(({ figure }) => compare(figure, weakest.figure) > 0);
  // Under Adams, Dean, Hill and Lowndes a first seat is certain.
  const certain = rivals.filter(({ figure }) => figure.denominator === 0n);
  const passedOver = [...above, ...certain].find((rival) => !claimed.has(rival));
  if (passedOver) refute(beaten(weakest, passedOver));
  const level = rivals.filter(({ figure }) => compare(figure, weakest.figure) === 0);
  return new Set([...above, ...checkLots(state, tie, level, room - above.length)]);
}

/** The rivals that a step names as its winners: they take part, and there are `count` of them. */
export function namedWinners<Who extends Rival>(
  rivals: readonly Who[],
  named: readonly unknown[],
  count: number,
  refute: Refute,
): Set<Who> {
  const byId = new Map<unknown, Who>(rivals.map((rival) => [rival.id, rival]));
  const winners = new Set(named.map((id) => byId.get(id) ?? refute(takesNoPart(id))));
  return winners.size === count ? winners : refute(wrongNumber(winners.size, count));
}
