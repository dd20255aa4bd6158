import { nameOfDrawn } from "../../model/election/names.ts";
import type { Election, RecordedLot } from "../../model/election/types.ts";
import { KieswetError, LimitError } from "../../model/errors.ts";
import type { Count } from "../../model/exact.ts";
import { binomial } from "../../model/exact.ts";
import type { Contender, Tie } from "../../model/lots/lots.ts";
import { recordOf } from "../../model/lots/recorded.ts";
import { inBoth, joinNames, type Language, type Phrase, spacedArticle } from "../../model/text/language.ts";
import { formatWhole } from "../../model/text/numbers.ts";
import type { Outcome } from "../../model/trace/types.ts";

/** The first tie that no recorded lot settles. */
export interface UnsettledTie {
  article: string;
  /** How many are drawn. */
  draws: Count;
  /** For each party in the tie: the lot to record if it is drawn. */
  among: RecordedLot[];
}

const MOST_NAMED: number = 12;

function nameOf(party: Contender, tie: Tie, election: Election, language: Language): string {
  const parts = party.members ?? [party];
  return parts.map((part) => nameOfDrawn(election, recordOf(tie, part))[language]).join(" + ");
}

function describeTie(tie: Tie, election: Election): Phrase {
  const { among, draws, article } = tie;
  const more = among.length - MOST_NAMED;
  const others = more > 0 ? [{ en: `${more} others`, nl: `${more} andere` }] : [];
  const who = inBoth((language) => {
    const names = among.slice(0, MOST_NAMED).map((party) => nameOf(party, tie, election, language));
    return joinNames([...names, ...others.map((rest) => rest[language])], language);
  });
  const ways = inBoth((language) => formatWhole(binomial(among.length, draws), language));
  const under = article === "reform" ? "" : ` (${spacedArticle(article)})`;
  const seats = draws === 1 ? { en: "seat", nl: "zetel" } : { en: `${draws} seats`, nl: `${draws} zetels` };
  const stake =
    article === "P9" || article === "P16"
      ? { en: "who gives up a seat", nl: "wie een zetel afstaat" }
      : { en: `who gets the ${seats.en}`, nl: `wie de ${seats.nl} krijgt` };
  return {
    en: `A lot is needed${under}: ${who.en} are tied. It decides ${stake.en}, and can fall in ${ways.en} ways.`,
    nl: `Er moet worden geloot${under}: ${who.nl} staan gelijk. Het lot beslist ${stake.nl}, en kan op ${ways.nl} manieren vallen.`,
  };
}

/** The result depends on a lot that is neither recorded nor simulated. */
export class LotNeededError extends KieswetError {
  override name: string = "LotNeededError";
  readonly tie: UnsettledTie;
  /** Every lawful result. Absent where there are too many, and from `prepare`. */
  readonly outcomes: Outcome[] | undefined;
  /** The seats of the lists, where the lot only decides who takes them. */
  readonly seats: Outcome["seats"] | undefined;

  constructor(tie: Tie, election: Election, outcomes?: Outcome[], seats?: Outcome["seats"]) {
    const among = tie.among.map((party) => recordOf(tie, party));
    super("lot-needed", {
      cause: describeTie(tie, election),
      remedy: {
        en: "Record who was drawn, or simulate the lot.",
        nl: "Leg vast wie is getrokken, of simuleer de loting.",
      },
      settings: ["lot", "seed"],
    });
    this.tie = { article: tie.article, draws: tie.draws, among };
    this.outcomes = outcomes;
    this.seats = seats;
  }
}

/** A tie must be named even where its outcomes are too many to follow. */
export function unlessTooMany<Value>(follow: () => Value): Value | undefined {
  try {
    return follow();
  } catch (error) {
    if (error instanceof LimitError && error.code === "too-many-outcomes") return undefined;
    throw error;
  }
}
