import { ownValue } from "../model/collections.ts";
import { candidateName } from "../model/election/names.ts";
import type { Election, Id } from "../model/election/types.ts";
import type { Phrase } from "../model/text/language.ts";
import { describeSeats } from "../model/text/numbers.ts";
import type { Outcome } from "../model/trace/types.ts";

/** Ways in which outcomes can differ for one list. */
function aspectsOf(election: Election, list: Id): ((outcome: Outcome) => Phrase[])[] {
  const person = (id: Id, en: string, nl: string): Phrase => ({
    en: `${candidateName(election, list, id, "en")} ${en}`,
    nl: `${candidateName(election, list, id, "nl")} ${nl}`,
  });
  const inDistrict = ([set, seats]: [Id, number]): Phrase => ({
    en: `${describeSeats(seats).en} in district ${set}`,
    nl: `${describeSeats(seats).nl} in kieskring ${set}`,
  });
  return [
    ({ seats }) => [describeSeats(seats[list] ?? 0)],
    ({ elected }) => ownValue(elected, list)?.map((id) => person(id, "is elected", "is gekozen")) ?? [],
    ({ groupSeats }) => Object.entries(ownValue(groupSeats, list) ?? {}).map(inDistrict),
    ({ electedIn }) =>
      Object.entries(ownValue(electedIn, list) ?? {}).map(([id, set]) =>
        person(id, `in district ${set}`, `in kieskring ${set}`),
      ),
    ({ ranking }) =>
      ownValue(ranking, list)?.map((id, place) => person(id, `ranks ${place + 1}`, `op plaats ${place + 1}`)) ?? [],
  ];
}

/** For each outcome: what sets it apart, for one list. A later aspect only parts those that still look alike. */
export function differencesFor(election: Election, list: Id, outcomes: readonly Outcome[]): Phrase[][] {
  let told: Phrase[][] = outcomes.map(() => []);
  for (const aspect of aspectsOf(election, list)) {
    const rows = outcomes.map((outcome, index) => {
      const [before = [], facts] = [told[index], aspect(outcome)];
      return { before, facts, looks: JSON.stringify(before), holds: new Set(facts.map(({ en }) => en)) };
    });
    told = rows.map(({ before, facts, looks }) => [
      ...before,
      ...facts.filter(({ en }) => rows.some((other) => other.looks === looks && !other.holds.has(en))),
    ]);
  }
  return told;
}
