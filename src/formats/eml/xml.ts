/* XML as a stream of elements, with a fast path for the votes of candidates. */
import { getEncoding } from "encoding-sniffer/sniffer";
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { InputError, KieswetError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { quoted } from "../../model/text/language.ts";
import { peekStart } from "../bytes.ts";
import { decodeStream } from "../decode.ts";
import { FILE_LIMITS, tooDeep } from "../limits.ts";
import { DOWNLOAD_AGAIN, placeIn, positionAfter, USE_AS_PUBLISHED } from "../problems.ts";
import type { Source } from "../source.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlHandler {
  /** As an element closes: its name without prefix, its text if it has no children, and the elements around it. */
  onElement(name: string, text: string, attributes: Attributes, within: readonly string[]): void;
  /** In place of the elements of `count` plain Selections. The arrays are used again after the call. */
  onPlainVotes?(places: Uint16Array, votes: Uint32Array, count: number): void;
}

/** Chooses the handler by the root element. Without one, the rest of the file is not read. */
type OnRoot = (name: string, attributes: Attributes) => XmlHandler | undefined;

const SELECTION_END: string = "</Selection>";
const LONGEST_RUN: number = 256;
/** A Selection as the counting software writes it, with nothing in it that XML gives a second meaning. */
const plainSelection = (votes: string, ...who: string[]): string =>
  ["", "<Selection>", ...who, `<ValidVotes>${votes}</ValidVotes>`, SELECTION_END].join("[ \\t\\r\\n]*");
const PLAIN_LIST: RegExp = new RegExp(
  plainSelection(
    "(\\d{1,9})",
    '<AffiliationIdentifier Id="(\\d{1,9})">',
    "<RegisteredName>([^<>&\\0-\\x1f\\x7f-\\x9f\\u2028\\ud800-\\uffff]{0,200})</RegisteredName>",
    "</AffiliationIdentifier>",
  ),
  "y",
);
const PLAIN_CANDIDATE: string = plainSelection(
  "\\d{1,9}",
  "<Candidate>",
  '<CandidateIdentifier Id="[1-9]\\d{0,2}"(?:></CandidateIdentifier>| ?/>)',
  "</Candidate>",
);
const PLAIN_RUN: RegExp = new RegExp(`(?:${PLAIN_CANDIDATE}){1,${LONGEST_RUN}}`, "y");
const RUN_PLACES: Uint16Array = new Uint16Array(LONGEST_RUN);
const RUN_VOTES: Uint32Array = new Uint32Array(LONGEST_RUN);
const ZERO: number = "0".charCodeAt(0);

class NotWanted extends Error {}

/** Streams an XML file through the handler. An error, also one from the handler, gets the line and column. */
export async function readXml(source: Source, onRoot: OnRoot): Promise<void> {
  const reader = new XmlReader(onRoot);
  const placed = (error: unknown): unknown =>
    error instanceof KieswetError ? error.within(placeIn(source.name, reader.parser)) : error;
  const { start, all } = await peekStart(source.open());
  try {
    for await (const text of decodeStream(all, getEncoding(start, { defaultEncoding: "UTF-8" }))) reader.write(text);
  } catch (error) {
    if (error instanceof NotWanted) return;
    throw placed(error);
  }
  reader.parser.on("error", () => {
    throw placed(cutOff());
  });
  reader.parser.close();
}

class XmlReader {
  readonly parser: SaxesParser = new SaxesParser();
  readonly #onRoot: OnRoot;
  #handler: XmlHandler | undefined;
  #hasDoctype: boolean = false;
  readonly #within: string[] = [];
  #text: string = "";
  /** Characters given to the parser, and how many of them there were at the end of the last closing tag. */
  #written: number = 0;
  #closedAt: number = 0;

