import type { Heading, Identity } from "../../model/counts/statements.ts";
import { InputError } from "../../model/errors.ts";
import { joinNames, type Language, quoted } from "../../model/text/language.ts";
import { formatDay } from "../../model/text/numbers.ts";
import { USE_AS_PUBLISHED } from "../problems.ts";

/** "A, B and C", or the first ten and how many more. */
export function someOf(names: readonly string[], language: Language): string {
  const more = `${names.length - 10} ${{ en: "more", nl: "andere" }[language]}`;
  return joinNames(names.length > 11 ? [...names.slice(0, 10), more] : names, language);
}

export function fileNames(messages: readonly Heading[]): string[] {
  return [...new Set(messages.map(({ file }) => file.name))];
}

export function noCount(files: readonly string[], date: string | undefined): InputError {
  const day = date
    ? { en: ` for the election of ${formatDay(date, "en")}`, nl: ` voor de verkiezing van ${formatDay(date, "nl")}` }
    : { en: "", nl: "" };
  return new InputError("missing-count", {
    cause: {
      en: `The votes are missing${day.en}: there is no count in ${someOf(files, "en")}.`,
      nl: `De stemmen ontbreken${day.nl}: er staat geen telling in ${someOf(files, "nl")}.`,
    },
    remedy: {
      en: "Add the count (Telling or Totaaltelling, EML 510b or 510d) of that day.",
      nl: "Voeg de telling toe (Telling of Totaaltelling, EML 510b of 510d). Die moet van dezelfde dag zijn.",
    },
  });
}

export function partialCount(covered: readonly string[], isLocal: boolean): InputError {
  return new InputError("partial-count", {
    cause: {
      en: `The count is partial: it covers only ${someOf(covered, "en")}, and seats follow from all the votes.`,
      nl: `Dit is een deeltelling: ze omvat alleen ${someOf(covered, "nl")}, en zetels volgen uit alle stemmen.`,
    },
    remedy: isLocal
      ? {
          en: "Add the municipality's count (Telling, EML 510b).",
          nl: "Voeg de telling van de gemeente toe (EML 510b).",
        }
      : {
          en: "Add the count of the whole election (Totaaltelling, EML 510d).",
          nl: "Voeg de telling van de hele verkiezing toe (Totaaltelling, EML 510d).",
        },
    settings: ["provisional"],
  });
}

export function missingDistricts(names: readonly string[]): InputError {
  return new InputError("missing-district", {
    cause: {
      en: `The count is partial: district ${someOf(names, "en")} ${names.length > 1 ? "are" : "is"} missing.`,
      nl: `De telling is onvolledig: kieskring ${someOf(names, "nl")} ${names.length > 1 ? "ontbreken" : "ontbreekt"}.`,
    },
    remedy: {
      en: "Add the count of each district (EML 510c or osv4-3), or a Totaaltelling (EML 510d) that has them all.",
      nl: "Voeg de telling van elke kieskring toe (EML 510c of osv4-3), of een Totaaltelling (EML 510d) met alle kieskringen.",
    },
    settings: ["provisional"],
  });
}

export function unknownDistricts(covered: readonly string[]): InputError {
  return new InputError("partial-count", {
    cause: {
      en: `The count may be partial: it covers ${someOf(covered, "en")}, and no file says whether that is all.`,
      nl: `Dit kan een deeltelling zijn: ze omvat ${someOf(covered, "nl")}, en geen bestand zegt of dat alles is.`,
    },
    remedy: {
      en: "Add the Totaaltelling (EML 510d) or the Verkiezingsdefinitie (EML 110a).",
      nl: "Voeg de Totaaltelling (EML 510d) of de Verkiezingsdefinitie (EML 110a) toe.",
    },
    settings: ["provisional"],
  });
}

export function conflict(files: readonly string[]): InputError {
  return new InputError("conflicting-files", {
    cause: {
      en: `${someOf(files, "en")} are about the same part of the same election, but differ.`,
      nl: `${someOf(files, "nl")} gaan over hetzelfde deel van dezelfde verkiezing, maar verschillen.`,
    },
    remedy: {
      en: "Leave out the version that does not hold, or give each in a run of its own.",
      nl: "Laat de versie weg die niet geldt, of geef elke versie apart op.",
    },
  });
}

export function whichElection(files: readonly string[]): InputError {
  return new InputError("ambiguous-election", {
    cause: {
      en: `Several elections have this name, and nothing tells which is meant in ${someOf(files, "en")}.`,
      nl: `Meer verkiezingen hebben deze naam, en niets zegt welke is bedoeld in ${someOf(files, "nl")}.`,
    },
    remedy: {
      en: "Give the files of one election at a time.",
      nl: "Geef de bestanden van één verkiezing tegelijk op.",
    },
  });
}

export function unknownBody({ category, id }: Identity): InputError {
  return new InputError("unknown-body", {
    cause: {
      en: `The category ${quoted(category ?? id)} is not a body that is elected under the Kieswet.`,
      nl: `De categorie ${quoted(category ?? id)} is geen orgaan dat volgens de Kieswet wordt gekozen.`,
    },
    remedy: {
      en: "If it follows the rules of one that is, name that one.",
      nl: "Volgt het de regels van zo'n orgaan, noem dat dan.",
    },
    settings: ["body"],
  });
}

export function inNoDistrict(names: readonly string[]): InputError {
  return new InputError("invalid-eml", {
    cause: {
      en: `The count has votes of ${someOf(names, "en")} beside its districts, and nothing says on which lists they were cast.`,
      nl: `De telling bevat naast de kieskringen stemmen van ${someOf(names, "nl")}, en niets zegt op welke lijsten die zijn uitgebracht.`,
    },
    remedy: USE_AS_PUBLISHED,
  });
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
