import { groupBy } from "../../model/collections.ts";
import { sharedIdentity } from "../../model/counts/identity.ts";
import type { Heading, Identity, Region } from "../../model/counts/statements.ts";
import type { FileUsed } from "../../model/notices.ts";
import type { Phrase } from "../../model/text/language.ts";
import { caseId, isLocal, isRegion, slugOf, unknownRegion } from "../bodies.ts";
import { failure } from "../problems.ts";
import type { DeferredReadings, PassedOver, ReadFailure, Reading, ReadOptions, Source } from "../source.ts";
import { assemble } from "./assemble.ts";
import { bodyOf, versionsIn } from "./dossier.ts";
import { MemoryBudget } from "./memory-budget.ts";
import { fileNames, whichElection } from "./problems.ts";
import { readEml } from "./read-file.ts";
import type { EmlDocument } from "./types.ts";

/** A document, or a broken file that is known to belong to an election. */
type Item = EmlDocument | (ReadFailure & { election: Identity });

const NATIONAL: RegExp = /^(TK|EK|EP)/;
const NOT_ABOUT_SEATS: Phrase = {
  en: "This XML is no definition, candidate list, count or result in EML.",
  nl: "Deze XML is geen verkiezingsdefinitie, kandidatenlijst, telling of resultaat in EML.",
};
const DAY: number = 24 * 60 * 60 * 1000;

export interface CollectorOptions extends ReadOptions {
  /**
   * Picks the files of an election that are left out. It is given each part, such as one municipality's count, as its
   * versions that differ, and each version as its copies.
   */
  leaveOut?: (id: string, parts: Heading[][][]) => readonly FileUsed[];
}

/** Keeps EML files until the last has been read, since the files of one election may lie anywhere among the rest. */
export class EmlCollector {
  readonly #options: CollectorOptions;
  readonly #budget: MemoryBudget = new MemoryBudget();
  /** The files of each election, under its first. */
  readonly #groups: Map<Item, Item[]> = new Map();
  /** The same for EML alone, by the name and the day of the election. */
  readonly #named: Map<string, Item[]> = new Map();
  /** Tables have no id of their election, and wait for the files that do. */
  readonly #tables: Item[] = [];

  constructor(options: CollectorOptions) {
    this.#options = options;
  }

  /** Reads a file. An election takes the place of its first file in the order of the input; other files leave a blank. */
  async add(source: Source): Promise<(DeferredReadings | PassedOver)[]> {
    const read = await readEml(source, this.#budget);
    if (!Array.isArray(read)) {
      const { error, election } = read;
      return [election ? this.take({ error, election }) : () => [{ error }]];
    }
    return read.length === 0
      ? [{ passedOver: source.name, reason: NOT_ABOUT_SEATS }]
      : read.map((document) => this.take(document));
  }

  /** Joins what one file says, EML or a table, to the other files of its election. */
  take(item: Item): DeferredReadings {
    if (item.election.id) this.#file(item);
    else this.#tables.push(item);
    return () => {
      for (const table of this.#tables.splice(0)) {
        const isHome = (items: Item[]): boolean =>
          items.some(({ election }) => isSameElection(election, table.election));
        this.#join(table, [...this.#groups.values()].find(isHome));
      }
      const items = this.#groups.get(item);
      return items ? this.#elections(items) : [];
    };
  }

  #join(item: Item, group: Item[] = []): Item[] {
    if (group.push(item) === 1) this.#groups.set(item, group);
    return group;
  }

