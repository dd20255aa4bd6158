import { InputError } from "../../../model/errors.ts";
import type { Phrase } from "../../../model/text/language.ts";

/** The method promises a first seat to more lists than there is room for. */
export function noSolution(cause: Phrase): InputError {
  return new InputError("no-solution", {
    cause: { en: `This method has no solution. ${cause.en}`, nl: `Deze methode heeft geen oplossing. ${cause.nl}` },
    remedy: {
      en: "Set a threshold, add seats or take another method.",
      nl: "Stel een kiesdrempel in, voeg zetels toe of neem een andere methode.",
    },
  });
}

export function isNoSolution(error: unknown): boolean {
  return error instanceof InputError && ["no-solution", "no-known-rule"].includes(error.code);
}
