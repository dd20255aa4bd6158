/* A trace as a report needs it: its steps sorted, and all who take part named. */

import { runsOf } from "../model/collections.ts";
import { type Slate, slatesOf } from "../model/election/slates.ts";
import type { Election, Id, List } from "../model/election/types.ts";
import { InputError } from "../model/errors.ts";
import { sumOf } from "../model/exact.ts";
import { pastLimit } from "../model/limits.ts";
import { cite } from "../model/rules/statute.ts";
import { type Language, quoted } from "../model/text/language.ts";
import { clipped } from "../model/text/names.ts";
import { scopeOf } from "../model/trace/ledger.ts";
import type { LotStep, Scope } from "../model/trace/seat-steps.ts";
import type { Step, Trace } from "../model/trace/types.ts";
import { ranges, Voice } from "./voice.ts";

/** A step of one of these kinds, by default with its draws. */
export type StepOf<Kind extends Step["kind"], Among extends Step = Decided> = Extract<Among, { kind: Kind }>;

export function stepsOf<Among extends Step, Kind extends Step["kind"]>(
  steps: readonly Among[],
  ...kinds: Kind[]
): StepOf<Kind, Among>[] {
  return steps.filter((step): step is StepOf<Kind, Among> => kinds.some((kind) => kind === step.kind));
}

/** A step, with the draws that decided it. */
export type Decided = Step & { lots: LotStep[] };

export type Round = StepOf<"residual-seat">;

/** The steps in which the seats of the house, of one combination or of one group are divided. */
export interface Division {
  within: Scope | undefined;
  steps: Decided[];
}

/** A lot comes just before the step that it decides. */
export function withLots(steps: readonly Step[]): Decided[] {
  const decided: Decided[] = [];
  let lots: LotStep[] = [];
  for (const step of steps) {
    if (step.kind === "lot") {
      lots.push(step);
    } else {
      decided.push({ ...step, lots });
      lots = [];
    }
  }
  return decided;
}

export function isRound(step: Decided): step is Round {
  return step.kind === "residual-seat";
}

/** The steps of a trace, sorted by the part of the report that tells of them. */
interface Outline {
  totals: StepOf<"totals">;
  trial: StepOf<"trial"> | undefined;
  combinations: StepOf<"combination">[];
  quota: StepOf<"quota">;
  house: Division;
  /** Inside combinations and groups. */
  inner: Division[];
  preferenceThreshold: StepOf<"preference-threshold"> | undefined;
  /** By list: its candidate steps, with any seat that changes sets along the way. */
  candidates: Map<Id, Decided[]>;
}

export function brokenTrace(en: string, nl: string): InputError {
  return new InputError("invalid-trace", {
    cause: { en: `This trace cannot be explained: ${en}.`, nl: `Dit rekenspoor is niet toe te lichten: ${nl}.` },
    remedy: {
      en: "Use a trace exactly as allocate gave it.",
      nl: "Gebruik een rekenspoor precies zoals allocate het gaf.",
    },
  });
}

function byList(steps: Decided[]): Map<Id, Decided[]> {
  const lists = new Map<Id, Decided[]>();
  let current: Decided[] = [];
  for (const step of steps) {
    if (step.kind === "list-vote" || (step.kind === "preference" && !lists.has(step.list))) {
      current = [];
      lists.set(step.list, current);
    }
    current.push(step);
  }
  return lists;
}

function outlineOf(trace: Trace): Outline {
  const steps = withLots(trace.steps);
  const turn = steps.findIndex(({ kind }) => kind === "preference-threshold");
  const [seatSteps, candidateSteps] = turn < 0 ? [steps, []] : [steps.slice(0, turn), steps.slice(turn)];
  const house = seatSteps.filter((step) => !scopeOf(step));
  const scope = (step: Step): string => JSON.stringify(scopeOf(step));
  const inner = runsOf(seatSteps.filter(scopeOf), (a, b) => scope(a) === scope(b));
  const [totals] = stepsOf(house, "totals");
  const [quota] = stepsOf(house, "quota");
  if (!totals || !quota)
    throw brokenTrace("it lacks the totals or the quota", "de stemcijfers of de kiesdeler ontbreken");
  return {
    totals,
    trial: stepsOf(house, "trial")[0],
    combinations: stepsOf(house, "combination"),
    quota,
    house: { within: undefined, steps: house },
    inner: inner.map((run) => ({ within: scopeOf(run[0]), steps: run })),
    preferenceThreshold: stepsOf(candidateSteps, "preference-threshold")[0],
    candidates: byList(candidateSteps),
  };
}

/** Competing figures and places on lists in one report. The Tweede Kamer has some thousands. */
const MOST_ENTRIES: number = 200_000;

