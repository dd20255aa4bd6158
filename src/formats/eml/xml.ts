import { getEncoding } from "encoding-sniffer/sniffer";
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { KieswetError } from "../../model/errors.ts";
import { pastLimit } from "../../model/limits.ts";
import { peekStart } from "../bytes.ts";
import { decodeStream } from "../decode.ts";
import { FILE_LIMITS, tooDeep } from "../limits.ts";
import { placeIn, positionAfter } from "../problems.ts";
import type { Source } from "../source.ts";
import { cutOff, hasDoctype, malformed } from "./file-problems.ts";
import { readPlainVotes, SELECTION_END } from "./plain-votes.ts";
import type { Attributes, OnElement } from "./types.ts";

/** Chooses the handler by the root element. Without one, the rest of the file is not read. */
type OnRoot = (name: string, attributes: Attributes) => OnElement | undefined;

class NotWanted extends Error {}

/** Streams an XML file through the handler. An error, also one from the handler, gets the line and column. */
export async function readXml(source: Source, onRoot: OnRoot): Promise<void> {
  const reader = new XmlReader(onRoot);
  const placed = (error: unknown): unknown =>
    error instanceof KieswetError ? error.within(placeIn(source.name, reader.parser)) : error;
  const { start, all } = await peekStart(source.open());
  const declared = getEncoding(start, { defaultEncoding: "UTF-8" });
  // Every EML file says UTF-8, also after an editor has saved it otherwise, so that one declaration settles nothing.
  for await (const text of decodeStream(all, declared === "UTF-8" ? undefined : declared)) {
    try {
      reader.write(text);
    } catch (error) {
      if (error instanceof NotWanted) return;
      throw placed(error);
    }
  }
  reader.parser.on("error", () => {
    throw placed(cutOff());
  });
  reader.parser.close();
}

class XmlReader {
  readonly parser: SaxesParser = new SaxesParser();
  readonly #onRoot: OnRoot;
  #onElement: OnElement | undefined;
  #hasDoctype: boolean = false;
  #depth: number = 0;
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
      start = found >= 0 && this.#closedAt === this.#written ? this.#skipPlainVotes(text, end) : end;
    }
  }

  #parse(text: string): void {
    this.#written += text.length;
    this.parser.write(text);
    if (this.#written - this.#closedAt <= FILE_LIMITS.xmlTextCharacters) return;
    throw pastLimit({ en: "characters between tags", nl: "tekens tussen tags" }, FILE_LIMITS.xmlTextCharacters);
  }

  #skipPlainVotes(text: string, start: number): number {
    const end = this.#onElement ? readPlainVotes(text, start, this.#onElement) : start;
    const { line, column } = positionAfter(
      { line: this.parser.line, column: this.parser.column + 1 },
      text.slice(start, end),
    );
    [this.parser.line, this.parser.column] = [line, column - 1];
    return end;
  }

  #open({ name, attributes }: SaxesTagPlain): void {
    this.#text = "";
    if (++this.#depth > FILE_LIMITS.depth) throw tooDeep();
    if (this.#depth > 1) return;
    this.#onElement = this.#onRoot(localName(name), attributes);
    if (!this.#onElement) throw new NotWanted();
    if (this.#hasDoctype) throw hasDoctype();
  }

  #close({ name, attributes }: SaxesTagPlain): void {
    this.#depth--;
    this.#closedAt = this.parser.position;
    this.#onElement?.(localName(name), this.#text, attributes);
    this.#text = "";
  }
}

/** Prefixes differ between files, and no name that is read occurs in two namespaces. */
function localName(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? name : name.slice(colon + 1);
}
