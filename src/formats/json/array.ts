import { type Position, positionAfter } from "../position.ts";
import { type Parsed, parseJson, requireWithinLimit } from "./parse.ts";
import { endsEarly, unexpected } from "./problems.ts";

/** The text before a bracket or comma of the outer array, and that mark; no mark at the end of the file. */
interface Piece {
  text: string;
  mark: string;
}

/** The items of an array, one at a time. After broken syntax there is no telling where the next starts, so it stops. */
export async function* parseArray(texts: AsyncIterable<string>): AsyncGenerator<Parsed> {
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
