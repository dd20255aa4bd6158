import type { Problem } from "../election/errors.ts";
import { joinNames, type Language, type Phrase, quoted, spacedArticle } from "../text/language.ts";
import { formatMixed } from "../text/numbers.ts";
import { type Difference, isClaim } from "./compare.ts";
import type { Ratio } from "./exact.ts";
import type { Finding } from "./types.ts";

/* All that the audit can say. There is no law in this file. */

export interface Fault {
  code: string;
  text: Phrase;
}

export type Refute = (fault: Fault) => never;

export type Place = Pick<Finding, "path" | "step" | "article">;

export function finding({ code, text }: Fault, place: Place): Finding {
  return { code, ...place, message: text.en, text };
}

/** Ends the audit at the first thing that is wrong. */
export class Refutation {
  readonly finding: Finding;

  constructor(fault: Fault, place: Place) {
    this.finding = finding(fault, place);
  }
}

function fault(code: string, en: string, nl: string): Fault {
  return { code, text: { en, nl } };
}

/** A value inside a message. It may be anything, and of any size. */
function shown(value: unknown, language: Language): string {
  if (value === undefined) return { en: "nothing", nl: "niets" }[language];
  if (Array.isArray(value)) return "[…]";
  if (isClaim(value)) return typeof value.id === "string" ? `{${quoted(value.id)}, …}` : "{…}";
  return typeof value === "string" ? quoted(value) : String(value);
}

export function differs(code: string, { claimed, expected }: Omit<Difference, "path">): Fault {
  return fault(
    code,
    `It has ${shown(claimed, "en")} where ${shown(expected, "en")} is due.`,
    `Er staat ${shown(claimed, "nl")} waar ${shown(expected, "nl")} hoort te staan.`,
  );
}

export function takesNoPart(claimed: unknown): Fault {
  return fault(
    "wrong-winner",
    `The step names ${shown(claimed, "en")}, which is not among those that take part.`,
    `De stap noemt ${shown(claimed, "nl")}, en die dingt hier niet mee.`,
  );
}

export function wrongNumber(claimed: number, expected: number): Fault {
  return fault(
    "wrong-winner",
    `The number of seats given here is ${claimed}, and should be ${expected}.`,
    `Het aantal hier toegewezen zetels is ${claimed}, en moet ${expected} zijn.`,
  );
}

export function beaten(winner: { id: string; figure: Ratio }, rival: { id: string; figure: Ratio }): Fault {
  const withFigure = ({ id, figure: { numerator, denominator } }: typeof winner, language: Language): string => {
    const fraction = { numerator: String(numerator), denominator: String(denominator) };
    return `${quoted(id)} (${denominator === 0n ? "∞" : formatMixed(fraction, language)})`;
  };
  return fault(
    "wrong-winner",
    `A seat goes to ${withFigure(winner, "en")}, but ${withFigure(rival, "en")} comes first.`,
    `Een zetel gaat naar ${withFigure(winner, "nl")}, maar ${withFigure(rival, "nl")} gaat voor.`,
  );
}

export function missingLot(tied: readonly string[]): Fault {
  const names = [...tied.slice(0, 5).map(quoted), ...(tied.length > 5 ? ["…"] : [])];
  return fault(
    "missing-lot",
    `${joinNames(names, "en")} are tied, and no lot decides between them.`,
    `${joinNames(names, "nl")} staan gelijk, en er is niet tussen hen geloot.`,
  );
}

export function wrongStep(claimed: unknown, expected?: string): Fault {
  if (claimed === "lot") {
    return fault(
      "needless-lot",
      "A lot is drawn, but no tie needs one.",
      "Er wordt geloot, maar dat is hier niet nodig.",
    );
  }
  return differs("wrong-step", { claimed, expected });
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

export const NO_KNOWN_RULE: Fault = fault(
  "no-known-rule",
  "The rules of 1918 to 1933 are a reconstruction, and none is known for this point in the count.",
  "De regels van 1918 tot en met 1933 zijn een reconstructie, en voor dit punt in de berekening is geen regel bekend.",
);

export const SUPERSEDED: Fault = fault(
  "superseded-result",
  "The trace reads the law as version 0.1 did, and the corrected reading does not give this result. Count the votes again.",
  "Het rekenspoor leest de wet zoals versie 0.1 deed, en de verbeterde lezing geeft deze uitslag niet. Bereken de uitslag opnieuw.",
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
  return fault(
    "wrong-winner",
    `${quoted(id)} won a lot, but not the seat.`,
    `${quoted(id)} won de loting, maar niet de zetel.`,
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
