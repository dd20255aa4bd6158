import { checkBodiesAgree, type Options, rivalSetups, setUp } from "../../law/index.ts";
import { listName } from "../../model/election/names.ts";
import { isFields } from "../../model/election/shape.ts";
import type { Election } from "../../model/election/types.ts";
import type { Rules } from "../../model/rules/types.ts";
import { inBoth, type Phrase, quoted } from "../../model/text/language.ts";
import { electorMargins } from "../senate/elector-margins.ts";
import { Electorate } from "../senate/electors.ts";
import { settledResults } from "../settled-results.ts";
import { closestTransfer } from "./closest.ts";
import { Counter } from "./counter.ts";
import { type Lines, type ListToday, linesFrom } from "./lines.ts";
import { preferenceMargins } from "./preference.ts";
import { recount } from "./recount/recount.ts";
import { fewestMoved } from "./search.ts";
import { checkSupported } from "./supported.ts";
import type { Margins, Unexplained } from "./types.ts";

/** With `surplus` or `missing`, the answer has a `recount`. */
export interface MarginOptions extends Options, Partial<Unexplained> {}

/** The fewest votes that would have changed the seats. Today's seats are those of `allocate`, lots included. */
export function margins(election: Election, asked: MarginOptions = {}): Margins {
  const { surplus, missing, ...rest } = { ...asked };
  const options = isFields(asked as unknown) ? rest : asked;
  const setup = setUp(election, options);
  const { rules, changes, slates } = setup;
  checkSupported(setup);
  checkBodiesAgree(rivalSetups(setup, options), (rival) => factsOf(margins(rival.election, options), election));
  const results = settledResults(election, options);
  const [today] = results;
  const votes = slates.map((slate) => slate.votes);
  const lines = linesFrom(new Counter(election, options), votes, rules.seats);
  const lists = slates.map(({ id, candidateCount }, position) => {
    const list = { id, position, candidateCount, seats: today.seats[id] ?? 0 };
    return { ...list, gain: votesToGain(list, lines, rules), lose: votesToLose(list, lines) };
  });
  const preference = preferenceMargins(setup, results);
  const electorate = Electorate.of(election, options, today.seats);
  const isAsked = surplus !== undefined || missing !== undefined;
  return {
    seats: today.seats,
    lists: Object.fromEntries(lists.map(({ id, gain, lose }) => [id, { gain, lose }])),
    closest: closestTransfer(lists, lines),
    ...(preference && { preference }),
    ...(isAsked && { recount: recount(election, { surplus: surplus ?? 0, missing: missing ?? 0 }, options) }),
    ...(electorate && { electors: electorMargins(electorate) }),
    changes,
    warnings: today.warnings,
  };
}

/** What an assumed body may not decide. The transfers follow from the same rules as these figures. */
function factsOf({ lists, closest, preference }: Margins, election: Election): Phrase[] {
  const perList = Object.entries(lists).map(([id, { gain, lose }]) =>
    inBoth((language) => {
      const what = { en: "votes to gain or lose a seat for", nl: "stemmen voor een zetel meer of minder voor" };
      return `${what[language]} ${quoted(listName(election, id, language))} = ${gain ?? "-"} / ${lose ?? "-"}`;
    }),
  );
  const [moved, needed] = [closest?.votes ?? "-", preference?.needed ?? "-"];
  return [
    ...perList,
    { en: `closest transfer = ${moved}`, nl: `kleinste verschuiving = ${moved}` },
    { en: `preference threshold = ${needed}`, nl: `voorkeurdrempel = ${needed}` },
  ];
}

function votesToGain({ position, seats, candidateCount }: ListToday, lines: Lines, rules: Rules): number | null {
  if (seats === rules.seats || (seats === candidateCount && rules.exhaustion !== "ignore")) return null;
  return fewestMoved(lines.adding(position), (after) => (after[position] ?? 0) > seats);
}

function votesToLose({ position, seats }: ListToday, lines: Lines): number | null {
  if (seats === 0) return null;
  return fewestMoved(lines.taking(position), (after) => (after[position] ?? 0) < seats);
}
