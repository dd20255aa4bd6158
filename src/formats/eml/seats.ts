import type { Body } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import type { Notice } from "../../model/notices.ts";
import { info } from "../../model/notices.ts";
import { seatsFixedByLaw } from "../../model/rules/bodies.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import { checkSize, unlessCorrected } from "../supplied.ts";
import type { Dossier } from "./dossier.ts";

interface Size {
  seats: number;
  /** It is only the number of members in the result. */
  isFromResult: boolean;
}

/** The number of seats from the first that gives it: the 110a, the law, the 520, the user. A notice says which. */
export function seatsOf(dossier: Dossier, body: Body, given: number | undefined, notices: Notice[]): Size | undefined {
  const { definition, result, election } = dossier;
  const members = result && sumOf(result.rolls, ({ seats, people }) => seats ?? people.length);
  const inResult = {
    en: `the members in ${result?.file.name} (EML 520)`,
    nl: `de leden in ${result?.file.name} (EML 520)`,
  };
  const sources: [number | undefined, Phrase][] = [
    [definition?.seats, inBoth(() => `${definition?.file.name} (EML 110a)`)],
    [
      seatsFixedByLaw(body, election.date),
      { en: "the law (Grondwet, article 51)", nl: "de wet (artikel 51 van de Grondwet)" },
    ],
    [unlessCorrected(members, given, body, election.date), inResult],
    [given, { en: "your own setting", nl: "uw eigen opgave" }],
  ];
  const [seats, from] = sources.find(([count]) => count) ?? [];
  if (!seats || !from) return undefined;
  notices.push(
    info("seats-source", {
      en: `The number of seats, ${seats}, comes from ${from.en}.`,
      nl: `Het aantal zetels, ${seats}, volgt uit ${from.nl}.`,
    }),
  );
  notices.push(...checkSize(seats, body, election.date));
  return { seats, isFromResult: from === inResult };
}

export function noSeats(): InputError {
  return new InputError("missing-seats", {
    cause: { en: "A count does not state the number of seats.", nl: "Een telling noemt het aantal zetels niet." },
    remedy: {
      en: "Add the Verkiezingsdefinitie (EML 110a) or the Resultaat (EML 520), or give the number.",
      nl: "Voeg de Verkiezingsdefinitie (EML 110a) of het Resultaat (EML 520) toe, of geef het aantal op.",
    },
    settings: ["seats"],
  });
}
