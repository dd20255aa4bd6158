import { InputError } from "../model/errors.ts";
import type { Phrase } from "../model/text/language.ts";

/** For a flag that could only be ignored. */
export function unusable(flag: string, cause: Phrase, remedy?: Phrase): InputError {
  return new InputError("invalid-options", {
    place: flag,
    cause,
    remedy: remedy ?? { en: "Leave it out.", nl: "Laat deze optie weg." },
  });
}

/** For an analysis that follows every way for a lot to fall. */
export function refuseLots({ seed, lot }: { seed?: string | undefined; lot?: string[] }): void {
  if (seed === undefined && lot === undefined) return;
  throw unusable(lot ? "--lot" : "--seed", {
    en: "Every way for a lot to fall is followed here, so none is drawn.",
    nl: "Hier wordt elke mogelijke uitkomst van een loting gevolgd, dus er wordt niet geloot.",
  });
}
