import { InputError } from "../../election/errors.ts";
import type { Phrase } from "../../text/language.ts";

export function invalidSenate(cause: Phrase, remedy: Phrase): InputError {
  return new InputError("invalid-senate", { cause, remedy });
}
