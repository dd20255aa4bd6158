/* The files without votes: the definition (110a), the candidate lists (230b, 230c) and the result (520). */

import { requireFewPlaces } from "../../model/counts/figures.ts";
import { regionNumber } from "../../model/counts/places.ts";
import type { Name, Region } from "../../model/counts/statements.ts";
import { quoted } from "../../model/text/language.ts";
import { type MemoryBudget, SMALL_OBJECT } from "./memory-budget.ts";
import type { ContentReader, Definition, Person, Roll } from "./types.ts";
import { lacks, readChoice, readCount, requireId, setOnce, YES_OR_NO } from "./values.ts";
import type { Attributes } from "./xml.ts";

/** A 110a: the number of seats, and the districts with their municipalities. */
export function definitionReader(budget: MemoryBudget, category: string | undefined): ContentReader {
  const definition: Definition = { regions: [], districts: [], municipalities: [] };
  // The Eerste Kamer is elected by province and electoral college (T 1).
  const districtKind = category === "EK" ? /^(PROVINCIE|KIESCOLLEGE)$/ : /KIESKRING$/;
  let open: Partial<Region> = {};

  function addRegion(attributes: Attributes): void {
    const { RegionCategory = "", RegionNumber = "", SuperiorRegionCategory, SuperiorRegionNumber = "" } = attributes;
    const district = regionNumber(budget.text(SuperiorRegionNumber));
    const superior = SuperiorRegionCategory && budget.text(`${SuperiorRegionCategory} ${district}`);
    const region = { id: regionNumber(budget.text(RegionNumber)), name: open.name ?? "" };
    open = {};
    budget.add(2 * SMALL_OBJECT);
    definition.regions.push({ ...region, category: budget.text(RegionCategory), superior });
    if (districtKind.test(RegionCategory)) definition.districts.push(region);
    if (/^(WATERSCHAP_)?GEMEENTE$/.test(RegionCategory)) definition.municipalities.push({ ...region, district });
  }

  return {
    onElement(name: string, text: string, attributes: Attributes): void {
      if (name === "NumberOfSeats") setOnce(definition, "seats", readCount(name, text), name);
      else if (name === "PreferenceThreshold") setOnce(definition, "preferenceThreshold", readCount(name, text), name);
      else if (name === "RegionName") setOnce(open, "name", budget.text(text), name);
      else if (name === "Region") addRegion(attributes);
    },
    finish: (heading) => ({ ...heading, type: "110a", ...definition }),
  };
}

/** In candidate lists and in a result alike, each list is followed by its people. */
export function rollReader(type: "230b" | "520", budget: MemoryBudget): ContentReader {
  const rolls: Roll[] = [];
  let places = 0;
  let isListElected = true;
  // Of the list or the person that is being read.
  let open: { listName?: string; person?: Person; isElected?: boolean } = {};

  function current(): Roll {
    const roll = rolls.at(-1);
    if (!roll) throw lacks("AffiliationIdentifier");
    return roll;
  }

  function reserve(): void {
    requireFewPlaces(++places);
    budget.add(2 * SMALL_OBJECT);
  }

  function closeSelection(): void {
    const { person, isElected } = open;
    if (isElected === undefined) throw lacks("Elected");
    if (person && !isElected) current().people.pop();
    if (!person) isListElected = isElected;
    else if (isElected && !isListElected) throw lacks(`Elected "yes" (AffiliationIdentifier ${quoted(current().id)})`);
    open = {};
  }

  return {
    onElement(name: string, text: string, attributes: Attributes, within: readonly string[]): void {
      const { person } = open;
      if (name === "RegisteredName") setOnce(open, "listName", budget.text(text), name);
      else if (name === "AffiliationIdentifier") {
        rolls.push({ id: budget.text(requireId(name, attributes)), name: open.listName ?? "", people: [] });
        open = {};
        reserve();
      } else if (name === "ListData") {
        const { BelongsToSet, BelongsToCombination } = attributes;
        if (BelongsToSet) setOnce(current(), "set", budget.text(BelongsToSet), name);
        if (BelongsToCombination) setOnce(current(), "combination", budget.text(BelongsToCombination), name);
      } else if (name === "CandidateIdentifier") {
        const next = readCandidate(attributes, budget);
        current().people.push(next);
        open = { person: next };
        reserve();
      } else if (name === "Elected") setOnce(open, "isElected", readChoice(name, text, YES_OR_NO), name);
      else if (name === "Selection") closeSelection();
      else if (name === "Type") setOnce(current(), "kind", budget.text(text), name);
      else if (name === "Votes" && !person) setOnce(current(), "votes", readCount(name, text), name);
      else if (!person) return;
      else if (name === "Votes") setOnce(person, "statedVotes", readCount(name, text), name);
      else if (name === "Ranking") setOnce(person, "isPreferred", readChoice(name, text, { 1: true, 2: false }), name);
      else readNamePart(person, name, text, within, budget);
    },
    finish(heading) {
      if (rolls.length === 0) throw lacks("AffiliationIdentifier");
      return { ...heading, type, rolls };
    },
  };
}

export const NAME_PARTS: ReadonlyMap<string, keyof Name> = new Map([
  ["NameLine", "initials"],
  ["FirstName", "first"],
  ["NamePrefix", "prefix"],
  ["LastName", "last"],
  ["LocalityName", "locality"],
  ["CountryNameCode", "country"],
  ["Gender", "gender"],
  ["GenderAnnex", "gender"],
]);

/** From a CandidateIdentifier. The name, if any, follows. */
export function readCandidate({ Id, ShortCode }: Attributes, budget: MemoryBudget): Person {
  return { place: Id && budget.text(Id), code: ShortCode ? budget.text(ShortCode) : undefined };
}

export function readNamePart(
  person: Person,
  element: string,
  text: string,
  within: readonly string[],
  budget: MemoryBudget,
): void {
  const part = NAME_PARTS.get(element);
  // A candidate's agent (H 10) and postal address have the same elements.
  if (!part || within.includes("Agent") || within.includes("Contact")) return;
  person.name ??= {};
  setOnce(person.name, part, budget.text(text), element);
}
