import { count, mostWays, resultOf, type Setup } from "../../law/index.ts";
import { ownValue } from "../../model/collections.ts";
import { candidateNames, nameOfList } from "../../model/election/names.ts";
import type { Election, Id, List, Official, RecordedLot } from "../../model/election/types.ts";
import { addRatios, bigSum, binomial, type Ratio, ratio, sum } from "../../model/exact.ts";
import { followEveryWay } from "../../model/lots/every-way.ts";
import { INDIFFERENT_LOTS, type Lots, NO_LOTS, OpenTie, untilTie } from "../../model/lots/lots.ts";
import { inBoth, joinNames, type Phrase } from "../../model/text/language.ts";
import type { Caveat, DrawnLot, Result, Step } from "../../model/trace/types.ts";
import { type Difference, worded } from "./types.ts";

/** One way for the lots to fall, and what it gives. */
export interface Way {
  result: Result;
  /** By list: those elected by preference votes. Only filled where the official result states them. */
  preferred: Map<Id, Id[]>;
  lots: DrawnLot[];
  caveats: Caveat[];
}

export function officialSeats({ lists }: Election, { seats }: Official): number[] {
  return lists.map(({ id }) => ownValue(seats, id) ?? 0);
}

/** For a result whose preference votes are not compared. */
export function resultDifferences(
  election: Election,
  { seats, elected, electedNames }: Official,
  result: Result,
): Difference[] {
  return differencesOf(
    election,
    { seats, elected, electedNames },
    { result, preferred: new Map(), lots: [], caveats: [] },
  );
}

/** Those that only the official result has, and those that only the count has. */
type Strangers = [official: Id[], computed: Id[]];

function strangers(stated: readonly Id[], computed: readonly Id[]): Strangers {
  // Each computed member answers for one official one, so that a name given twice is a difference.
  const left = new Set(computed);
  return [stated.filter((member) => !left.delete(member)), [...left]];
}

/** Where the votes name no candidates, any will do: each once, and no more than there are seats. */
function anyOf(stated: readonly Id[], seats: number | undefined): Id[] {
  return [...new Set(stated)].slice(0, seats);
}

function otherMembers(id: Id, official: Official, { result }: Way): Strangers {
  const stated = ownValue(official.elected, id);
  if (!stated) return [[], []];
  const found = strangers(stated, ownValue(result.elected, id) ?? anyOf(stated, result.seats[id]));
  // Where some names could not be linked, they may be those of the other members.
  return found[0].length === 0 && ownValue(official.electedNames, id) ? [[], []] : found;
}

/** Only among those whom both elect, since the others are a difference already, and whom the result ranks. */
function otherPreferred(id: Id, official: Official, way: Way): Strangers {
  const stated = ownValue(official.preferred, id);
  if (!stated) return [[], []];
  const computed = way.preferred.get(id) ?? anyOf(stated, way.result.seats[id]);
  const others = new Set([...otherMembers(id, official, way).flat(), ...(ownValue(official.unranked, id) ?? [])]);
  const shared = (members: readonly Id[]): Id[] => members.filter((member) => !others.has(member));
  return strangers(shared(stated), shared(computed));
}

/** How many each elects by preference votes, where that differs however the unranked members are elected. */
function otherPreferredCount(id: Id, official: Official, way: Way): [official: number, computed: number] | undefined {
  const [stated, computed] = [ownValue(official.preferredCount, id), way.preferred.get(id)?.length];
  if (stated === undefined || computed === undefined) return undefined;
  const unranked = ownValue(official.unranked, id)?.length ?? 0;
  return computed < stated || computed > stated + unranked ? [stated, computed] : undefined;
}

