/* Opens each file, goes into zips, and tells which reader a file is for. */
import { InputError, type KieswetError, LimitError } from "../model/errors.ts";
import { pastLimit } from "../model/limits.ts";
import type { Phrase } from "../model/text/language.ts";
import { collect, peekStart, START_BYTES, upTo, watched } from "./bytes.ts";
import { decodeStart } from "./decode.ts";
import { FILE_LIMITS } from "./limits.ts";
import { failure } from "./problems.ts";
import { type PassedOver, type ReadFailure, type ReadOptions, type Source, sourceOf } from "./source.ts";
import type { Nesting } from "./zip.ts";

type Kind = "zip" | "xml" | "json" | "osv-count" | "other";

/** A file for one of the readers. It has been opened, and must be read before the walk goes on. */
export interface Found {
  kind: Exclude<Kind, "zip">;
  source: Source;
}

type Walk = AsyncGenerator<Found | ReadFailure | PassedOver>;

/** What a folder or a zip may hold beside an election. */
const OTHER_FILES: readonly (readonly [RegExp, Phrase])[] = [
  [/(^|\/)(__MACOSX\/|(\.|~\$)[^/]*$)/, { en: "It is hidden, or temporary.", nl: "Het is verborgen of tijdelijk." }],
  [
    /\.(pdf|docx|odt|rtf|html?|svg|xsd|md)$/i,
    { en: "It is a document, not data.", nl: "Het is een document, geen gegevensbestand." },
  ],
];

const NOT_NAMED_AS_TABLE: Phrase = {
  en: "It is not EML or JSON, and its name does not end in .csv, .tsv or .xlsx.",
  nl: "Het is geen EML of JSON, en de naam eindigt niet op .csv, .tsv of .xlsx.",
};

const TABLE_NAME: RegExp = /\.(csv|tsv|xls[xm]?)$/i;

const MAXIMUM_BYTES: Record<Kind, number> = {
  zip: FILE_LIMITS.zipBytes,
  xml: FILE_LIMITS.xmlBytes,
  json: Number.POSITIVE_INFINITY,
  "osv-count": FILE_LIMITS.tableBytes,
  other: FILE_LIMITS.tableBytes,
};

/** The file itself, or if it is a zip the files in it. */
export async function* walk(source: Source, options: ReadOptions, outer?: Nesting): Walk {
  const { name, incidental } = source;
  const [, reason] = (incidental && OTHER_FILES.find(([pattern]) => pattern.test(name))) || [];
  if (reason) return yield { passedOver: name, reason };
  try {
    if (/\.(ods|numbers)$/i.test(name)) throw otherSpreadsheet();
    const progress = (_: Uint8Array, bytes: number): void =>
      options.onProgress?.({ name, bytes, totalBytes: source.size });
    const { start, all, close } = await peekStart(watched(source.open(), progress));
    try {
      const kind = kindOf(name, start);
      // Prose can pass for typed votes, so only a file that is named as a table is taken for one unasked.
      if (kind === "other" && incidental && !TABLE_NAME.test(name))
        return yield { passedOver: name, reason: NOT_NAMED_AS_TABLE };
      if ((source.size ?? 0) > MAXIMUM_BYTES[kind]) throw tooLarge(kind);
      const limited = upTo(MAXIMUM_BYTES[kind], all, () => tooLarge(kind));
      if (kind === "zip") yield* walkZip(source, await collect(limited), options, outer);
      else if (kind === "json" && outer) {
        // JSON is answered as it is read, so in a zip it is first read to its end, where the checksum is checked.
        for await (const _ of limited);
        yield { kind, source };
      } else yield { kind, source: { name, incidental, open: () => limited } };
    } finally {
      await close();
    }
  } catch (error) {
    // A limit ends the outermost zip, so that a bomb gets one refusal.
    if (outer && error instanceof LimitError) throw failure(error, name).error;
    yield failure(error, name);
  }
}

async function* walkZip({ name, incidental }: Source, zip: Uint8Array, options: ReadOptions, outer?: Nesting): Walk {
  const { openArchive } = await import("./zip.ts");
  const { files, isWorkbook, nesting } = await openArchive(name, zip, outer);
  if (!isWorkbook) for (const file of files) yield* walk(file, options, nesting);
  else if (zip.length > MAXIMUM_BYTES.other) throw tooLarge("other");
  else yield { kind: "other", source: { ...sourceOf(name, zip), incidental } };
}

/** What a file holds, by how it starts. Only where that leaves doubt does the name count. */
export function kindOf(name: string, start: Uint8Array): Kind {
  if (["PK\x03\x04", "PK\x05\x06"].includes(String.fromCharCode(...start.subarray(0, 4)))) return "zip";
  const text = decodeStart(start.subarray(0, START_BYTES)).trimStart();
  if (/^<(\?xml|!|[\w:.-]+\s+[\w:.-]+\s*=)/.test(text)) return "xml";
  // A typed table may start with a name such as "[Lokaal]".
  if (/^(\{|\[\s*([{["\]]|$))|^.*\r?\n\{"/.test(text)) return "json";
  if (/^"?Verkiezing"?[;,\t]/i.test(text)) return "osv-count";
  if (/\.(jsonl?|ndjson)$/i.test(name) && !/^[^"/]*[;\t]/.test(text)) return "json";
  return /\.xml$/i.test(name) ? "xml" : /\.zip$/i.test(name) ? "zip" : "other";
}

function tooLarge(kind: Kind): KieswetError {
  return pastLimit(
    { en: "bytes in a file of this kind", nl: "bytes in een bestand van deze soort" },
    MAXIMUM_BYTES[kind],
  );
}

function otherSpreadsheet(): InputError {
  return new InputError("unreadable-spreadsheet", {
    cause: { en: "A spreadsheet of this kind cannot be read.", nl: "Een rekenblad van deze soort is niet te lezen." },
    remedy: { en: "Save it as xlsx or CSV.", nl: "Sla het op als xlsx of CSV." },
  });
}
