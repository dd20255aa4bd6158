import { lacks } from "./file-problems.ts";
import type { MemoryBudget } from "./memory-budget.ts";
import { requireFewPlaces } from "./tally.ts";
import type { Attributes, ContentReader, Finished, Person, Roll } from "./types.ts";
import { readCandidate, readNamePart, requireId } from "./values.ts";

/** A 230b or a 520: in both, each list is followed by its people. */
export function rollReader(type: "230b" | "520", budget: MemoryBudget): ContentReader {
  const rolls: Roll[] = [];
  let listName = "";
  let places = 0;
  let person: Person | undefined;

  function current(): Roll {
    const roll = rolls.at(-1);
    if (!roll) throw lacks("AffiliationIdentifier");
    return roll;
  }

  return {
    onElement(name: string, text: string, attributes: Attributes): void {
      if (name === "RegisteredName") listName = budget.text(text);
      else if (name === "AffiliationIdentifier") {
        rolls.push({ id: budget.text(requireId(name, attributes)), name: listName, people: [] });
        [listName, person] = ["", undefined];
      } else if (name === "ListData") {
        const { BelongsToSet, BelongsToCombination } = attributes;
        if (BelongsToSet) current().set = budget.text(BelongsToSet);
        if (BelongsToCombination) current().combination = budget.text(BelongsToCombination);
      } else if (name === "CandidateIdentifier") {
        person = readCandidate(attributes, budget);
        current().people.push(person);
        requireFewPlaces(++places);
        budget.add(1);
      } else if (name === "Ranking") {
        if (person && /^\s*[12]\s*$/.test(text)) person.isPreferred = Number(text) === 1;
      } else if (name === "Elected") {
        if (person && text.trim() === "no") current().people.pop();
        person = undefined;
      } else readNamePart(person, name, text, budget);
    },
    finish(): Finished {
      if (rolls.length === 0) throw lacks("AffiliationIdentifier");
      return { content: { type, rolls }, differences: [] };
    },
  };
}
