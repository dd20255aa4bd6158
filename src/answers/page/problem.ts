/* The page's own remedies: where the command names a flag, the page names a field. */
import { ownValue } from "../../model/collections.ts";
import { KieswetError } from "../../model/errors.ts";
import { inBoth, inLanguage, type Language, type Phrase } from "../../model/text/language.ts";
import { Voice } from "../../report/voice.ts";
import { FIELDS } from "./input.ts";

/** A setting that the page does not offer for the real election is not mentioned. */
function fieldsFor(settings: readonly string[]): Phrase | string {
  const fields = settings.flatMap(
    (setting) => (setting !== "preferenceThreshold" && ownValue<Phrase>(FIELDS, setting)) || [],
  );
  if (fields.length === 0) return "";
  return {
    en: `Use ${fields.map(({ en }) => `“${en}”`).join(" or ")}.`,
    nl: `Gebruik ${fields.map(({ nl }) => `‘${nl}’`).join(" of ")}.`,
  };
}

export const VOICES: Readonly<Record<Language, Voice>> = {
  en: new Voice("en", fieldsFor),
  nl: new Voice("nl", fieldsFor),
};

/** A place such as "votes.csv, election.seats" ends in a setting, which the reader knows as a field. */
function withFieldName(place: string, language: Language): string {
  return place.replace(
    /(?<=^|, )(?:election\.)?(\w+)$/,
    (all, setting) => ownValue<Phrase>(FIELDS, setting)?.[language] ?? all,
  );
}

export function describeError(error: unknown): Phrase {
  if (error instanceof KieswetError) {
    const { place, cause, remedy, settings } = error.problem;
    return inBoth((language) => {
      const where = place ? `${withFieldName(inLanguage(place, language), language)}: ` : "";
      return VOICES[language].advise(`${where}${cause[language]} ${remedy[language]}`, settings);
    });
  }
  return {
    en: `kieswet itself failed (${error}). Please report this, with the input.`,
    nl: `Er ging iets mis in kieswet zelf (${error}). Meld dit alstublieft, met de invoer.`,
  };
}
