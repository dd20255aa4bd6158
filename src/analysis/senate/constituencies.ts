/* Which province or college each result is, and what a vote from there counts for (U 2). */

import type { Case, District } from "../../model/election/types.ts";
import { voteValue } from "../../model/election/vote-values.ts";
import { InputError, within } from "../../model/errors.ts";
import { info, type Notice } from "../../model/notices.ts";
import {
  type Constituency,
  constituencyKey,
  LATEST_VOTE_VALUES,
  PROVINCES,
  publishedVoteValues,
  requireFitting,
} from "../../model/rules/published-vote-values.ts";
import { inBoth, inLanguage, joinNames, type Phrase, quoted } from "../../model/text/language.ts";
import { wordsOf } from "../../model/text/names.ts";
import type { SenatePlan } from "./types.ts";

export type ProvincialResult = Case & { origin?: Phrase | string };

export interface Placed {
  readonly name: string;
  readonly result: ProvincialResult;
}

export function placeOf({ origin, id, election }: ProvincialResult): Phrase | string {
  return origin ?? id ?? election.name ?? { en: "an election without a name", nl: "een verkiezing zonder naam" };
}

/** The names that stand in the text as whole words. */
function namesIn(text: string, known: ReadonlyMap<string, string>): string[] {
  const words = wordsOf(text.slice(0, 300));
  const keys = words.flatMap((_, at) =>
    [1, 2, 3, 4].map((length) => constituencyKey(words.slice(at, at + length).join(" "))),
  );
  return [...new Set(keys.flatMap((key) => known.get(key) ?? []))];
}

/** Where the name of the province may stand, in the order in which they count. */
function labelsOf({ id = "", election, origin = "" }: ProvincialResult): string[] {
  return [election.name ?? "", id, inLanguage(origin, "en").split(/[/\\]/).at(-1) ?? ""];
}

function constituencyOf(result: ProvincialResult, known: ReadonlyMap<string, string>): string {
  const { election } = result;
  if (election.body !== "provinciale-staten" && election.body !== "kiescollege") {
    throw invalidSenate(
      {
        en: `This is an election of the body ${quoted(election.body)}.`,
        nl: `Dit is een verkiezing van het orgaan ${quoted(election.body)}.`,
      },
      {
        en: "Give the results of provinciale-staten, and of any kiescollege.",
        nl: "Geef de uitslagen van provinciale-staten, en eventueel van een kiescollege.",
      },
    );
  }
  const [name, other] =
    labelsOf(result)
      .map((text) => namesIn(text, known))
      .find((names) => names.length > 0) ?? [];
  if (name && !other) return name;
  throw invalidSenate(
    {
      en: "Its name does not tell which one province or college this is.",
      nl: "Uit de naam blijkt niet welke provincie of welk kiescollege dit is.",
    },
    {
      en: "Put that in the name of the election, or of its file.",
      nl: "Zet dat in de naam van de verkiezing, of van het bestand.",
    },
  );
}

/** The results in the order of the provinces, each once, and the provinces that are missing. */
export function place(results: readonly ProvincialResult[], plan: SenatePlan): { placed: Placed[]; missing: string[] } {
  // A figure may bring in a college that is not known here, if there is a result for it.
  const colleges = results.filter(({ election }) => election.body === "kiescollege").flatMap(labelsOf);
  const added = Object.keys({ ...plan.voteValues, ...plan.populations }).filter((name) =>
    colleges.some((label) => namesIn(label, new Map([[constituencyKey(name), name]])).length > 0),
  );
  const names = [...LATEST_VOTE_VALUES.constituencies.map(({ name }) => name), ...added];
  const known = new Map<string, string>();
  for (const name of names) if (!known.has(constituencyKey(name))) known.set(constituencyKey(name), name);
  const districts = [...known.values()].map((id) => ({ id }));
  for (const figures of [plan.voteValues, plan.populations]) requireFitting(figures ?? {}, districts);
  const found = new Map<string, Placed>();
  for (const result of results) {
    within(placeOf(result), () => {
      const name = constituencyOf(result, known);
      if (found.has(name)) throw twice(name);
      found.set(name, { name, result });
    });
  }
  const missing = PROVINCES.filter((name) => !found.has(name));
  if (missing.length > 0 && (!plan.provisional || found.size === 0)) throw provincesMissing(missing);
  const placed = [...known.values()].flatMap((name) => found.get(name) ?? []);
  return { placed, missing };
}

