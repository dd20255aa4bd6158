import { quoted } from "../../model/text/language.ts";
import { isDistrict } from "./districts.ts";
import { lacks, repeats } from "./file-problems.ts";
import type { MemoryBudget } from "./memory-budget.ts";
import { PACKED_SHARE, requireFewUnits, votesPacker } from "./stations.ts";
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
export function countReader(
  type: CountType,
  file: string,
  budget: MemoryBudget,
  keepsStationVotes: boolean,
): ContentReader {
  const units: Unit[] = [];
  const check = new SumCheck(file);
  const pack = votesPacker();
  const reasons = new Map<string, number>();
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
    budget.add(1);
    isList = false;
    person = votes = undefined;
  }

  function openList(id: string): void {
    if (tally.lists.has(id)) throw repeats(`AffiliationIdentifier ${quoted(id)}`);
    isList = true;
    list = { name: listName, votes: 0, candidates: [] };
    tally.lists.set(budget.text(id), list);
    listName = "";
  }

  function addUncounted(reason: string, count: number): void {
    if (reason === "toegelaten kiezers") tally.admitted = count;
    else reasons.set(reason, count);
  }

  function closeTally(): Tally {
    const closed = { ...tally, reasons: Object.fromEntries(reasons) };
    reasons.clear();
    [tally, selections, list, unit] = [{ lists: new Map() }, 0, undefined, undefined];
    return closed;
  }

  function closeUnit(): void {
    if (!unit) throw lacks("ReportingUnitIdentifier");
    const closed: Unit = { ...unit, ...closeTally() };
    check.addUnit(closed);
    if (isDistrict(closed) && units.some(({ id }) => id === closed.id)) throw repeats(quoted(closed.id));
    requireFewUnits(units.push(closed));
    if (type !== "510b") return;
    // Once checked, the candidates of the polling stations are not needed, and they are most of a published zip.
    for (const [id, list] of closed.lists) {
      if (keepsStationVotes) list.packed = pack(id, list.candidates);
      budget.add(-list.candidates.length * (keepsStationVotes ? 1 - PACKED_SHARE : 1));
      list.candidates = [];
    }
  }

  return {
    onElement(name: string, text: string, attributes: Attributes): void {
      if (name === "Selection") closeSelection(attributes);
      else if (name === "ValidVotes") {
        if (votes !== undefined) throw repeats(name);
        votes = readCount(name, text);
      } else if (name === "CandidateIdentifier") person = readCandidate(attributes, budget);
      else if (name === "RegisteredName") listName = budget.text(text);
      else if (name === "AffiliationIdentifier") openList(requireId(name, attributes));
      else if (name === "TotalCounted") tally.counted = readCount(name, text);
      else if (name === "RejectedVotes")
        tally[attributes.ReasonCode === "blanco" ? "blank" : "invalid"] = readCount(name, text);
      else if (name === "Cast") tally.electorate = readCount(name, text);
      else if (name === "UncountedVotes") addUncounted(budget.text(attributes.ReasonCode ?? ""), readCount(name, text));
      else if (name === "ReportingUnitIdentifier") {
        unit = { id: budget.text(requireId(name, attributes)), name: budget.text(text) };
      } else if (name === "ReportingUnitVotes") closeUnit();
      else if (name === "TotalVotes") {
        if (total) throw repeats(name);
        total = closeTally();
        check.setTotal(total);
      } else readNamePart(person, name, text, budget);
    },
    finish(): Finished {
      if (!total && (type !== "510a" || units.length === 0)) throw lacks("TotalVotes");
      return { content: { type, total, units }, differences: check.finish() };
    },
  };
}
