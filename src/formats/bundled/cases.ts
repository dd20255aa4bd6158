import { existsSync, readFileSync } from "node:fs";
import type { Case } from "../../model/election/types.ts";
import { InputError } from "../../model/errors.ts";
import { quoted } from "../../model/text/language.ts";
import { suggest } from "../../model/text/names.ts";

/** Real results whose seats do not follow from the list totals alone. They stay outside `'*'`. */
export const UNEXPLAINED: string = "unexplained";

const UNEXPLAINED_FILES: readonly string[] = ["unexplained", "unexplained-2014"];

const FILES: readonly string[] = [
  "national-1918-1933",
  "national",
  "provinces-2015",
  "provinces",
  "water-boards",
  "islands",
  "colleges",
  "councils-2014",
  "councils",
  "councils-candidates",
  "national-candidates",
];

/** This module runs from dist/ once it is built, and from src/formats/bundled/ in tests. */
const FOLDER: URL = ["../golden/", "../../../golden/"]
  .map((path) => new URL(path, import.meta.url))
  .find(existsSync) as URL;

/** Each line starts with its id, so that a case is found without parsing the others. */
const ID_START: number = '{"id":"'.length;

interface Entry {
  id: string;
  line: string;
}

function* entriesOf(files: readonly string[]): Generator<Entry> {
  for (const file of files) {
    for (const line of readFileSync(new URL(`${file}.jsonl`, FOLDER), "utf8").split("\n")) {
      if (line) yield { id: line.slice(ID_START, line.indexOf('"', ID_START)), line };
    }
  }
}

/** `*` stands for any text, and `?` for one character. A regular expression could take ages over many stars. */
function fits(id: string, pattern: string): boolean {
  let [at, next, star, resume] = [0, 0, -1, 0];
  while (at < id.length) {
    if (pattern[next] === "*") [star, resume] = [next++, at];
    else if (pattern[next] === "?" || pattern[next] === id[at]) [at, next] = [at + 1, next + 1];
    else if (star < 0) return false;
    else [next, at] = [star + 1, ++resume];
  }
  return /^\**$/.test(pattern.slice(next));
}

function matching(pattern: string): Entry[] {
  const wanted = pattern.toLowerCase();
  if (wanted === UNEXPLAINED) return [...entriesOf(UNEXPLAINED_FILES)];
  for (const files of [FILES, UNEXPLAINED_FILES]) {
    const found: Entry[] = [];
    for (const entry of entriesOf(files)) {
      if (entry.id === wanted) return [entry];
      if (fits(entry.id, wanted)) found.push(entry);
    }
    if (found.length > 0) return found;
  }
  return [];
}

/** The ids that fit a pattern such as `gr-2022-*`. The unexplained results fit only where nothing else does. */
export function bundledIds(pattern: string = "*"): string[] {
  return matching(pattern).map(({ id }) => id);
}

export function bundledCases(pattern: string = "*"): Case[] {
  return matching(pattern).map(({ line }) => JSON.parse(line));
}

export function bundledCase(id: string): Case {
  const wanted = String(id).toLowerCase();
  const found = matching(wanted).find((entry) => entry.id === wanted);
  if (!found) throw unknownElection(String(id));
  return JSON.parse(found.line);
}

export function unknownElection(typed: string): InputError {
  const likely = suggest(typed, bundledIds()).join(", ");
  return new InputError("unknown-election", {
    place: quoted(typed),
    cause: {
      en: "There is no file or bundled election of this name.",
      nl: "Er is geen bestand of meegeleverde verkiezing met deze naam.",
    },
    remedy: likely
      ? { en: `Did you mean ${likely}?`, nl: `Bedoelt u ${likely}?` }
      : {
          en: "Check the path, or look the id up in the list of elections.",
          nl: "Controleer het pad, of zoek het id op in de lijst van verkiezingen.",
        },
  });
}

/** Some elections are bundled twice: on list totals, and with their candidates. */
export type Twins = "totals" | "candidates" | "both";

const SUFFIX: string = "-candidates";

/** The id that the other form of this election has, if it is bundled. */
export function twinOf(id: string): string {
  return id.endsWith(SUFFIX) ? id.slice(0, -SUFFIX.length) : id + SUFFIX;
}

/** Where the cases hold both forms of an election, leaves the one asked for. */
export function eachOnce<Found extends Pick<Case, "id">>(cases: Found[], keep: Twins = "both"): Found[] {
  if (keep === "both") return cases;
  const ids = new Set(cases.map(({ id }) => id));
  return cases.filter(({ id = "" }) => id.endsWith(SUFFIX) === (keep === "candidates") || !ids.has(twinOf(id)));
}