/** 0 for the same result. Any difference in seats weighs more than all differences in members. */
function distance({ lists }: Election, official: Official, way: Way): number {
  // The official seats of lists that this election lacks are differences too.
  let [seats, members] = [sum(Object.values(official.seats)), 0];
  for (const { id } of lists) {
    const stated = ownValue(official.seats, id) ?? 0;
    seats += Math.abs(stated - (way.result.seats[id] as number)) - stated;
    for (const ids of [...otherMembers(id, official, way), ...otherPreferred(id, official, way)]) members += ids.length;
    if (otherPreferredCount(id, official, way)) members++;
  }
  return seats + members / (members + 1);
}

export function differencesOf(election: Election, official: Official, way: Way): Difference[] {
  return election.lists.flatMap((list) => [
    ...seatsDifference(list, ownValue(official.seats, list.id) ?? 0, way.result.seats[list.id] as number),
    ...peopleDifference("members", list, otherMembers(list.id, official, way)),
    ...peopleDifference("preference", list, otherPreferred(list.id, official, way)),
    ...countDifference(list, otherPreferredCount(list.id, official, way)),
  ]);
}

function countDifference(list: List, counts: [number, number] | undefined): Difference[] {
  if (!counts) return [];
  const [official, computed] = counts;
  const text = {
    en: `${nameOfList(list, "en")}: the official result elects ${official} by preference votes, and the votes elect ${computed}.`,
    nl: `${nameOfList(list, "nl")}: volgens de officiële uitslag met voorkeurstemmen gekozen: ${official}; volgens de stemmen: ${computed}.`,
  };
  return [{ kind: "preference-count", list: list.id, official, computed, ...worded(text) }];
}

function seatsDifference(list: List, official: number, computed: number): Difference[] {
  if (official === computed) return [];
  const text = {
    en: `${nameOfList(list, "en")}: the official result has ${official} ${official === 1 ? "seat" : "seats"}, and the votes give ${computed}.`,
    nl: `${nameOfList(list, "nl")}: de officiële uitslag heeft ${official} ${official === 1 ? "zetel" : "zetels"}, en de stemmen geven er ${computed}.`,
  };
  return [{ kind: "seats", list: list.id, official, computed, ...worded(text) }];
}

function peopleDifference(kind: "members" | "preference", list: List, [official, computed]: Strangers): Difference[] {
  if (official.length + computed.length === 0) return [];
  const known = candidateNames(list);
  const names = (ids: readonly Id[]): Phrase =>
    inBoth((language) => {
      // A member who is no candidate has a name in place of an id.
      const word = { en: "candidate", nl: "kandidaat" }[language];
      const named = ids.map((id) => known.get(id) ?? (id.includes(" ") ? id : `${word} ${id}`));
      return joinNames(named, language);
    });
  const [stated, counted] = [names(official), names(computed)];
  const how = kind === "preference" ? { en: " by preference votes", nl: " met voorkeurstemmen" } : { en: "", nl: "" };
  // Only those who differ are named, so where one side has none, that is not to say that it elects nobody.
  const differ =
    computed.length === 0
      ? {
          en: `the official result elects ${stated.en}${how.en}, and the votes do not`,
          nl: `volgens de officiële uitslag${how.nl} gekozen, maar niet volgens de stemmen: ${stated.nl}`,
        }
      : official.length === 0
        ? {
            en: `the votes elect ${counted.en}${how.en}, and the official result does not`,
            nl: `volgens de stemmen${how.nl} gekozen, maar niet volgens de officiële uitslag: ${counted.nl}`,
          }
        : {
            en: `the official result elects ${stated.en}${how.en} where the votes elect ${counted.en}${how.en}`,
            nl: `volgens de officiële uitslag${how.nl} gekozen: ${stated.nl}; volgens de stemmen: ${counted.nl}`,
          };
  const text = inBoth((language) => `${nameOfList(list, language)}: ${differ[language]}.`);
  // A name may end in an initial.
  const closed = inBoth((language) => text[language].replace(/\.\.$/, "."));
  return [{ kind, list: list.id, official, computed, ...worded(closed) }];
}

