import { KieswetError } from "../../election/errors.ts";
import type { Phrase } from "../../text/language.ts";
import { inBoth } from "../../text/language.ts";
import { FLAG_FIELDS } from "../phrases.ts";

/** Where a message names a flag of the command line, adds which field stands for it. */
export function withFields(message: Phrase): Phrase {
  return Object.entries(FLAG_FIELDS)
    .filter(([flag]) => message.en.includes(`--${flag}`))
    .reduce(
      ({ en, nl }, [flag, field]) => ({
        en: `${en} Here, --${flag} is the field “${field.en}”.`,
        nl: `${nl} Hier is --${flag} het veld ‘${field.nl}’.`,
      }),
      message,
    );
}

/** The message of the command line, in both languages. */
export function describeError(error: unknown): Phrase {
  if (error instanceof KieswetError) return withFields(inBoth((language) => error.describe(language)));
  return {
    en: `kieswet itself failed (${error}). Please report this, with the input.`,
    nl: `Er ging iets mis in kieswet zelf (${error}). Meld dit alstublieft, met de invoer.`,
  };
}
