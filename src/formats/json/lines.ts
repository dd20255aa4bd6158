import { type Parsed, parseJson, requireWithinLimit } from "./parse.ts";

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
export async function* parseLines(texts: AsyncIterable<string>): AsyncGenerator<Parsed> {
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
