import type { Problem } from "../model/errors.ts";
import {
  capitalised,
  inBoth,
  joinNames,
  type Language,
  type Phrase,
  quoted,
  spacedArticle,
} from "../model/text/language.ts";
import { formatMixed } from "../model/text/numbers.ts";
import { asClaim, type Difference, isClaim } from "./compare.ts";
import type { Ratio } from "./exact.ts";
import type { Finding } from "./types.ts";

/* All that the audit can say. There is no law in this file. */

/** How people know the party, set or candidate with this id. */
export type Namer = (id: string, language: Language) => string;

interface Fault {
  code: string;
  say: (name: Namer) => Phrase;
  /** Said instead of a poll, whose votes only stand in for its shares. */
  withoutVotes?: Fault;
}

export type Refute = (fault: Fault) => never;

export type Place = Pick<Finding, "path" | "step" | "article">;

export function finding({ code, say }: Fault, place: Place, name: Namer = quoted): Finding {
  const text = say(name);
  return { code, ...place, message: text.en, text };
}

/** Ends the audit at the first thing that is wrong. */
export class Refutation {
  readonly fault: Fault;
  readonly place: Place;

  constructor(fault: Fault, place: Place) {
    this.fault = fault;
    this.place = place;
  }
}

function fault(code: string, en: string, nl: string): Fault {
  return { code, say: () => ({ en, nl }) };
}

/** Shows a value inside a message. It may be anything, and of any size. */
type Show = (value: unknown) => string;

/** A fault whose text holds ids, or values that may be ids. */
function naming(code: string, words: Record<Language, (show: Show) => string>): Fault {
  const say = (name: Namer): Phrase =>
    inBoth((language) => capitalised(words[language]((value) => shown(value, language, name))));
  return { code, say };
}

function shown(value: unknown, language: Language, name: Namer): string {
  if (value === undefined) return { en: "nothing", nl: "niets" }[language];
  if (Array.isArray(value)) return "[…]";
  if (isClaim(value)) return typeof value.id === "string" ? `{${name(value.id, language)}, …}` : "{…}";
  return typeof value === "string" ? name(value, language) : String(value);
}

export function concerning({ code, text }: Finding, list: string): Fault {
  return naming(code, {
    en: (show) => `${text.en} This concerns ${show(list)}.`,
    nl: (show) => `${text.nl} Het gaat om ${show(list)}.`,
  });
}

export function differs(code: string, { path, claimed, expected }: Difference): Fault {
  const { say } = naming(code, {
    en: (show) => `It has ${show(claimed)} where ${show(expected)} is due.`,
    nl: (show) => `Er staat ${show(claimed)} waar ${show(expected)} hoort te staan.`,
  });
  // The audit reckons in BigInt only with votes and with what follows from them.
  const isVotes =
    typeof (asClaim(expected).numerator ?? expected) === "bigint" || /\.(votes|whole|precision)$/.test(path);
  const withoutVotes = isVotes
    ? fault(
        code,
        "This figure does not follow from the shares of the poll.",
        "Dit getal volgt niet uit de percentages van de peiling.",
      )
    : undefined;
  // Digits where a figure is due are no id.
  return { code, say: (name) => say(["number", "bigint"].includes(typeof expected) ? quoted : name), withoutVotes };
}

export function takesNoPart(claimed: unknown): Fault {
  return naming("wrong-winner", {
    en: (show) => `The step names ${show(claimed)}, which is not among those that take part.`,
    nl: (show) => `De stap noemt ${show(claimed)}, en die dingt hier niet mee.`,
  });
}

export function wrongNumber(claimed: number, expected: number): Fault {
  return fault(
    "wrong-winner",
    `The number of seats given here is ${claimed}, and should be ${expected}.`,
    `Het aantal hier toegewezen zetels is ${claimed}, en moet ${expected} zijn.`,
  );
}

