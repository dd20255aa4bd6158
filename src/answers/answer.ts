/* What an answer consists of, and the parts that all answers about an election share. */
import { placeNameOf } from "../formats/bodies.ts";
import type { Twins } from "../formats/bundled/cases.ts";
import type { CsvRow } from "../formats/csv-out.ts";
import type { ReadCase, ReadOptions } from "../formats/source.ts";
import type { FileUsed } from "../model/notices.ts";
import type { ResolvedRules } from "../model/rules/resolve.ts";
import type { Reform } from "../model/rules/types.ts";
import type { Phrase } from "../model/text/language.ts";
import type { Warning } from "../model/trace/types.ts";
import type { Report } from "../report/compose.ts";
import { type Basis, fileBlocks, markedCsv, noticeBlocks, openingBlocks } from "../report/context.ts";
import type { Block } from "../report/document.ts";
import { Voice } from "../report/voice.ts";

/** How a question came out. The command makes an exit code of it. */
export type Status = "done" | "mismatch" | "refused" | "lot-needed";

/**
 * All that there is to say to one question. Each form is worked out only when a shell asks for it. Where there is
 * nothing to say, the question throws a KieswetError, of which `answerFailure` makes an answer.
 */
export interface Answer<Found = unknown> {
  status: Status;
  /** What was calculated, for a shell that draws it in a way of its own. */
  found: Found;
  /** The whole line of `--json`, with the id, the files and the notices, or an array of lines. It is in English. */
  json(): object;
  blocks(v: Voice): Block[];
  /** Takes the place of the blocks, already in the format that was asked for. */
  report?(v: Voice): Report;
  /** A whole file that takes the place of the blocks, such as EML. It ends in a line end. */
  text?(v: Voice): string;
  /** The headings, and then the rows. */
  csv?(v: Voice): CsvRow[];
  /** A whole SVG file. */
  chart?(v: Voice): string;
  /** What a reader must be told beside a form that has no room for it: CSV, and blocks that are brief. */
  warnings?(v: Voice): string[];
  isBrief?: boolean;
  /** What a reader must be told beside every form, such as why the status is not "done". */
  messages?(v: Voice): string[];
  /** The question itself has no answer: the forms tell of the error, and of what stands in spite of it. */
  isFailure?: boolean;
  /** In a series that is ranked, the lowest comes first. */
  rank?: number;
}

export interface InBatch {
  /** The same question is asked of other elections too. */
  inBatch?: boolean;
}

export interface Counts {
  elections: number;
  failed: number;
}

/** What follows the last answer. Its blocks are shown only after several. Its CSV is for rows that sum up all. */
export type Closing = Partial<Pick<Answer, "status" | "blocks" | "csv" | "messages">>;

export interface ReadingChoices extends Pick<ReadOptions, "stationVotes" | "countsOnly"> {
  /** Which to take of an election that a pattern finds twice: on list totals, and with its candidates. */
  twins?: Twins;
}

/** One question, asked of one election after another. It keeps sums, and not the answers. */
export interface Series<Item = ReadCase> {
  /** Undefined passes the election over. */
  answer(item: Item, inBatch: boolean): Answer | undefined | Promise<Answer | undefined>;
  /** What a document says before the answers, also of a lone election. The terminal leaves it out. */
  opening?(counts: Counts): Closing;
  closing?(counts: Counts): Closing;
  /** Its answers are shown by their `rank`, except in JSON. */
  isRanked?: boolean;
  /** One chart of all elections so far. Without it, only a lone election has a chart. */
  chart?(v: Voice): string | undefined;
  /** So that a tie under changed rules says so, and rules on candidates are not passed over for want of any. */
  reform?: Reform;
  /** How the inputs are read. */
  reading?: ReadingChoices;
}

/** What a line of `--json` says about its input. */
export interface Provenance {
  /** The id of the case, if it has one. */
  id?: string;
  /** The published files that were read. */
  files?: FileUsed[];
  /** What the reader assumed, or found amiss. */
  notices?: (Warning & { level: "info" | "warning" })[];
}

/** The library's "voteValues" is the command's `--vote-values`. */
export function flagOf(setting: string): string {
  return `--${setting.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export function flagsFor(settings: readonly string[]): Phrase {
  const flags = settings.map(flagOf);
  return { en: `Use ${flags.join(" or ")}.`, nl: `Gebruik ${flags.join(" of ")}.` };
}

/** JSON is in English and names the command's flags, whichever shell writes it and in whatever language. */
export const JSON_VOICE: Voice = new Voice("en", flagsFor);

function lineOf({ id, files, notices }: ReadCase, fields: object): Provenance {
  const told = notices.map(({ code, level, text, settings }) => ({
    code,
    level,
    message: JSON_VOICE.advise(text, settings),
  }));
  return { id, ...fields, ...(files.length > 0 && { files }), ...(told.length > 0 && { notices: told }) };
}

/** What is particular to one question. */
interface Parts<Found> extends InBatch, Omit<Answer<Found>, "status" | "json"> {
  status?: Status;
  /** The fields of its JSON line, where those are not just what was found. */
  fields?(): object;
  /** What marks its CSV, besides or in place of the election that was read. */
  basis?: Partial<Basis>;
}

/** Adds what every answer has: the provenance in its JSON, the marks in its CSV, and shares in the words for a poll. */
export function answerOn<Found extends object>(item: ReadCase, parts: Parts<Found>): Answer<Found> {
  const { status = "done", fields, blocks, csv, basis, inBatch, ...rest } = parts;
  const { election } = item;
  const place = inBatch ? placeNameOf(election) : undefined;
  return {
    ...rest,
    status,
    json: () => lineOf(item, fields?.() ?? parts.found),
    blocks: (v) => blocks(v.about(election)),
    csv: csv && ((v) => markedCsv(v.about(election), csv(v.about(election)), { election, ...basis }, place)),
  };
}

/** The blocks of an answer between the name of the election and what its reader had to say. */
export function framed(v: Voice, item: ReadCase, resolved: ResolvedRules | undefined, blocks: Block[]): Block[] {
  return [...openingBlocks(v, item, resolved), ...blocks, ...noticeBlocks(v, item), ...fileBlocks(v, item)];
}
