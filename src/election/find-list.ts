import { joinNames, type Language, quoted } from "../text/language.ts";
import { namedItems, nameHalves } from "../text/names.ts";
import { suggest } from "../text/suggest.ts";
import { InputError } from "./errors.ts";
import type { Election, List } from "./types.ts";

export function nameOrId(list: Pick<List, "id" | "name">): string {
  return list.name || list.id;
}

/** The list with this id; else with this name; else with this name, or a half of it, written loosely. */
export function findList({ lists }: Pick<Election, "lists">, typed: string): List {
  const byId = lists.find(({ id }) => id === typed);
  const [first, ...others] = byId ? [byId] : namedItems(lists, typed, nameOrId);
  if (!first) throw unknownList(typed, lists);
  if (others.length > 0) throw ambiguousList(typed, [first, ...others]);
  return first;
}

function ambiguousList(typed: string, lists: readonly List[]): InputError {
  const ids = lists.slice(0, 10).map(({ id }) => quoted(id));
  return new InputError("ambiguous-list", {
    cause: { en: `Several lists are called ${quoted(typed)}.`, nl: `Meer dan één lijst heet ${quoted(typed)}.` },
    remedy: { en: `Use an id; theirs are ${joinNames(ids, "en")}.`, nl: `Gebruik een id: ${joinNames(ids, "nl")}.` },
  });
}

function unknownList(typed: string, lists: readonly List[]): InputError {
  const likely = suggest(typed, new Set(lists.flatMap((list) => nameHalves(nameOrId(list))))).map(quoted);
  const some = (language: Language): string => {
    const names = lists.slice(0, 5).map((list) => quoted(nameOrId(list)));
    return joinNames(names, language);
  };
  return new InputError("unknown-list", {
    cause: {
      en: `No list has the id or the name ${quoted(typed)}.`,
      nl: `Geen lijst heeft het id of de naam ${quoted(typed)}.`,
    },
    remedy:
      likely.length > 0
        ? { en: `Did you mean ${likely.join(" or ")}?`, nl: `Bedoelt u ${likely.join(" of ")}?` }
        : { en: `Among the lists are ${some("en")}.`, nl: `De lijsten zijn onder meer ${some("nl")}.` },
  });
}