export function beaten(winner: { id: string; figure: Ratio }, rival: { id: string; figure: Ratio }): Fault {
  const figureOf = ({ figure: { numerator, denominator } }: typeof winner, language: Language): string =>
    denominator === 0n
      ? "∞"
      : formatMixed({ numerator: String(numerator), denominator: String(denominator) }, language);
  const worded = (after: (who: typeof winner, language: Language) => string): Fault =>
    naming("wrong-winner", {
      en: (show) =>
        `A seat goes to ${show(winner.id)}${after(winner, "en")}, but ${show(rival.id)}${after(rival, "en")} comes first.`,
      nl: (show) =>
        `Een zetel gaat naar ${show(winner.id)}${after(winner, "nl")}, maar ${show(rival.id)}${after(rival, "nl")} gaat voor.`,
    });
  return { ...worded((who, language) => ` (${figureOf(who, language)})`), withoutVotes: worded(() => "") };
}

export function missingLot(tied: readonly string[]): Fault {
  const names = (show: Show): string[] => [...tied.slice(0, 5).map(show), ...(tied.length > 5 ? ["…"] : [])];
  return naming("missing-lot", {
    en: (show) => `${joinNames(names(show), "en")} are tied, and no lot decides between them.`,
    nl: (show) => `${joinNames(names(show), "nl")} staan gelijk, en er is niet tussen hen geloot.`,
  });
}

export function wrongStep(claimed: unknown, expected?: string): Fault {
  if (claimed === "lot") {
    return fault(
      "needless-lot",
      "A lot is drawn, but no tie needs one.",
      "Er wordt geloot, maar dat is hier niet nodig.",
    );
  }
  return differs("wrong-step", { path: "", claimed, expected });
}

export function unrecordedLot(article: string): Fault {
  return fault(
    "unrecorded-lot",
    `The election records no lot under ${spacedArticle(article)} that settles this tie.`,
    `De verkiezing vermeldt geen loting volgens ${spacedArticle(article)} die hier beslist.`,
  );
}

export const DECISIVE_LOT: Fault = fault(
  "missing-lot",
  "Nobody drew this lot, but another draw gives another result.",
  "Er is niet geloot, maar een andere loting geeft een andere uitslag.",
);

export const MALFORMED_ELECTION: Fault = fault(
  "invalid-election",
  "An election cannot have this value, or lacks a field here.",
  "Een verkiezing kan deze waarde niet hebben, of mist hier een veld.",
);

export const INCONSISTENT_ELECTION: Fault = fault(
  "invalid-election",
  "This cannot be counted: an id is unknown or used twice, or a figure is missing or does not fit.",
  "Dit is niet te tellen: een id is onbekend of dubbel gebruikt, of een getal ontbreekt of klopt niet.",
);

export const MALFORMED_RULE: Fault = fault(
  "invalid-rules",
  "This rule cannot have this value.",
  "Deze regel kan deze waarde niet hebben.",
);

export const UNDECLARED_CHANGE: Fault = fault(
  "undeclared-change",
  "This is not the law for this body and date, and the trace does not say that it was changed.",
  "Dit is niet de wet voor dit orgaan op deze datum, en het rekenspoor meldt niet dat de regel is gewijzigd.",
);

export const STRAY_FIELD: Fault = fault(
  "unknown-field",
  "This field does not belong here, so nothing proves what it says.",
  "Dit veld hoort hier niet, dus wat erin staat is niet bewezen.",
);

export const DERIVED_ABROAD: Fault = fault(
  "invalid-election",
  "The vote value of the college of voters abroad must be stated: it does not follow from a population (Ua 4).",
  "De stemwaarde van het kiescollege niet-ingezetenen moet vermeld zijn: zij volgt niet uit een inwonertal (Ua 4).",
);

export const UNWEIGHTED: Fault = fault(
  "unweighted-votes",
  "These votes were counted as cast: they are not given per province, or their province has no vote value. Count again with both.",
  "Deze stemmen zijn ongewogen geteld: zij zijn niet per provincie gegeven, of hun provincie heeft geen stemwaarde. Bereken de uitslag opnieuw met beide.",
);