function twice(name: string): InputError {
  return invalidSenate(
    { en: `This is a second result for ${name}.`, nl: `Dit is een tweede uitslag voor ${name}.` },
    { en: "Give each province once, for one year.", nl: "Geef elke provincie één keer op, voor één jaar." },
  );
}

function provincesMissing(names: readonly string[]): InputError {
  return new InputError("missing-province", {
    cause: {
      en: `There is no result for ${joinNames(names, "en")}.`,
      nl: `Er is geen uitslag van ${joinNames(names, "nl")}.`,
    },
    remedy: {
      en: "Give all twelve provinces, or ask for a provisional count.",
      nl: "Geef alle twaalf provincies op, of vraag een voorlopige telling.",
    },
    settings: ["provisional"],
  });
}

type Basis = "given" | "population" | "published" | "recalled";

function figureFor(name: string, figures: Readonly<Record<string, number>> = {}): number | undefined {
  return Object.entries(figures).find(([other]) => constituencyKey(other) === constituencyKey(name))?.[1];
}

function valueFor({ name, result }: Placed, date: string | undefined, plan: SenatePlan): [number, Basis] {
  const { seats } = result.election;
  const isIt = (one: Constituency): boolean => one.name === name;
  const [given, population] = [figureFor(name, plan.voteValues), figureFor(name, plan.populations)];
  const latest = LATEST_VOTE_VALUES.constituencies.find(isIt);
  if (given !== undefined) return [given, "given"];
  // U 2.1 does not give the value of the college abroad, which is why it has no population.
  const followsPopulation = !latest || latest.population !== undefined;
  if (population !== undefined && followsPopulation) return [voteValue(population, seats), "population"];
  const published = publishedVoteValues(date)?.constituencies.find(isIt);
  if (published && population === undefined)
    return [published.voteValue, published.isRecalled ? "recalled" : "published"];
  throw new InputError("missing-vote-values", {
    cause:
      population === undefined
        ? {
            en: `The vote value of ${name} is not known for ${date?.slice(0, 4) ?? "an election without a date"} (U 2).`,
            nl: `De stemwaarde van ${name} is niet bekend voor ${date?.slice(0, 4) ?? "een verkiezing zonder datum"} (U 2).`,
          }
        : {
            en: "The vote value of the college abroad does not follow from a population.",
            nl: "De stemwaarde van het kiescollege niet-ingezetenen volgt niet uit een inwonertal.",
          },
    ...(followsPopulation
      ? {
          remedy: { en: "Give its population or its vote value.", nl: "Geef het inwonertal of de stemwaarde op." },
          settings: ["populations", "voteValues"],
        }
      : { remedy: { en: "Give its vote value.", nl: "Geef de stemwaarde op." }, settings: ["voteValues"] }),
  });
}

const BASES: Readonly<Record<Basis, Phrase>> = {
  given: { en: "as you gave them", nl: "zoals opgegeven" },
  population: { en: "from the populations that you gave (U 2)", nl: "uit de opgegeven inwonertallen (U 2)" },
  published: { en: "as published", nl: "zoals gepubliceerd" },
  recalled: {
    en: "model-recalled, and borne out only by the published total of all votes",
    nl: "uit het geheugen van een taalmodel, en alleen bevestigd door het gepubliceerde totaal",
  },
};

export function districtsOf(
  placed: readonly Placed[],
  date: string | undefined,
  plan: SenatePlan,
): [District[], Notice[]] {
  const valued = placed.map((one) => ({ ...one, value: valueFor(one, date, plan) }));
  const notices = (Object.keys(BASES) as Basis[]).flatMap((basis): Notice[] => {
    const names = valued.filter(({ value }) => value[1] === basis).map(({ name }) => name);
    if (names.length === 0) return [];
    const which = inBoth((language) =>
      names.length < placed.length ? ` ${{ en: "of", nl: "van" }[language]} ${joinNames(names, language)}` : "",
    );
    const text = {
      en: `The vote values${which.en} are ${BASES[basis].en}.`,
      nl: `De stemwaarden${which.nl} zijn ${BASES[basis].nl}.`,
    };
    return [info(`vote-values-${basis}`, text)];
  });
  return [valued.map(({ name, value }) => ({ id: name, name, voteValue: value[0] })), notices];
}

export function invalidSenate(cause: Phrase, remedy: Phrase): InputError {
  return new InputError("invalid-senate", { cause, remedy });
}
