/* What is typed beside the name of an election, or in its place: votes, a region, lots and deceased candidates. */

import { inRegion, unknownRegion } from "../formats/bodies.ts";
import type { ReadCase, Reading, ReadOptions } from "../formats/source.ts";
import { amendCase } from "../formats/supplied.ts";
import { withHowRead } from "../formats/tables/how-read.ts";
import { weighted } from "../formats/vote-values.ts";
import { lotOf } from "../model/election/amend.ts";
import { checkTyped, findCandidate, findList, listsCalled } from "../model/election/names.ts";
import type { RecordedLot } from "../model/election/types.ts";
import { InputError, within } from "../model/errors.ts";
import { type Phrase, quoted } from "../model/text/language.ts";

export { isPair, readPairs } from "../formats/tables/pairs.ts";

export interface Amendments {
  /** Each as in "P7:VVD". */
  lot?: string[];
  /** Each as in "VVD:3". */
  deceased?: string[];
}

/** What the readers of files do with a region and with vote values, for the inputs that are no files. */
export function* withReadOptions(readings: Iterable<Reading>, options: ReadOptions): Generator<Reading> {
  let found = false;
  for (const reading of readings) {
    if (inRegion(reading, options) !== reading) continue;
    found = true;
    yield weighted("error" in reading ? reading : withHowRead(reading), options);
  }
  if (!found) throw unknownRegion(options.region ?? "");
}

type Named = Pick<ReadCase, "election" | "hasRowIds">;

/** "LIST:REST", where the name of the list may itself hold a colon. */
function splitAfterList(item: Named, text: string): [string, string | undefined] {
  const parts = text.split(":");
  const start = (length: number): string => parts.slice(0, length).join(":");
  const length = parts.findIndex((_, index) => listsCalled(item.election, start(index + 1)).length > 0) + 1 || 1;
  checkTyped(item, start(length));
  return [start(length), length < parts.length ? parts.slice(length).join(":") : undefined];
}

function malformed(text: string, form: Phrase): InputError {
  return new InputError("invalid-options", {
    cause: { en: `A part of ${quoted(text)} is missing.`, nl: `Een deel van ${quoted(text)} ontbreekt.` },
    remedy: { en: `Write ${form.en}.`, nl: `Schrijf ${form.nl}.` },
  });
}

function parseLot(item: Named, text: string): RecordedLot {
  const [, article, rest] = /^([^:]+):(.+)$/s.exec(text) ?? [];
  if (article && rest) return lotOf(item.election, article, ...splitAfterList(item, rest));
  throw malformed(text, {
    en: "ARTICLE:LIST or ARTICLE:LIST:CANDIDATE, as in P7:VVD",
    nl: "ARTIKEL:LIJST of ARTIKEL:LIJST:KANDIDAAT, zoals P7:VVD",
  });
}

function parseDeceased(item: Named, text: string): Required<Pick<RecordedLot, "list" | "candidate">> {
  const [listName, candidate] = splitAfterList(item, text);
  if (!candidate) throw malformed(text, { en: "LIST:CANDIDATE, as in VVD:3", nl: "LIJST:KANDIDAAT, zoals VVD:3" });
  const list = findList(item.election, listName);
  return { list: list.id, candidate: findCandidate(list, candidate) };
}

/** The case with `--lot` and `--deceased`, in every reading of it. A saved result no longer belongs to it. */
export function amended({ saved: _, ...item }: ReadCase, { lot = [], deceased = [] }: Amendments): ReadCase {
  const lots = lot.map((text) => within("--lot", () => parseLot(item, text)));
  const dead = deceased.map((text) => within("--deceased", () => parseDeceased(item, text)));
  return amendCase(item, { deceased: dead, lots: (recorded) => [...lots, ...recorded] });
}
