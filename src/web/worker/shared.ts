/* An election of the reader's own, inside the address. */
import { InputError } from "../../election/errors.ts";
import type { Case } from "../../election/types.ts";
import { validateCase } from "../../engine/validate.ts";
import { PAGE_LIMITS } from "../limits.ts";
import { pack, unpack } from "../state/packing.ts";

/** Undefined if it is too large. */
export function packSubject({ id, election, official, source, note }: Case): string | undefined {
  const text = JSON.stringify({ id, election, official, source, note });
  // A character takes up to three bytes.
  if (3 * text.length > PAGE_LIMITS.unpacked) return undefined;
  const packed = pack(text);
  return packed.length > PAGE_LIMITS.packed ? undefined : packed;
}

export function unpackSubject({ data }: { data: string }): Case {
  return validateCase(parse(data));
}

function parse(data: string): unknown {
  try {
    return JSON.parse(unpack(data, PAGE_LIMITS.unpacked));
  } catch {
    throw new InputError("damaged-address", {
      cause: {
        en: "The election in this address is damaged or cut short.",
        nl: "De verkiezing in dit adres is beschadigd of afgebroken.",
      },
      remedy: { en: "Copy the whole address again.", nl: "Kopieer het hele adres opnieuw." },
    });
  }
}
