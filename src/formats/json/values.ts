import type { Phrase } from "../../model/text/language.ts";
import { peek } from "../bytes.ts";
import { decodeStream } from "../decode.ts";
import { failure } from "../failure.ts";
import { placeIn } from "../position.ts";
import type { ReadFailure, Source } from "../source.ts";
import { parseArray } from "./array.ts";
import { parseLines } from "./lines.ts";

export interface JsonValue {
  value: unknown;
  /** For messages: the file, with the line unless the value opens a .json file. */
  origin: Phrase | string;
}

/** The values in a JSON or JSON Lines file, as they come in and unvalidated. An outer array yields its items. */
export async function* readJsonValues(source: Source): AsyncGenerator<JsonValue | ReadFailure> {
  const { name } = source;
  try {
    const { head, all } = await peek(withNewlines(decodeStream(source.open())), (text) => text.trim() !== "");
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

/** Every kind of line end as "\n". */
async function* withNewlines(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let afterReturn = false;
  for await (const text of texts) {
    yield text.slice(afterReturn && text.startsWith("\n") ? 1 : 0).replace(/\r\n?/g, "\n");
    if (text) afterReturn = text.endsWith("\r");
  }
}