export const UNPROVED_WEIGHTING: Fault = fault(
  "unproved-weighting",
  "No province has a vote value, so nothing proves that these votes were weighted. If they were not, the seats may be wrong. Count again with the vote values.",
  "Geen provincie heeft een stemwaarde, dus niets bewijst dat deze stemmen gewogen zijn. Zijn zij dat niet, dan kunnen de zetels onjuist zijn. Bereken de uitslag opnieuw met de stemwaarden.",
);

export const NO_KNOWN_RULE: Fault = fault(
  "no-known-rule",
  "The rules of 1918 to 1933 are a reconstruction, and none is known for this point in the count.",
  "De regels van 1918 tot en met 1933 zijn een reconstructie, en voor dit punt in de berekening is geen regel bekend.",
);

export const SUPERSEDED: Fault = fault(
  "superseded-result",
  "The trace reads the law as version 0.1 or 0.2 did, and the corrected reading does not give this result. Count the votes again.",
  "Het rekenspoor leest de wet zoals versie 0.1 of 0.2 deed, en de verbeterde lezing geeft deze uitslag niet. Bereken de uitslag opnieuw.",
);

export const NO_DIGEST: Fault = fault(
  "no-digest",
  "There is no digest: this value has no canonical form. It is a number out of range, or is nested too deeply.",
  "Er is geen controlegetal: deze waarde heeft geen canonieke vorm. Het is een getal buiten het bereik, of zij is te diep genest.",
);

export const SIMULATED_LOT: Fault = fault(
  "simulated-lot",
  "The tie is real, but the lot was simulated: a real draw may fall otherwise.",
  "De stand is echt gelijk, maar de loting is gesimuleerd: een echte loting kan anders uitvallen.",
);

export const UNPROVED_INDIFFERENCE: Fault = fault(
  "unproved-indifference",
  "The tie is real. That every draw gives this same result was not checked.",
  "De stand is echt gelijk. Dat elke loting deze uitslag geeft, is niet nagegaan.",
);

export const UNPROVED_MINIMAX: Fault = fault(
  "unproved-method",
  "The seats stay within quota and follow the order of the votes. That no other rounding is better was not checked.",
  "De zetels blijven binnen het quotum en volgen de stemmen. Dat geen andere afronding beter is, is niet nagegaan.",
);

export const NOT_ADMISSIBLE: Fault = fault(
  "wrong-winner",
  "A party is outside its quota, or has fewer seats than one with fewer votes.",
  "Een partij valt buiten haar quotum, of heeft minder zetels dan een partij met minder stemmen.",
);

export function drawnInVain(id: string): Fault {
  return naming("wrong-winner", {
    en: (show) => `${show(id)} won a lot, but not the seat.`,
    nl: (show) => `${show(id)} won de loting, maar niet de zetel.`,
  });
}

export function outOfRange(seats: number, isNearby: boolean): Fault {
  return fault(
    "wrong-result",
    `The range leaves out ${seats}, the number of seats that ${isNearby ? "shares which round to the same figures can give" : "the steps give"}.`,
    `De marge sluit ${seats} uit, het aantal zetels dat ${isNearby ? "percentages met dezelfde afronding kunnen geven" : "uit de stappen volgt"}.`,
  );
}

export const NOT_A_RESULT: Problem = {
  cause: {
    en: "This is no saved result: it has no trace.",
    nl: "Dit is geen opgeslagen uitslag: het rekenspoor ontbreekt.",
  },
  remedy: {
    en: "Give a result that kieswet saved as JSON, or its trace.",
    nl: "Geef een uitslag die kieswet als JSON heeft opgeslagen, of het rekenspoor daarvan.",
  },
};

export const UNKNOWN_VERSION: Problem = {
  cause: { en: "This trace has a later format version.", nl: "Dit rekenspoor heeft een latere formaatversie." },
  remedy: { en: "Use a newer release of kieswet.", nl: "Gebruik een nieuwere versie van kieswet." },
};

export const UNPROVED_TRIAL: Fault = fault(
  "unproved-method",
  "The trial under a named method was not checked: who wins a seat alone is taken on trust.",
  "De proefverdeling volgens een andere methode is niet nagegaan: wie zelfstandig een zetel haalt is aangenomen.",
);
