/* An EML 520 passes for a result, so none is written that rests on a guess or goes against its input. */
import { nameOfList } from "../../model/election/names.ts";
import { InputError } from "../../model/errors.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import type { Allocation } from "../../model/trace/types.ts";
import type { ReadCase } from "../source.ts";

const ONLY_REAL: Phrase = {
  en: "Only a real election can be written as EML 520.",
  nl: "Alleen een echte verkiezing is als EML 520 te schrijven.",
};

const AS_STATED: Phrase = {
  en: "EML 520 gives the election as it was held. Leave out that option, or correct the input.",
  nl: "EML 520 geeft de verkiezing zoals zij is gehouden. Laat die optie weg, of verbeter de invoer.",
};

function refuse(cause: Phrase, remedy: Phrase, settings?: string[]): never {
  throw new InputError("not-a-result", { cause, remedy, ...(settings && { settings }) });
}

/** `item` is the election as it was read, before any other number of seats. */
export function checkWritable({ trace, seats }: Allocation, item: ReadCase): void {
  const { election, changes, seed } = trace;
  const { lists, date = "", projection, provisional, hypothetical, possibleBodies } = election;
  if (election.seats !== item.election.seats) {
    const cause = {
      en: `You asked for ${election.seats} seats. The input has ${item.election.seats}.`,
      nl: `U vroeg om ${election.seats} zetels. De invoer heeft er ${item.election.seats}.`,
    };
    refuse(cause, AS_STATED);
  }
  const overridden = item.notices.find(({ code }) => code === "body-overridden" || code === "date-overridden");
  if (overridden) refuse(overridden.text, AS_STATED);
  if (projection || provisional || hypothetical || changes.length > 0 || seed !== undefined) {
    const cause = {
      en: "This is no result under the law of a full count.",
      nl: "Dit is geen uitslag volgens de wet van een volledige telling.",
    };
    refuse(cause, ONLY_REAL);
  }
  if (possibleBodies || item.evidence?.bodyAssumed) {
    const cause = {
      en: "EML names the body that was elected, and the input does not.",
      nl: "EML noemt het gekozen orgaan, en de invoer doet dat niet.",
    };
    refuse(cause, { en: "Give the body.", nl: "Geef het orgaan op." }, ["body"]);
  }
  if (date < "2000")
    refuse({ en: "EML needs a date, from 2000 on.", nl: "EML vraagt een datum, vanaf 2000." }, ONLY_REAL, ["date"]);
  // A list without a seat is not in the file.
  const unnumbered = lists.find(({ id, number }) => number === undefined && seats[id]);
  if (unnumbered) {
    const { en, nl } = inBoth((language) => nameOfList(unnumbered, language));
    const cause = {
      en: `EML names a list by its number on the ballot, and the input gives none for ${en}.`,
      nl: `EML noemt een lijst bij haar nummer op het stembiljet, en de invoer geeft dat niet voor ${nl}.`,
    };
    refuse(cause, {
      en: 'Use the count in EML, or convert the input to JSON and give each list its "number".',
      nl: 'Gebruik de telling in EML, of zet de invoer om naar JSON en geef elke lijst haar "number".',
    });
  }
}
