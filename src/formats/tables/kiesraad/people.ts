import { groupBy } from "../../../model/collections.ts";
import type { Id } from "../../../model/election/types.ts";
import type { Notice } from "../../../model/notices.ts";
import { warning } from "../../../model/notices.ts";
import { quoted } from "../../../model/text/language.ts";
import { keyOf } from "../../../model/text/names.ts";
import type { Field } from "./level-rows.ts";

/** The search for a corrected name goes through a whole list, so a file of strangers must not repeat it without end. */
const MOST_SEARCHES: number = 200;

/** Recognises a candidate in every district and among the members, also where a name was corrected in one place. */
export class People {
  /** One for each name that was written in two ways. */
  readonly corrections: Notice[] = [];
  /** By list: the candidates as the rows of the whole election name them. */
  readonly #register: Map<Id, Field[]>;
  readonly #registered: Set<string>;
  /** By list, each person's id: 1, 2, 3 in order of appearance. */
  readonly #ids: Map<Id, Map<string, Id>> = new Map();
  #searches: number = 0;

  constructor(register: readonly Field[]) {
    this.#register = groupBy(register, ({ list }) => list);
    this.#registered = new Set(register.map(personKey));
  }

  /** The id of a candidate, who is never the same person as another of `sameList`. */
  enter(candidate: Field, sameList: readonly Field[]): Id {
    const ids = this.#ids.get(candidate.list) ?? new Map<string, Id>();
    const key = this.#keyOf(candidate, sameList);
    const id = ids.get(key) ?? String(ids.size + 1);
    this.#ids.set(candidate.list, ids.set(key, id));
    return id;
  }

  find(member: Field, members: readonly Field[]): Id | undefined {
    const ids = this.#ids.get(member.list);
    return ids?.get(personKey(member)) ?? ids?.get(this.#keyOf(member, members));
  }

  /** A stranger is the one registered person who differs in one part of the name, and is not among `others`. */
  #keyOf(field: Field, others: readonly Field[]): string {
    const key = personKey(field);
    if (this.#registered.size === 0 || this.#registered.has(key) || this.#searches++ > MOST_SEARCHES) return key;
    const taken = new Set(others.map(personKey));
    const near = (this.#register.get(field.list) ?? []).filter(
      (known) =>
        !taken.has(personKey(known)) &&
        known.person.filter((part, index) => keyOf(part) !== keyOf(field.person[index] ?? "")).length <= 1,
    );
    const [known] = near;
    if (!known || new Set(near.map(personKey)).size > 1) return key;
    this.corrections.push(namedOtherwise(field, known));
    return personKey(known);
  }
}

function personKey({ list, person }: Field): string {
  return [list, ...person].join("\n");
}

function namedOtherwise(field: Field, known: Field): Notice {
  const [here, there] = [field, known].map(({ person }) => quoted(person.filter(Boolean).join(", ")));
  return warning("name-differs", {
    en: `${here} on line ${field.row.line} is taken to be ${there} on line ${known.row.line}.`,
    nl: `${here} op regel ${field.row.line} is opgevat als ${there} op regel ${known.row.line}.`,
  });
}