function entriesOf(step: Step): number {
  switch (step.kind) {
    case "trial":
      return sumOf(step.steps, entriesOf);
    case "residual-seat":
      return step.figures.length + step.excluded.length;
    case "method-turns":
      return sumOf(step.turns, ({ excluded }) => 2 + excluded.length);
    case "ranking":
      return step.candidates.length;
    default:
      return 0;
  }
}

export function checkSize(steps: readonly Step[]): void {
  const entries = sumOf(steps, entriesOf);
  if (entries <= MOST_ENTRIES || Number.isNaN(entries)) return;
  const what = { en: "figures and candidates in a report", nl: "getallen en kandidaten in een verslag" };
  throw pastLimit(what, MOST_ENTRIES, entries);
}

/** A list, a combination or a set, as people know it. */
export interface Name {
  /** What is on the ballot: "3". For a combination "1 + 3", for a set "1–19". Empty where that is not known. */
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

/** For a narrow column: its number, or its name where it has none. */
export function briefly({ number, label }: Name): string {
  return number || label;
}

/** The names of all who take part in one count. */
class Names {
  readonly #voice: Voice;
  readonly #inProvinces: boolean;
  readonly #lists: Map<Id, List>;
  /** Names that several lists have, such as "Blanco lijst". */
  readonly #namesakes: Set<string>;
  readonly #districts: Map<Id, string | undefined>;
  readonly #members: Map<Id, Id[]>;
  readonly #sets: Map<Id, Map<Id, Id[]>>;

  constructor(election: Election, { totals, combinations }: Outline, voice: Voice) {
    this.#voice = voice;
    this.#inProvinces = election.body === "eerste-kamer";
    this.#lists = new Map(election.lists.map((list) => [list.id, list]));
    const labels = election.lists.map((list) => voice.listLabel(list)).sort();
    this.#namesakes = new Set(labels.filter((label, index) => label === labels[index + 1]));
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

  /** An id need not be the number on the ballot, so a list without a known number goes by its name alone. */
  list(id: Id): Name {
    const list = this.#lists.get(id) ?? { id };
    const label = this.#voice.listLabel(list);
    const numbered = (number: string): string => this.#voice.say({ en: `list ${number}`, nl: `lijst ${number}` });
    if (list.number !== undefined) {
      const given = list.name?.trim() || (/^\d+$/.test(id) ? undefined : id);
      return { ...nameOf(String(list.number), given, numbered), label };
    }
    const name = this.#namesakes.has(label) ? `${label} (id ${quoted(id)})` : label;
    return { number: "", name, label: name, phrase: label === clipped(id) && !/^\d/.test(id) ? numbered(name) : name };
  }

  combination(members: readonly Id[]): Name {
    const lists = members.map((id) => this.list(id));
    const label = clipped(lists.map((list) => list.label).join(" + "));
    const worded = (text: string): string =>
      this.#voice.say({ en: `combination ${text}`, nl: `lijstencombinatie ${text}` });
    if (lists.some(({ number }) => !number)) return { number: "", name: label, label, phrase: worded(label) };
    const numbers = lists.map(({ number }) => number).join(" + ");
    return nameOf(numbers, lists.some(({ name }) => name) ? label : undefined, worded);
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
    return this.#voice.noun(this.#inProvinces ? "province" : "district", count);
  }
}

/** One trace, told in one language. Every part of a report is a function of this. */
export class Narrator extends Voice {
  readonly trace: Trace;
  readonly outline: Outline;
  readonly names: Names;
  #slates: Slate[] | undefined;

  constructor(trace: Trace, language: Language) {
    super(language, undefined, trace.election.projection);
    this.trace = trace;
    this.outline = outlineOf(trace);
    this.names = new Names(trace.election, this.outline, this);
  }

  /** A list as the election gives it, and with its candidates' votes added up. */
  entered(id: Id): { entry: List | undefined; slate: Slate | undefined } {
    const { election } = this.trace;
    const index = election.lists.findIndex((list) => list.id === id);
    this.#slates ??= slatesOf(election);
    return { entry: election.lists[index], slate: this.#slates[index] };
  }

  /** A party within a sentence. */
  party(id: Id, within?: Scope): string {
    return this.names.party(id, within).phrase;
  }

  parties(ids: readonly Id[], within?: Scope): string {
    return this.some(ids, (id) => this.party(id, within));
  }

  /** An article of chapter P that no step cites, as the chapter in force numbers it. */
  cited(article: string): string {
    return this.article(cite(article, this.trace.rules));
  }

  quotaName(within?: Scope): string {
    if (!within) return this.say({ en: "quota", nl: "kiesdeler" });
    return "group" in within
      ? this.say({ en: "group quota", nl: "groepskiesdeler" })
      : this.say({ en: "combination quota", nl: "combinatiekiesdeler" });
  }
}
