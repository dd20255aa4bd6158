import { InputError } from "../errors.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import { type Phrase, quoted } from "../text/language.ts";
import { notADate, notOneOf } from "./shape.ts";
import type { DistrictList, Election, Id, List, Official, Tally } from "./types.ts";

/** What a schema cannot say: limits, real dates, ids that are unique, and references that lead somewhere. */
export function checkConsistency(election: Election): void {
  const { date, lists, districts, lots = [] } = election;
  checkSize(election);
  if (date !== undefined && !isDate(date))
    throw new InputError("invalid-election", { place: "date", ...notADate(date) });
  checkUnique(lists, () => "lists");
  checkBallotNumbers(lists);
  if (districts) checkUnique(districts, () => "districts");
  const districtIds = districts && new Set(districts.map(({ id }) => id));
  lists.forEach((list, index) => {
    checkList(list, index, districtIds);
  });
  if (election.combinations) checkCombinations(election.combinations, lists);
  if (lots.length === 0) return;
  const listIds = idsOf(lists);
  lots.forEach((lot, index) => {
    checkKnown(lot.list, listIds, "unknown-list", `lots[${index}].list`);
  });
}

export function checkOfficial({ seats, elected = {} }: Official, { lists }: Election): void {
  const listIds = idsOf(lists);
  for (const id of Object.keys(seats)) checkKnown(id, listIds, "unknown-list", "seats");
  for (const id of Object.keys(elected)) checkKnown(id, listIds, "unknown-list", "elected");
}

export function checkSeats(seats: number): void {
  if (seats > LIMITS.seats) throw pastLimit({ en: "seats", nl: "zetels" }, LIMITS.seats, seats);
}

function checkSize({ seats, lists, districts = [], lots = [] }: Election): void {
  const check = (found: number, limit: number, what: Phrase): void => {
    if (found > limit) throw pastLimit(what, limit, found);
  };
  checkSeats(seats);
  check(lists.length, LIMITS.lists, { en: "lists", nl: "lijsten" });
  check(lots.length, LIMITS.lots, { en: "recorded lots", nl: "vastgelegde lotingen" });
  let [places, mostDistricts] = [0, districts.length];
  for (const list of lists) {
    mostDistricts = Math.max(mostDistricts, list.districts?.length ?? 0);
    for (const tally of list.districts ?? [list]) places += tally.candidates?.length ?? 0;
  }
  check(mostDistricts, LIMITS.districts, { en: "districts", nl: "kieskringen" });
  check(places, LIMITS.candidates, { en: "places on lists", nl: "plaatsen op lijsten" });
}

/** Whether a text of the form year-month-day names a day that exists. */
export function isDate(text: string): boolean {
  const [month, day] = [Number(text.slice(5, 7)), Number(text.slice(8))];
  if (day <= 28) return day >= 1 && month >= 1 && month <= 12;
  return new Date(text).getUTCDate() === day;
}

function idsOf(items: readonly { id: Id }[]): Set<Id> {
  return new Set(items.map(({ id }) => id));
}

function checkKnown(id: Id, known: ReadonlySet<Id>, code: string, place: string): void {
  if (!known.has(id)) throw new InputError(code, { place, ...notOneOf(id, [...known]) });
}

/** Ids such as 1, 2, … 10 rise as they go, which proves them unique without a set. */
function rises(items: readonly { id: Id }[]): boolean {
  let previous = "";
  for (const { id } of items) {
    if (id.length < previous.length || (id.length === previous.length && id <= previous)) return false;
    previous = id;
  }
  return true;
}

function checkUnique(items: readonly { id: Id }[], place: () => string): void {
  if (rises(items)) return;
  const seen = new Set<Id>();
  items.forEach(({ id }, index) => {
    if (seen.size === seen.add(id).size) {
      throw new InputError("duplicate-id", {
        place: `${place()}[${index}]`,
        cause: { en: `The id ${quoted(id)} is used twice.`, nl: `Het id ${quoted(id)} komt twee keer voor.` },
        remedy: { en: "Give each entry its own id.", nl: "Geef elke vermelding een eigen id." },
      });
    }
  });
}

function checkBallotNumbers(lists: readonly List[]): void {
  const seen = new Set<number>();
  lists.forEach(({ number, districts }, index) => {
    // Lists that stand in different districts are on different ballots, and may share a number.
    if (number === undefined || districts || seen.size < seen.add(number).size) return;
    throw new InputError("duplicate-id", {
      place: `lists[${index}].number`,
      cause: { en: `Two lists have the number ${number}.`, nl: `Twee lijsten hebben het nummer ${number}.` },
      remedy: { en: "Give each list its own number, or none.", nl: "Geef elke lijst een eigen nummer, of geen." },
    });
  });
}

