import { nameOfList } from "../election/names.ts";
import type { Election, Id } from "../election/types.ts";
import { clipped } from "../text/names.ts";
import type { Scope } from "../trace/seat-steps.ts";
import type { Outline } from "./outline.ts";
import { ranges, type Voice } from "./voice.ts";

/** A list, a combination or a set, as people know it. */
export interface Name {
  /** What is on the ballot: "3". For a combination "1 + 3", for a set "1–19". */
  number: string;
  /** Empty where there is none, or where it only repeats the number. */
  name: string;
  /** Standing alone: "CDA", or "list 3" where there is no name. */
  label: string;
  /** Within a sentence: "list 3 (CDA)". */
  phrase: string;
}

/** `numbered` words the number, as in "list 3". */
export function nameOf(id: string, given: string | undefined, numbered: (number: string) => string): Name {
  const number = clipped(id);
  const name = given === id ? "" : clipped(given?.trim() ?? "");
  const bare = numbered(number);
  return { number, name, label: name || bare, phrase: name ? `${bare} (${name})` : bare };
}

/** The names of all who take part in one count. */
export class Names {
  readonly #voice: Voice;
  readonly #inProvinces: boolean;
  readonly #lists: Map<Id, string | undefined>;
  readonly #districts: Map<Id, string | undefined>;
  readonly #members: Map<Id, Id[]>;
  readonly #sets: Map<Id, Map<Id, Id[]>>;

  constructor(election: Election, { totals, combinations }: Outline, voice: Voice) {
    this.#voice = voice;
    this.#inProvinces = election.body === "eerste-kamer";
    this.#lists = new Map(election.lists.map(({ id, name }) => [id, name]));
    this.#districts = new Map(election.districts?.map(({ id, name }) => [id, name]));
    this.#members = new Map(combinations.flatMap(({ counted }) => (counted ? [[counted.id, counted.members]] : [])));
    this.#sets = new Map(
      totals.totals.map(({ id, sets }) => [id, new Map(sets?.map((set) => [set.id, set.districts]))]),
    );
  }

  /** A party in the house, or in the division inside a combination or a group. */
  party(id: Id, within?: Scope): Name {
    if (within) return "group" in within ? this.set(within.group, id) : this.list(id);
    const members = this.#members.get(id);
    return members ? this.combination(members) : this.list(id);
  }

  list(id: Id): Name {
    const given = this.#lists.get(id);
    const name = nameOf(id, given, (number) => this.#voice.say({ en: `list ${number}`, nl: `lijst ${number}` }));
    return { ...name, label: clipped(nameOfList({ id, name: given }, this.#voice.language)) };
  }

  combination(members: readonly Id[]): Name {
    const lists = members.map((id) => this.list(id));
    const name = lists.some((list) => list.name) ? lists.map(({ label }) => label).join(" + ") : undefined;
    return nameOf(members.join(" + "), name, (number) =>
      this.#voice.say({ en: `combination ${number}`, nl: `lijstencombinatie ${number}` }),
    );
  }

  district(id: Id): Name {
    return nameOf(id, this.#districts.get(id), (number) => `${this.districtWord(1)} ${number}`);
  }

  /** A set is named by its districts. */
  set(list: Id, id: Id): Name {
    const voice = this.#voice;
    const districts = this.#sets.get(list)?.get(id) ?? [id];
    if (districts.length === 1) {
      const district = this.district(id);
      return { ...district, phrase: `${voice.say({ en: "the list in", nl: "de lijst in" })} ${district.phrase}` };
    }
    const numbers = ranges(districts);
    const label = `${this.districtWord(districts.length)} ${clipped(voice.join(numbers))}`;
    const phrase = `${voice.say({ en: "the set in", nl: "het stel in de" })} ${label}`;
    return { number: clipped(numbers.join(", ")), name: "", label, phrase };
  }

  districtWord(count: number): string {
    const voice = this.#voice;
    if (this.#inProvinces)
      return count === 1
        ? voice.say({ en: "province", nl: "provincie" })
        : voice.say({ en: "provinces", nl: "provincies" });
    return count === 1
      ? voice.say({ en: "district", nl: "kieskring" })
      : voice.say({ en: "districts", nl: "kieskringen" });
  }
}
