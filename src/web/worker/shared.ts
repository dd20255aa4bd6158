/* An election of the reader's own, inside the address. */

import { findSameElection } from "../../analysis/verify/same-election.ts";
import type { Case } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { InputError } from "../../model/errors.ts";
import { warning, warningsAmong } from "../../model/notices.ts";
import { PAGE_LIMITS } from "../limits.ts";
import { pack, unpack } from "../state/packing.ts";
import { noticesOf } from "./verdict.ts";
import type { Subject } from "./views.ts";

/** Undefined if it is too large. The stations stay behind, and every warning goes along. */
export function packSubject(subject: Subject): string | undefined {
  const { id, election, official, evidence, events, source, note } = subject;
  const notices = warningsAmong(noticesOf(subject));
  const text = JSON.stringify({ id, election, official, evidence, events, source, note, notices });
  // A character takes up to three bytes.
  if (3 * text.length > PAGE_LIMITS.unpacked) return undefined;
  const packed = pack(text);
  return packed.length > PAGE_LIMITS.packed ? undefined : packed;
}

export function unpackSubject({ data, known }: { data: string; known: readonly Case[] }): Subject {
  const { notices, ...found } = Object(parse(data));
  const warnings = [notices ?? []].flat().map((notice) => {
    const { en, nl } = Object(notice?.text);
    return warning(String(notice?.code), { en: String(en), nl: String(nl) });
  });
  const subject = validateCase(found);
  return { ...subject, notices: warnings, known: subject.evidence && findSameElection(subject, known) };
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