function checkList(list: List, index: number, districtIds: ReadonlySet<Id> | undefined): void {
  if (!list.districts) {
    checkTally(list, list, () => `lists[${index}]`);
    return;
  }
  if (list.candidates || list.candidateCount !== undefined || list.districts.length === 0) {
    throw new InputError("invalid-election", {
      place: `lists[${index}] (id ${quoted(list.id)})`,
      cause: {
        en: "A list with districts has at least one, and its candidates belong there.",
        nl: "Een lijst met kieskringen heeft er minstens één, en de kandidaten horen daarbij.",
      },
      remedy: {
        en: 'Give the candidates per district, or leave out "districts".',
        nl: 'Geef de kandidaten per kieskring op, of laat "districts" weg.',
      },
    });
  }
  checkUnique(
    list.districts.map(({ district }) => ({ id: district })),
    () => `lists[${index}].districts`,
  );
  list.districts.forEach((tally, number) => {
    const place = `lists[${index}].districts[${number}]`;
    if (districtIds) checkKnown(tally.district, districtIds, "unknown-district", `${place}.district`);
    checkTally(tally, list, () => place);
  });
  checkSetLabels(list.districts, `lists[${index}]`);
}

function checkTally({ votes, candidates, candidateCount }: Tally, list: List, place: () => string): void {
  if (!candidates) {
    if (votes !== undefined) return;
    throw new InputError("missing-votes", {
      place: `${place()}.votes (id ${quoted(list.id)})`,
      cause: { en: "The votes are missing.", nl: "De stemmen ontbreken." },
      remedy: {
        en: 'Give "votes" (0 if there are none), "candidates" or "districts".',
        nl: 'Geef "votes" op (0 als er geen zijn), of "candidates" of "districts".',
      },
    });
  }
  checkUnique(candidates, () => `${place()}.candidates`);
  if (votes !== undefined) {
    const sum = candidates.reduce((total, candidate) => total + candidate.votes, 0);
    if (sum !== votes) throw disagreement(`${place()}.votes (id ${quoted(list.id)})`, votes, sum);
  }
  if (candidateCount !== undefined && candidateCount !== candidates.length) {
    const living = candidates.filter(({ deceased }) => !deceased).length;
    if (living !== candidateCount) throw disagreement(`${place()}.candidateCount`, candidateCount, living);
  }
}

export function disagreement(place: string, stated: number, sum: number): InputError {
  return new InputError("inconsistent-totals", {
    place,
    cause: {
      en: `This says ${stated}, but its parts add up to ${sum}.`,
      nl: `Hier staat ${stated}, maar de delen tellen op tot ${sum}.`,
    },
    remedy: { en: "Correct the figures, or leave the total out.", nl: "Verbeter de cijfers, of laat het totaal weg." },
  });
}

/** I 10: a combination joins several lists, and a list is in one at most. */
function checkCombinations(combinations: readonly Id[][], lists: readonly List[]): void {
  const [listIds, combined] = [idsOf(lists), new Set<Id>()];
  combinations.forEach((members, index) => {
    const place = `combinations[${index}]`;
    for (const id of members) {
      checkKnown(id, listIds, "unknown-list", place);
      if (combined.size === combined.add(id).size) {
        throw new InputError("invalid-combination", {
          place,
          cause: { en: `List ${quoted(id)} is combined twice.`, nl: `Lijst ${quoted(id)} is twee keer verbonden.` },
          remedy: { en: "Name it in one combination, once.", nl: "Noem haar in één combinatie, één keer." },
        });
      }
    }
    if (members.length >= 2) return;
    throw new InputError("invalid-combination", {
      place,
      cause: { en: "A combination needs two lists or more.", nl: "Een combinatie bestaat uit minstens twee lijsten." },
      remedy: { en: "Add the other lists, or leave it out.", nl: "Voeg de andere lijsten toe, of laat haar weg." },
    });
  });
}

/** Equal for two lists just when they have the same candidates in the same order. */
export function lineUpOf({ candidates }: Tally): string | undefined {
  return candidates && JSON.stringify(candidates.map(({ id }) => id));
}

/** H 11.1: lists with the same label must be identical, as far as their candidates are given. */
function checkSetLabels(tallies: readonly DistrictList[], place: string): void {
  const labelled = new Map<Id, { lineUp?: string; size?: number }>();
  for (const tally of tallies) {
    if (tally.set === undefined) continue;
    const own = { lineUp: lineUpOf(tally), size: tally.candidates?.length ?? tally.candidateCount };
    const { lineUp = own.lineUp, size = own.size } = labelled.get(tally.set) ?? {};
    if ((own.lineUp ?? lineUp) !== lineUp || (own.size ?? size) !== size) {
      throw unequalSet(place, tally.set, tally.district);
    }
    labelled.set(tally.set, { lineUp, size });
  }
}

function unequalSet(place: string, label: Id, district: Id): InputError {
  return new InputError("invalid-set", {
    place,
    cause: {
      en: `District ${quoted(district)} has other candidates than the rest of set ${quoted(label)}.`,
      nl: `Kieskring ${quoted(district)} heeft andere kandidaten dan de rest van stel ${quoted(label)}.`,
    },
    remedy: {
      en: "The lists of a set are identical (H 11): correct the candidates or the label.",
      nl: "De lijsten van een stel zijn gelijkluidend (H 11): verbeter de kandidaten of het label.",
    },
  });
}
