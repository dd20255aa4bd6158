/* The files of one election are joined on list numbers. Their names must agree too. */

import type { Id, ReaderFinding } from "../../model/election/types.ts";
import type { Notice } from "../../model/notices.ts";
import { warning } from "../../model/notices.ts";
import { quoted } from "../../model/text/language.ts";
import { keyOf, nameHalves, suggest } from "../../model/text/names.ts";
import { messagesIn } from "./dossier.ts";
import type { Slate } from "./slates.ts";
import type { Dossier, Message } from "./types.ts";

const ABOUT_NAMES: readonly string[] = [
  "list-name-differs",
  "other-list",
  "member-name-differs",
  "unknown-member",
  "candidate-lists-differ",
];

function namesIn(message: Message): [Id, string][] {
  if ("rolls" in message) return message.rolls.map(({ id, name }) => [id, name]);
  return "units" in message ? [...(message.total?.lists ?? [])].map(([id, { name }]) => [id, name]) : [];
}

/** "Blanco (J. Jansen)" is how a list without a name is printed. */
function keysOf(name: string): string[] {
  return /^blanco\b/i.test(name) ? [] : [name, ...nameHalves(name)].map(keyOf).filter(Boolean);
}

/** A name that is spelled a little differently is said. One that is another list's, or unlike, is another list. */
export function listNameNotices(dossier: Dossier, slates: ReadonlyMap<Id, readonly Slate[]>): Notice[] {
  const counted = new Map([...slates].map(([id, own]) => [id, own.find(({ name }) => name)?.name ?? ""]));
  const isSame = (one: string, other: string): boolean => keysOf(one).some((key) => keysOf(other).includes(key));
  return messagesIn(dossier).flatMap((message) =>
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
