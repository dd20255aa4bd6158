import { InputError, within } from "../../election/errors.ts";
import type { Body, List } from "../../election/types.ts";
import { readElections, sourceOf } from "../../formats/index.ts";
import type { ReadCase, Reading, ReadOptions, Source } from "../../formats/source.ts";
import { checkNotation, parseCount } from "../../formats/tables/count.ts";
import { complete } from "../../formats/tables/draft.ts";
import type { Language } from "../../text/language.ts";
import { FLAG_FIELDS } from "../phrases.ts";
import { type Draft, isFilled, type TypedList } from "../state/draft.ts";
import type { Progress } from "./protocol.ts";
import { sourceOfFile } from "./sources.ts";

function optionsOf({ way, seats, body, date, region }: Draft): ReadOptions {
  return {
    ...(seats.trim() && { seats: within(FLAG_FIELDS.seats, () => parseCount(seats)) }),
    ...(body && { body: body as Body }),
    ...(date.trim() && { date: date.trim() }),
    ...(way === "files" && region.trim() && { region: region.trim() }),
  };
}

function readTyped(typed: readonly TypedList[], options: ReadOptions): ReadCase {
  const lists = typed.flatMap((list, index): List[] => {
    if (!isFilled(list)) return [];
    const [id, name] = [String(index + 1), list.name.trim()];
    const votes = within({ en: `List ${id}`, nl: `Lijst ${id}` }, () => parseCount(list.votes));
    return [{ id, ...(name && { name }), votes }];
  });
  const notices = checkNotation(typed.map(({ votes }) => votes));
  return { ...complete({ lists, notices }, options), origin: { en: "Typed votes", nl: "Getypte stemmen" } };
}

function sourcesOf({ way, files, pasted }: Draft, pastedName: string): Source[] {
  return way === "files" ? files.map(sourceOfFile) : [sourceOf(pastedName, pasted)];
}

function checkGiven({ way, files, pasted, typed }: Draft): void {
  if ({ files: files.length > 0, paste: pasted.trim(), type: typed.some(isFilled) }[way]) return;
  throw new InputError("no-input", {
    cause: { en: "There are no votes yet.", nl: "Er zijn nog geen stemmen." },
    remedy: {
      en: "Open files, paste a table or type votes.",
      nl: "Open bestanden, plak een tabel of typ stemmen.",
    },
  });
}

/** The elections in what the reader gave. */
export function readDraft(
  draft: Draft,
  language: Language,
  report: (progress: Progress) => void,
): AsyncIterable<Reading> | Reading[] {
  checkGiven(draft);
  const options = optionsOf(draft);
  if (draft.way === "type") return [readTyped(draft.typed, options)];
  return readElections(sourcesOf(draft, language === "nl" ? "Geplakte tabel" : "Pasted table"), {
    ...options,
    onProgress: ({ name, bytes, totalBytes }) => report({ name, done: totalBytes ? bytes / totalBytes : undefined }),
  });
}
