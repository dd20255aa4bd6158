import { lacks, notACount } from "./file-problems.ts";
import { type MemoryBudget, SHORTEST_SLICE } from "./memory-budget.ts";
import type { Attributes, CandidateVotes, Name, Person } from "./types.ts";

export function readCount(element: string, text: string): number {
  const count = /^\s*\+?\d+\s*$/.test(text) ? Number(text) : Number.NaN;
  if (!Number.isSafeInteger(count)) throw notACount(element, text);
  return count;
}

export function requireId(element: string, { Id }: Attributes): string {
  if (!Id?.trim()) throw lacks(`${element} Id`);
  return Id.trim();
}

const ROMAN: readonly string[] = "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX".split(" ");

/** One region is "3", "III" or "HSB3", and another "88" or "0088", depending on the file. */
export function regionNumber(id: string): string {
  return ROMAN.includes(id) ? String(ROMAN.indexOf(id) + 1) : id.replace(/^(HSB)?0*(?=\d+$)/, "");
}

const NAME_PARTS: ReadonlyMap<string, keyof Name> = new Map([
  ["NameLine", "initials"],
  ["FirstName", "first"],
  ["NamePrefix", "prefix"],
  ["LastName", "last"],
  ["LocalityName", "locality"],
]);

/** From a CandidateIdentifier. The name and the votes, if any, follow. */
export function readCandidate({ Id, ShortCode }: Attributes, budget: MemoryBudget): CandidateVotes {
  const place = Id !== undefined && Id.length >= SHORTEST_SLICE ? budget.text(Id) : Id?.trim();
  return { place, code: ShortCode ? budget.text(ShortCode) : undefined, name: undefined, votes: 0 };
}

/** The first of each counts: an agent's name and address follow those of the candidate. */
export function readNamePart(person: Person | undefined, element: string, text: string, budget: MemoryBudget): void {
  const part = NAME_PARTS.get(element);
  if (!person || !part) return;
  person.name ??= {};
  person.name[part] ??= budget.text(text);
}
