import { InputError } from "../../model/errors.ts";
import type { Phrase } from "../../model/text/language.ts";

export function invalidSenate(cause: Phrase, remedy: Phrase): InputError {
  return new InputError("invalid-senate", { cause, remedy });
}
