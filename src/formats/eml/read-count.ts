import { quoted } from "../../text/language.ts";
import { lacks, repeats } from "./file-problems.ts";
import type { Store } from "./store.ts";
import { SumCheck } from "./sums.ts";
import { requireFewPlaces } from "./tally.ts";
import type {
  Attributes,
  CandidateVotes,
  ContentReader,
  CountType,
  Finished,
  ListVotes,
  Tally,
  Unit,
} from "./types.ts";
import { readCandidate, readCount, readNamePart, requireId } from "./values.ts";

/** A 510. Its Selections are a flat sequence: a list, then its candidates, then the next list. */
export function countReader(type: CountType, file: string, store: Store): ContentReader {
  const units: Unit[] = [];
  const check = new SumCheck(file);
  let total: Tally | undefined;
  let tally: Tally = { lists: new Map() };
  let unit: { id: string; name: string } | undefined;
  let list: ListVotes | undefined;
  let listName = "";
  let selections = 0;
  // Of the Selection that is open.
  let isList = false;
  let person: CandidateVotes | undefined;
  let votes: number | undefined;

  function closeSelection({ Value }: Attributes): void {
    if (votes === undefined) throw lacks("ValidVotes");
    if (!list) throw lacks("AffiliationIdentifier");
    const selected = isList ? list : person;
    if (!selected) throw lacks("CandidateIdentifier");
    selected.votes = votes;
    if (person && !isList) list.candidates.push(person);
    if (Value !== undefined) tally.voteValue = readCount("Value", Value);
    requireFewPlaces(++selections);
    store.add(1);
    isList = false;
    person = votes = undefined;
  }

  function openList(id: string): void {
    if (tally.lists.has(id)) throw repeats(`AffiliationIdentifier ${quoted(id)}`);
    isList = true;
    list = { name: listName, votes: 0, candidates: [] };
    tally.lists.set(store.text(id), list);
    listName = "";
  }

  function closeTally(): Tally {
    const closed = tally;
    [tally, selections, list, unit] = [{ lists: new Map() }, 0, undefined, undefined];
    return closed;
  }

  function closeUnit(): void {
    if (!unit) throw lacks("ReportingUnitIdentifier");
    const closed: Unit = { ...unit, ...closeTally() };
    check.addUnit(closed);
    units.push(closed);
    if (type !== "510b") return;
    // Once checked, the candidates of the polling stations are not needed, and they are most of a published zip.
    for (const { candidates } of closed.lists.values()) store.add(-candidates.splice(0).length);
  }

  return {
    onElement(name: string, text: string, attributes: Attributes): void {
      if (name === "Selection") closeSelection(attributes);
      else if (name === "ValidVotes") {
        if (votes !== undefined) throw repeats(name);
        votes = readCount(name, text);
      } else if (name === "CandidateIdentifier") person = readCandidate(attributes, store);
      else if (name === "RegisteredName") listName = store.text(text);
      else if (name === "AffiliationIdentifier") openList(requireId(name, attributes));
      else if (name === "TotalCounted") tally.counted = readCount(name, text);
      else if (name === "RejectedVotes")
        tally[attributes.ReasonCode === "blanco" ? "blank" : "invalid"] = readCount(name, text);
      else if (name === "ReportingUnitIdentifier") {
        unit = { id: store.text(requireId(name, attributes)), name: store.text(text) };
      } else if (name === "ReportingUnitVotes") closeUnit();
      else if (name === "TotalVotes") {
        if (total) throw repeats(name);
        total = closeTally();
        check.setTotal(total);
      } else readNamePart(person, name, text, store);
    },
    finish(): Finished {
      if (!total && (type !== "510a" || units.length === 0)) throw lacks("TotalVotes");
      return { content: { type, total, units }, differences: check.finish() };
    },
  };
}
