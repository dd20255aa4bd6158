/* A count (510). Its Selections are a flat sequence: a list, then its candidates, then the next list. */

import { requireFewPlaces } from "../../model/counts/figures.ts";
import type { Figures, Level, StatedCandidate, StatedList, Statement } from "../../model/counts/statements.ts";
import { pastLimit } from "../../model/limits.ts";
import { quoted } from "../../model/text/language.ts";
import { FILE_LIMITS } from "../limits.ts";
import { type MemoryBudget, SMALL_OBJECT } from "./memory-budget.ts";
import { readCandidate, readNamePart } from "./read-lists.ts";
import type { ContentReader } from "./types.ts";
import { lacks, readChoice, readCount, repeats, requireId, setOnce, YES_OR_NO } from "./values.ts";
import type { Attributes } from "./xml.ts";

/** What has been read of the area that is open, apart from its lists. */
interface OpenArea extends Omit<Figures, "lists" | "reasons"> {
  unit?: { id: string; name: string };
}

interface OpenSelection {
  listId?: string;
  listName?: string;
  candidate?: StatedCandidate;
  votes?: number;
}

const REJECTED: Record<string, "blank" | "invalid"> = { blanco: "blank", ongeldig: "invalid" };

export function countReader(level: Level, budget: MemoryBudget): ContentReader {
  const parts: Statement[] = [];
  const lists = new ListGatherer(budget);
  const reasons = new Map<string, number>();
  const investigations = new Map<string, boolean>();
  let total: Figures | undefined;
  let area: OpenArea = {};
  let selection: OpenSelection = {};

  function closeSelection({ Value }: Attributes): void {
    const { listId, listName = "", candidate, votes } = selection;
    selection = {};
    if (votes === undefined || (listId && candidate)) throw lacks("ValidVotes");
    if (listId) lists.addList(listId, listName, votes);
    else if (candidate) lists.addCandidate(candidate, votes);
    else throw lacks("CandidateIdentifier");
    const value = Value === undefined ? area.voteValue : readCount("Value", Value);
    if (value !== area.voteValue) setOnce(area, "voteValue", value, "Value");
  }

  // A reason that the schema does not know is kept under its own words, and so is compared like the others.
  function addReason<Value>(known: Map<string, Value>, element: string, code: string, value: Value): void {
    const reason = budget.text(code.toLowerCase());
    if (!reason) throw lacks(`${element} ReasonCode`);
    if (known.has(reason)) throw repeats(`${element} ${quoted(reason)}`);
    known.set(reason, value);
    budget.add(2);
  }

  function readTurnout(name: string, text: string, { ReasonCode = "" }: Attributes): void {
    if (name === "Cast") setOnce(area, "electorate", readCount(name, text), name);
    else if (name === "TotalCounted") setOnce(area, "valid", readCount(name, text), name);
    else if (name === "RejectedVotes") {
      const kind = readChoice(`${name} ReasonCode`, ReasonCode, REJECTED);
      setOnce(area, kind, readCount(name, text), `${name} "${ReasonCode.trim()}"`);
    } else if (name === "UncountedVotes") addReason(reasons, name, ReasonCode, readCount(name, text));
    else if (name === "Investigation") addReason(investigations, name, ReasonCode, readChoice(name, text, YES_OR_NO));
  }

  function closeArea(): Figures {
    const { unit, ...turnout } = area;
    const admitted = reasons.get("toegelaten kiezers");
    reasons.delete("toegelaten kiezers");
    const figures = { lists: lists.take(), ...turnout, admitted, reasons: Object.fromEntries(reasons) };
    budget.add(8 * SMALL_OBJECT);
    area = {};
    reasons.clear();
    investigations.clear();
    return figures;
  }

  function closeUnit(): void {
    if (!area.unit) throw lacks("ReportingUnitIdentifier");
    const found = investigations.size > 0 && { investigations: Object.fromEntries(investigations) };
    if (parts.push({ ...area.unit, ...found, figures: closeArea() }) <= FILE_LIMITS.reportingUnits) return;
    throw pastLimit(
      { en: "polling stations in one count", nl: "stembureaus in één telling" },
      FILE_LIMITS.reportingUnits,
    );
  }

  return {
    onPlainVotes: (places, votes, count) => lists.addPlain(places, votes, count),
    onElement(name: string, text: string, attributes: Attributes, within: readonly string[]): void {
      const id = (): string => budget.text(requireId(name, attributes));
      if (name === "Selection") closeSelection(attributes);
      else if (name === "ValidVotes") setOnce(selection, "votes", readCount(name, text), name);
      else if (name === "CandidateIdentifier") setOnce(selection, "candidate", readCandidate(attributes, budget), name);
      else if (name === "RegisteredName") setOnce(selection, "listName", budget.text(text), name);
      else if (name === "AffiliationIdentifier") setOnce(selection, "listId", id(), name);
      else if (name === "ReportingUnitIdentifier") setOnce(area, "unit", { id: id(), name: budget.text(text) }, name);
      else if (name === "ReportingUnitVotes") closeUnit();
      else if (name === "TotalVotes") {
        if (total) throw repeats(name);
        total = closeArea();
      } else if (selection.candidate) readNamePart(selection.candidate, name, text, within, budget);
      else readTurnout(name, text, attributes);
    },
    finish(heading, countingMethod) {
      if (!total && (level !== "station" || parts.length === 0)) throw lacks("TotalVotes");
      // Figures outside any area would count nowhere.
      if (lists.take().length + reasons.size + Object.keys(area).length > 0) throw lacks("ReportingUnitVotes");
      return { ...heading, level, total, parts, countingMethod };
    },
  };
}

