/* The values in a file of JSON, one at a time, so that a pipe or a large file is answered as it comes in. */
import { InputError } from "../../model/errors.ts";
import type { Phrase } from "../../model/text/language.ts";
import { peek } from "../bytes.ts";
import { decodeStream } from "../decode.ts";
import { failure, type Position, placeIn, positionAfter } from "../problems.ts";
import type { ReadFailure, Source } from "../source.ts";
import { endsEarly, type Parsed, parseJson, requireWithinLimit, unexpected } from "./parse.ts";

export interface JsonValue {
  value: unknown;
  /** For messages: the file, with the line unless the value opens a .json file. */
  origin: Phrase | string;
}

/** The values in a JSON or JSON Lines file, as they come in and unvalidated. An outer array yields its items. */
export async function* readJsonValues(source: Source): AsyncGenerator<JsonValue | ReadFailure> {
  const { name } = source;
  try {
    const { head, all } = await peek(textWithNewlines(source), (text) => text.trim() !== "");
    const isArray = head.at(-1)?.trimStart().startsWith("[");
    for await (const parsed of isArray ? parseArray(all) : parseLines(all)) {
      const { line } = parsed.position;
      const opensFile = !isArray && line === 1 && /\.json$/i.test(name);
      if ("error" in parsed) yield { error: parsed.error.within(placeIn(name, parsed.position)) };
      else yield { value: parsed.value, origin: opensFile ? name : placeIn(name, { line }) };
    }
  } catch (error) {
    yield failure(error, name);
  }
}

/** Every kind of line end as "\n". A fault in the encoding gets its place. */
async function* textWithNewlines(source: Source): AsyncGenerator<string> {
  let afterReturn = false;
  let end: Position = { line: 1, column: 1 };
  try {
    for await (const stored of decodeStream(source.open())) {
      const text = stored.slice(afterReturn && stored.startsWith("\n") ? 1 : 0).replace(/\r\n?/g, "\n");
      if (stored) afterReturn = stored.endsWith("\r");
      end = positionAfter(end, text);
      yield text;
    }
  } catch (error) {
    const isPlaced = error instanceof InputError && error.code === "invalid-encoding";
    throw isPlaced ? error.within(placeIn(source.name, end)) : error;
  }
}

/** The text before a bracket or comma of the outer array, and that mark; no mark at the end of the file. */
interface Piece {
  text: string;
  mark: string;
}

/** The items of an array, one at a time. After broken syntax there is no telling where the next starts, so it stops. */
async function* parseArray(texts: AsyncIterable<string>): AsyncGenerator<Parsed> {
  let start: Position = { line: 1, column: 1 };
  let previous = "";
  for await (const piece of piecesOf(texts)) {
    const parsed = parsePiece(piece, previous, start);
    if (parsed) yield parsed;
    if (parsed && "error" in parsed && parsed.error.code === "invalid-json") return;
    start = positionAfter(start, piece.text + piece.mark);
    previous = piece.mark;
    if (piece.mark === "" && parsed) yield { position: start, error: endsEarly() };
  }
}

function parsePiece({ text, mark }: Piece, previous: string, start: Position): Parsed | undefined {
  const content = text.trimStart();
  const position = positionAfter(start, text.slice(0, text.length - content.length));
  if (previous === "") return undefined;
  if (previous === "]") return content || mark ? { position, error: unexpected(content[0] ?? mark, "end") } : undefined;
  if (content || !mark) return parseJson(content, position);
  return previous + mark === "[]" ? undefined : { position, error: unexpected(mark, "value") };
}

async function* piecesOf(texts: AsyncIterable<string>): AsyncGenerator<Piece> {
  let [rest, depth, inString, escaped] = ["", 0, false, false];
  for await (const text of texts) {
    let from = 0;
    for (let index = 0; index < text.length; index++) {
      const mark = text.charAt(index);
      if (inString) {
        inString = escaped || mark !== '"';
        escaped = !escaped && mark === "\\";
      } else if (mark === '"') inString = true;
      else if ((depth === 0 && mark === "[") || (depth === 1 && (mark === "," || mark === "]"))) {
        yield { text: rest + text.slice(from, index), mark };
        [rest, from, depth] = ["", index + 1, mark === "]" ? 0 : 1];
      } else if (mark === "{" || mark === "[") depth++;
      else if (mark === "}" || mark === "]") depth--;
    }
    rest += text.slice(from);
    requireWithinLimit(rest);
  }
  yield { text: rest, mark: "" };
}

/** A value that runs over several lines, as far as it has been read. */
interface Draft {
  text: string;
  /** Joined to the text a chunk at a time, which takes far less memory than a line at a time. */
  newLines: string[];
  firstLine: number;
  /** Its last line ends where a value may follow. */
  wantsValue: boolean;
}

/** JSON Lines, one pretty-printed value, or several one after another. A broken value does not stop the next. */
async function* parseLines(texts: AsyncIterable<string>): AsyncGenerator<Parsed> {
  let draft: Draft | undefined;
  let onePerLine = false;
  let number = 0;
  for await (const lines of linesOf(texts)) {
    for (const line of lines) {
      number++;
      const content = line.trim();
      if (draft && (draft.wantsValue || !line.startsWith("{"))) {
        draft.newLines.push(line);
        if (content) draft.wantsValue = wantsValue(content);
        continue;
      }
      if (draft) yield* finish(draft);
      draft = undefined;
      if (!content) continue;
      const parsed = parseJson(line.replace(/^\ufeff/, " "), { line: number, column: 1 });
      onePerLine ||= "value" in parsed;
      if (onePerLine && content !== "{") yield parsed;
      else draft = { text: line, newLines: [], firstLine: number, wantsValue: wantsValue(content) };
    }
    if (draft) requireWithinLimit(textOf(draft));
  }
  if (draft) yield* finish(draft);
}

function textOf(draft: Draft): string {
  if (draft.newLines.length > 0) draft.text += `\n${draft.newLines.splice(0).join("\n")}`;
  return draft.text;
}

function wantsValue(content: string): boolean {
  return "[,:".includes(content.slice(-1));
}

/** A first line that was cut off after a comma or a colon has swallowed the second, which is then set free. */
function finish(draft: Draft): Parsed[] {
  const [text, firstLine] = [textOf(draft), draft.firstLine];
  const parse = (part: string, index: number): Parsed => parseJson(part, { line: firstLine + index, column: 1 });
  const whole = parse(text, 0);
  const lines = text.trimEnd().split("\n", 3);
  if ("value" in whole || lines.length !== 2 || !lines[1]?.startsWith("{")) return [whole];
  const apart = lines.map(parse);
  return apart.some((parsed) => "value" in parsed) ? apart : [whole];
}

/** The whole lines of each piece of text. */
async function* linesOf(texts: AsyncIterable<string>): AsyncGenerator<string[]> {
  let rest = "";
  for await (const text of texts) {
    const lines = text.split("\n");
    lines[0] = rest + lines[0];
    requireWithinLimit(lines[0]);
    rest = lines.pop() ?? "";
    yield lines;
  }
  yield [rest];
}
