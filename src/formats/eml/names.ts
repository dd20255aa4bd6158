/* The files of one election are joined on list numbers. Their names must agree too. */

import { groupBy } from "../../model/collections.ts";
import type { Dispatch } from "../../model/counts/statements.ts";
import type { Id, ReaderFinding } from "../../model/election/types.ts";
import type { Notice } from "../../model/notices.ts";
import { warning } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import { keyOf, nameHalves, suggest } from "../../model/text/names.ts";
import type { Slate } from "./slates.ts";
import type { EmlDocument } from "./types.ts";

const ABOUT_NAMES: readonly string[] = [
  "list-name-differs",
  "other-list",
  "member-name-differs",
  "unknown-member",
  "candidate-lists-differ",
  "candidate-name-differs",
  "area-name-differs",
  "particular-differs",
];

/** Each name that a file gives a list anywhere, once. */
function namesIn(document: EmlDocument): [Id, string][] {
  if ("rolls" in document) return document.rolls.map(({ id, name }) => [id, name]);
  if (!("parts" in document)) return [];
  const names = new Map<Id, Set<string>>();
  for (const figures of [document.total, ...document.parts.map((part) => part.figures)]) {
    for (const { id, name } of figures?.lists ?? []) names.set(id, (names.get(id) ?? new Set<string>()).add(name));
  }
  return [...names].flatMap(([id, own]) => [...own].map((name): [Id, string] => [id, name]));
}

/** "Blanco (J. Jansen)" is how a list without a name is printed. */
function keysOf(name: string): string[] {
  return /^blanco\b/i.test(name) ? [] : [name, ...nameHalves(name)].map(keyOf).filter(Boolean);
}

/** A name that is spelled a little differently is said. One that is another list's, or unlike, is another list. */
export function listNameNotices(
  documents: readonly EmlDocument[],
  slates: ReadonlyMap<Id, readonly Slate[]>,
): Notice[] {
  const counted = new Map([...slates].map(([id, own]) => [id, own.find(({ name }) => name)?.name ?? ""]));
  const isSame = (one: string, other: string): boolean => keysOf(one).some((key) => keysOf(other).includes(key));
  return documents.flatMap((message) =>
    namesIn(message).flatMap(([id, name]) => {
      const own = counted.get(id);
      if (own === undefined || own === name || keysOf(name).length === 0 || keyOf(own) === keyOf(name)) return [];
      const isOthers = [...counted].some(([other, known]) => other !== id && keyOf(known) === keyOf(name));
      if (!isOthers && (keysOf(own).length === 0 || isSame(own, name))) return [];
      const isAlike = suggest(keyOf(name), [keyOf(own)]).length + suggest(keyOf(own), [keyOf(name)]).length > 0;
      return warning(isAlike && !isOthers ? "list-name-differs" : "other-list", {
        en: `${message.file.name}: list ${id} is called ${quoted(name)} here, and ${quoted(own)} in the count.`,
        nl: `${message.file.name}: lijst ${id} heet hier ${quoted(name)}, en in de telling ${quoted(own)}.`,
      });
    }),
  );
}

/** A count that names its candidates, as a table does, must have the surname of the candidate list at each place. */
export function candidateNameNotices(counts: readonly Dispatch[], slates: ReadonlyMap<Id, readonly Slate[]>): Notice[] {
  return counts.flatMap(({ file, contest, total }) =>
    (total?.lists ?? []).flatMap(({ id, candidates }) => {
      const slate = slates.get(id)?.find(({ district }) => district === undefined || district === contest.id);
      return candidates.flatMap(({ place, name }) => {
        const listed = name?.last && place ? slate?.candidates.find((one) => one.place === place)?.name : undefined;
        if (!name?.last || !listed?.last) return [];
        const [stated, known] = [keyOf(name.last), keyOf(listed.last)];
        if (stated.includes(known) || known.includes(stated)) return [];
        return warning("candidate-name-differs", {
          en: `${file.name}: candidate ${place} of list ${id} is called ${quoted(name.last)} here, and elsewhere ${quoted(listed.last)}.`,
          nl: `${file.name}: kandidaat ${place} van lijst ${id} heet hier ${quoted(name.last)}, en elders ${quoted(listed.last)}.`,
        });
      });
    }),
  );
}

/** Where counts give both a code and a name, as the databank's export does, one code must have one name. */
export function namesOfOneCode(counts: readonly Dispatch[]): Notice[] {
  const named = counts.flatMap(({ file, total, parts }) =>
    [total, ...parts.map(({ figures }) => figures)]
      .flatMap((figures) => figures?.lists ?? [])
      .filter(({ candidates: [first] }) => first?.code && first.name)
      .flatMap(({ id, candidates }) => candidates.map((person) => ({ file, id, person }))),
  );
  return [...groupBy(named, ({ id, person }) => `${id} ${person.code}`).values()].flatMap(([first, ...others]) => {
    const spelling = ({ person }: typeof first): string =>
      Object.values(person.name ?? {})
        .filter(Boolean)
        .join(" ");
    const other = others.find((one) => spelling(one) !== spelling(first));
    if (!other) return [];
    const [here, there] = [other, first].map((one) => quoted(spelling(one)));
    return warning("candidate-name-differs", {
      en: `${other.file.name}: ${here} of list ${first.id} is taken to be ${there}.`,
      nl: `${other.file.name}: ${here} van lijst ${first.id} is opgevat als ${there}.`,
    });
  });
}

export function nameFindings(notices: readonly Notice[]): ReaderFinding[] {
  const amiss = notices.filter(({ code }) => ABOUT_NAMES.includes(code));
  if (amiss.length === 0) return [{ check: "names", status: "passed" }];
  return amiss
    .sort((a, b) => Number(b.code === "other-list") - Number(a.code === "other-list"))
    .slice(0, 10)
    .map(({ code, text }) => ({
      check: "names",
      status: "failed",
      reason: text,
      ...(code === "other-list" && { contradicts: true }),
    }));
}