  #file(item: Item): void {
    const { id, date, domain = "" } = item.election;
    const name = [id, isNational(item.election) || id.includes("_") ? "" : slugOf(domain)].join(" ").toLowerCase();
    // A district may vote a day early, as Bonaire did in 2023.
    const day = Date.parse(date ?? "") / DAY;
    const key = `${name} ${[day, day + 1, day - 1].find((near) => this.#named.has(`${name} ${near}`)) ?? day}`;
    this.#named.set(key, this.#join(item, this.#named.get(key)));
  }

  /** Two municipalities can share a name, and with it the id of their election. Their codes tell them apart. */
  #elections(items: readonly Item[]): Reading[] {
    const byCode = groupBy(items, ({ election }) => (isNational(election) ? undefined : election.domainId));
    const unsure: readonly Item[] = byCode.get(undefined) ?? [];
    if (byCode.size - Math.min(unsure.length, 1) < 2) return this.#election(items, "");
    if (unsure.length === 0) return [...byCode].flatMap(([code, own]) => this.#election(own, ` ${code}`));
    const broken = items.filter((item) => "error" in item).map(({ error }) => ({ error }));
    return [...broken, { error: whichElection(fileNames(unsure.filter((item) => "file" in item))) }];
  }

  #election(items: readonly Item[], suffix: string): Reading[] {
    const identity = sharedIdentity(items);
    const region = isNational(identity) ? "" : (identity.domain ?? "");
    const body = bodyOf(identity);
    const { region: wanted, countsOnly } = this.#options;
    const read = (own: readonly Item[], name: string, code: string | undefined, within = ""): Reading[] => {
      if (wanted !== undefined && !isRegion(wanted, [name], code)) return [{ error: unknownRegion(wanted) }];
      return this.#read(body ? caseId(body, identity.date, `${name} ${within}${suffix}`) : identity.id, identity, own);
    };
    // Where only the counts are asked for, the region may be one municipality of a larger election.
    const isPart = countsOnly && wanted !== undefined && !isRegion(wanted, [region], identity.domainId);
    const parts = isPart && body && !isLocal(body) ? byMunicipality(items) : [];
    if (parts.length === 0) return read(items, region, identity.domainId);
    // A municipality can lie in several water boards, which vote on one day.
    const board = body === "waterschap" ? region : "";
    return [
      ...items.filter((item) => "error" in item).map(({ error }) => ({ error })),
      ...parts.flatMap(({ municipality, messages }) => read(messages, municipality.name, municipality.id, board)),
    ];
  }

  #read(id: string, identity: Identity, items: readonly Item[]): Reading[] {
    const broken = items.filter((item) => "error" in item);
    if (broken.length > 0) return broken.map(({ error }) => ({ id, error }));
    const given = items.filter((item) => "file" in item);
    const leftOut = new Set(this.#options.leaveOut?.(id, versionsIn(given)));
    const messages = given.filter(({ file }) => !leftOut.has(file));
    const origin = originOf(identity, fileNames(messages));
    const { provisional, countsOnly } = this.#options;
    const options = { ...this.#options, provisional: provisional || countsOnly };
    try {
      return [{ id, ...assemble(identity, messages, options), origin }];
    } catch (error) {
      return [{ id, ...failure(error, origin), joined: fileNames(messages) }];
    }
  }
}

function isNational({ id, category = id }: Identity): boolean {
  return NATIONAL.test(id || category);
}

/** Whether a table is about the same body on the same day, or a day apart. */
function isSameElection(one: Identity, table: Identity): boolean {
  const differ = (fact: "domainId" | "domain" | "name"): boolean | undefined =>
    one[fact] && table[fact] ? slugOf(one[fact]) !== slugOf(table[fact]) : undefined;
  const days = Math.abs(Date.parse(one.date ?? "") - Date.parse(table.date ?? "")) / DAY;
  const body = bodyOf(table);
  if (days > 1 || (body && body !== bodyOf(one))) return false;
  if (isNational(table) && days <= 1) return true;
  return differ("domainId") === undefined ? [differ("domain"), differ("name")].includes(false) : !differ("domainId");
}

/** Each municipality's count, with the definition and the candidate lists that go with it. */
function byMunicipality(items: readonly Item[]): { municipality: Region; messages: EmlDocument[] }[] {
  const messages = items.filter((item) => "file" in item);
  const counts = groupBy(
    messages.filter((one) => "parts" in one && one.level === "municipality"),
    ({ authority }) => authority.id,
  );
  return [...counts.values()].map((own) => {
    const [{ authority, contest }] = own;
    const applies = (other: EmlDocument): boolean =>
      "type" in other &&
      (other.type === "110a" || (other.type === "230b" && [contest.id, "alle", "geen"].includes(other.contest.id)));
    return { municipality: authority, messages: [...messages.filter(applies), ...own] };
  });
}

/** The file if there is only one, and otherwise the election in the folder that they share. */
function originOf({ name, id }: Identity, [first = "", ...others]: readonly string[]): string {
  if (others.length === 0) return first;
  const folders = first.split("/").slice(0, -1);
  while (folders.length > 0 && !others.every((other) => other.startsWith(`${folders.join("/")}/`))) folders.pop();
  return [folders.join("/"), name ?? id].filter(Boolean).join(", ");
}
