import { SaxesParser, type SaxesTagPlain } from "saxes";
import { KieswetError } from "../../election/errors.ts";
import { pastLimit } from "../../election/limits.ts";
import { decodeStream } from "../decode.ts";
import { FILE_LIMITS } from "../limits.ts";
import { placeIn } from "../position.ts";
import type { Source } from "../source.ts";
import { cutOff, hasDoctype, malformed } from "./file-problems.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Called as an element closes, with its name without prefix and its text if it has no children. */
export type OnElement = (name: string, text: string, attributes: Attributes) => void;

/** Chooses the handler by the root element. Without one, the rest of the file is not read. */
export type OnRoot = (name: string, attributes: Attributes) => OnElement | undefined;

class NotWanted extends Error {}

/** Streams an XML file through the handler. An error, also one from the handler, gets the line and column. */
export async function readXml(source: Source, onRoot: OnRoot): Promise<void> {
  const { parser, sinceLastTag } = parserFor(onRoot);
  const here = (error: unknown): unknown =>
    error instanceof KieswetError ? error.within(placeIn(source.name, parser)) : error;
  let started = false;
  for await (const text of decodeStream(source.open())) {
    // Strictly, nothing may come before the XML declaration.
    const content: string = started ? text : text.trimStart();
    started ||= content !== "";
    try {
      parser.write(content);
    } catch (error) {
      if (error instanceof NotWanted) return;
      throw here(error);
    }
    if (sinceLastTag(text.length) > FILE_LIMITS.xmlTextCharacters) {
      throw here(pastLimit({ en: "characters between tags", nl: "tekens tussen tags" }, FILE_LIMITS.xmlTextCharacters));
    }
  }
  parser.on("error", () => {
    throw here(cutOff());
  });
  parser.close();
}

/** `sinceLastTag` is told the length of each text written, and says how much was written since one that held a tag. */
function parserFor(onRoot: OnRoot): { parser: SaxesParser; sinceLastTag: (written: number) => number } {
  const parser = new SaxesParser();
  let onElement: OnElement | undefined;
  let [text, depth, sawDoctype, sawTag, withoutTag] = ["", 0, false, false, 0];
  const addText = (more: string): void => {
    text += more;
  };
  parser.on("doctype", () => {
    sawDoctype = true;
  });
  parser.on("opentag", (tag: SaxesTagPlain) => {
    text = "";
    sawTag = true;
    if (++depth > FILE_LIMITS.depth) throw pastLimit({ en: "levels of nesting", nl: "niveaus" }, FILE_LIMITS.depth);
    if (depth > 1) return;
    onElement = onRoot(localName(tag.name), tag.attributes);
    if (!onElement) throw new NotWanted();
    if (sawDoctype) throw hasDoctype();
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", (tag: SaxesTagPlain) => {
    depth--;
    onElement?.(localName(tag.name), text, tag.attributes);
    text = "";
  });
  parser.on("error", (error) => {
    throw malformed(error.message.replace(/^\d+:\d+: |\.$/g, ""));
  });
  const sinceLastTag = (written: number): number => {
    withoutTag = sawTag ? 0 : withoutTag + written;
    sawTag = false;
    return withoutTag;
  };
  return { parser, sinceLastTag };
}

/** Prefixes differ between files, and no name that is read occurs in two namespaces. */
function localName(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? name : name.slice(colon + 1);
}