/** The lawful result that comes nearest to the official one. */
export interface Nearest extends Way {
  /** That the lots give the official result itself. */
  probability: Ratio;
}

/** A mismatch tries over a hundred changes, so each may follow only this part of the usual number of ways. */
const TRIES: number = 200;

/** Follows the lots, and keeps no result but the nearest. More than `limit` ways are refused. */
export function nearestResult(setup: Setup, official: Official, limit: number = mostWays(setup, true)): Nearest {
  const only = untilTie(() => follow(setup, official, NO_LOTS));
  if (!(only instanceof OpenTie))
    return { ...only, probability: ratio(distance(setup.election, official, only) ? 0n : 1n) };
  const { lots, ways } = bestDraw(setup, official) ?? { lots: [], ways: 1n };
  const steered = { ...setup, election: { ...setup.election, lots: [...(setup.election.lots ?? []), ...lots] } };
  let [nearest, least, matching] = [undefined as Way | undefined, Number.POSITIVE_INFINITY, ratio(0n)];
  const collect = (way: Way, probability: Ratio): void => {
    const away = distance(setup.election, official, way);
    if (away < least) [nearest, least] = [way, away];
    if (away === 0) matching = addRatios(matching, probability);
  };
  followEveryWay((drawn) => follow(steered, official, drawn), collect, limit);
  return { ...(nearest as Way), probability: ratio(matching.numerator, matching.denominator * ways) };
}

/** For one of many tries. */
export function canGive(setup: Setup, official: Official): boolean {
  return nearestResult(setup, official, Math.ceil(mostWays(setup, true) / TRIES)).probability.numerator > 0n;
}

function follow(setup: Setup, official: Official, lots: Lots): Way {
  const steps: Step[] | undefined = (official.preferred ?? official.preferredCount) && [];
  const counted = count(setup, lots, steps);
  return {
    result: resultOf(counted, setup),
    preferred: new Map(steps?.flatMap((step) => (step.kind === "preference" ? [[step.list, step.elected]] : []))),
    lots: counted.lots,
    caveats: counted.caveats.filter(({ code }) => code !== "simulated-lot"),
  };
}

/**
 * A lot among lists for the last residual seats, where neither P 9 nor P 10 can follow, gives each list drawn one more
 * seat and changes no other. So each way gives other seats, and only the one that favours the lists furthest below
 * their official seats needs to be followed. That spares the 48,620 ways to draw 9 of 18.
 */
function bestDraw(setup: Setup, official: Official): { lots: RecordedLot[]; ways: bigint } | undefined {
  if (setup.rules.method !== "kieswet") return undefined;
  const steps: Step[] = [];
  const { seats } = resultOf(count(setup, INDIFFERENT_LOTS, steps), setup);
  if (steps.some((step) => step.kind === "majority" || (step.kind === "exhausted" && !step.within))) return undefined;
  const draws = steps.flatMap((step) =>
    step.kind === "lot" && step.source === "indifferent" && !step.within && step.list === undefined ? step : [],
  );
  const [first] = draws;
  if (!first) return undefined;
  const total = bigSum(setup.slates.map(({ votes }) => votes));
  const tied = setup.slates
    .filter(({ id, votes }) => first.among.includes(id) && 2n * BigInt(votes) <= total)
    .map(({ id, candidateCount }) => {
      const held = (seats[id] as number) - Number(draws.some(({ drawn }) => drawn === id));
      return { id, hasRoom: candidateCount > held, short: (ownValue(official.seats, id) ?? 0) - held };
    });
  if (tied.filter(({ hasRoom }) => hasRoom).length < first.among.length) return undefined;
  const drawn = tied.sort((a, b) => b.short - a.short).slice(0, draws.length);
  return {
    lots: drawn.map(({ id }) => ({ article: first.article, list: id })),
    ways: binomial(tied.length, draws.length),
  };
}