/** A candidate who is known by the place alone is one object, whatever the list, the area or the file. */
const AT_PLACE: readonly StatedCandidate[] = Array.from({ length: 1000 }, (_, place) => ({ place: String(place) }));

/** Gathers the lists of one area after another. An area's votes are one typed array, and areas share their candidates. */
class ListGatherer {
  /** The candidates in the area so far. */
  #size: number = 0;
  readonly #budget: MemoryBudget;
  readonly #candidates: StatedCandidate[] = [];
  readonly #votes: number[] = [];
  readonly #lists: Map<string, { name: string; votes: number; start: number }> = new Map();
  /** By list, those of the area before. */
  readonly #known: Map<string, readonly StatedCandidate[]> = new Map();
  /** One object for each person with a code or a name. */
  readonly #people: Map<string, StatedCandidate> = new Map();

  constructor(budget: MemoryBudget) {
    this.#budget = budget;
  }

  addList(id: string, name: string, votes: number): void {
    if (this.#lists.has(id)) throw repeats(`AffiliationIdentifier ${quoted(id)}`);
    this.#lists.set(id, { name, votes, start: this.#size });
    this.#reserve(3 * SMALL_OBJECT);
  }

  addCandidate(candidate: StatedCandidate, votes: number): void {
    if (this.#lists.size === 0) throw lacks("AffiliationIdentifier");
    this.#candidates[this.#size] = this.#person(candidate);
    this.#votes[this.#size++] = votes;
    this.#reserve(1);
  }

  addPlain(places: Uint16Array, votes: Uint32Array, count: number): void {
    for (let index = 0; index < count; index++) {
      this.#candidates[this.#size] = AT_PLACE[places[index] ?? 0] ?? {};
      this.#votes[this.#size++] = votes[index] ?? 0;
    }
    this.#reserve(count);
  }

  take(): StatedList[] {
    const inArea = this.#votes.slice(0, this.#size);
    // Two bytes do for a polling station, and a national count has ten million figures there.
    const all = inArea.every((votes) => votes < 2 ** 16) ? new Uint16Array(inArea) : new Float64Array(inArea);
    const lists = [...this.#lists].map(([id, { name, votes, start }], index, gathered) => {
      const end = gathered[index + 1]?.[1].start ?? this.#size;
      return { id, name, votes, candidates: this.#shared(id, start, end), candidateVotes: all.subarray(start, end) };
    });
    this.#lists.clear();
    this.#size = 0;
    return lists;
  }

  #person(candidate: StatedCandidate): StatedCandidate {
    const plain = AT_PLACE[Number(candidate.place)];
    if (plain && plain.place === candidate.place && !candidate.code && !candidate.name) return plain;
    const key = JSON.stringify(candidate);
    const known = this.#people.get(key);
    if (known) return known;
    this.#people.set(key, candidate);
    this.#budget.add(3 * SMALL_OBJECT + (key.length >> 2));
    return candidate;
  }

  #shared(list: string, start: number, end: number): readonly StatedCandidate[] {
    const known = this.#known.get(list);
    if (known?.length === end - start && known.every((one, index) => one === this.#candidates[start + index]))
      return known;
    const candidates = this.#candidates.slice(start, end);
    this.#known.set(list, candidates);
    this.#budget.add(candidates.length);
    return candidates;
  }

  #reserve(figures: number): void {
    requireFewPlaces(this.#size + this.#lists.size);
    this.#budget.add(figures);
  }
}