  constructor(onRoot: OnRoot) {
    this.#onRoot = onRoot;
    const addText = (text: string): void => {
      this.#text += text;
    };
    this.parser.on("doctype", () => {
      this.#hasDoctype = true;
    });
    this.parser.on("opentag", (tag) => this.#open(tag));
    this.parser.on("text", addText);
    this.parser.on("cdata", addText);
    this.parser.on("closetag", (tag) => this.#close(tag));
    this.parser.on("error", (error) => {
      throw malformed(error.message.replace(/^\d+:\d+: |\.$/g, ""));
    });
  }

  write(chunk: string): void {
    // Strictly, nothing may come before the XML declaration.
    const text = this.#written === 0 ? chunk.trimStart() : chunk;
    for (let start = 0; start < text.length; ) {
      const found = text.indexOf(SELECTION_END, start);
      const end = found < 0 ? text.length : found + SELECTION_END.length;
      this.#parse(text.slice(start, end));
      // Only straight after a closing tag is it certain that what follows is not in a comment or CDATA.
      start = found >= 0 && this.#closedAt === this.#written ? this.#skipPlain(text, end) : end;
    }
  }

  #parse(text: string): void {
    this.#written += text.length;
    this.parser.write(text);
    if (this.#written - this.#closedAt <= FILE_LIMITS.xmlTextCharacters) return;
    throw pastLimit({ en: "characters between tags", nl: "tekens tussen tags" }, FILE_LIMITS.xmlTextCharacters);
  }

  /** Nearly all of a count is plain Selections, and matching them is many times faster than parsing them. */
  #skipPlain(text: string, from: number): number {
    const handler = this.#handler;
    let start = from;
    while (handler?.onPlainVotes) {
      const end = readPlainVotes(text, start, handler) ?? readPlainList(text, start, handler, this.#within);
      if (end === undefined) break;
      const { line, column } = this.parser;
      const after = positionAfter({ line, column: column + 1 }, text.slice(start, end));
      [this.parser.line, this.parser.column, start] = [after.line, after.column - 1, end];
    }
    return start;
  }

  #open({ name, attributes }: SaxesTagPlain): void {
    this.#text = "";
    if (this.#within.push(localName(name)) > FILE_LIMITS.depth) throw tooDeep();
    if (this.#within.length > 1) return;
    this.#handler = this.#onRoot(localName(name), attributes);
    if (!this.#handler) throw new NotWanted();
    if (this.#hasDoctype) throw hasDoctype();
  }

  #close({ attributes }: SaxesTagPlain): void {
    const name = this.#within.pop() ?? "";
    this.#closedAt = this.parser.position;
    this.#handler?.onElement(name, this.#text, attributes, this.#within);
    this.#text = "";
  }
}

/** Reports the list at `start` as the parser would, and returns where it ends. */
function readPlainList(
  text: string,
  start: number,
  handler: XmlHandler,
  within: readonly string[],
): number | undefined {
  PLAIN_LIST.lastIndex = start;
  const match = PLAIN_LIST.exec(text);
  if (!match) return undefined;
  handler.onElement("RegisteredName", match[2] ?? "", {}, within);
  handler.onElement("AffiliationIdentifier", "", { Id: match[1] }, within);
  handler.onElement("ValidVotes", match[3] ?? "", {}, within);
  handler.onElement("Selection", "", {}, within);
  return start + match[0].length;
}

/** Reports the candidates that follow `start`, and returns where they end. */
function readPlainVotes(text: string, start: number, handler: XmlHandler): number | undefined {
  PLAIN_RUN.lastIndex = start;
  if (!PLAIN_RUN.test(text)) return undefined;
  const end = PLAIN_RUN.lastIndex;
  let count = 0;
  // The pattern leaves one Selection no other "=" than that of its Id, and no "V" before its ValidVotes.
  for (let at = text.indexOf("=", start); at >= 0 && at < end; at = text.indexOf("=", at)) {
    RUN_PLACES[count] = numberAt(text, at + '="'.length);
    at = text.indexOf("V", at) + "ValidVotes>".length;
    RUN_VOTES[count++] = numberAt(text, at);
  }
  handler.onPlainVotes?.(RUN_PLACES, RUN_VOTES, count);
  return end;
}

function numberAt(text: string, start: number): number {
  let number = 0;
  for (let at = start; ; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (!(digit >= 0 && digit <= 9)) return number;
    number = number * 10 + digit;
  }
}

/** Prefixes differ between files, and no name that is read occurs in two namespaces. */
function localName(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? name : name.slice(colon + 1);
}

function cutOff(): InputError {
  return new InputError("invalid-xml", {
    cause: {
      en: "The XML is cut off, or the file is empty.",
      nl: "De XML is afgebroken, of het bestand is leeg.",
    },
    remedy: DOWNLOAD_AGAIN,
  });
}

function malformed(detail: string): InputError {
  return new InputError("invalid-xml", {
    cause: { en: `This is not valid XML: ${quoted(detail)}.`, nl: `Dit is geen geldige XML: ${quoted(detail)}.` },
    remedy: USE_AS_PUBLISHED,
  });
}

function hasDoctype(): InputError {
  return new InputError("dtd-refused", {
    cause: {
      en: "The file has a DTD (<!DOCTYPE>). EML has none, and a DTD can change what a file says.",
      nl: "Het bestand heeft een DTD (<!DOCTYPE>). EML heeft er geen, en een DTD kan veranderen wat er in een bestand staat.",
    },
    remedy: USE_AS_PUBLISHED,
  });
}
