import { bareName } from "../../model/election/names.ts";
import type { Body, Election, Id } from "../../model/election/types.ts";
import { type ChangedRule, changesWith } from "../../model/rules/describe.ts";
import { isUnshown, usesSimulatedLot } from "../../model/scenario.ts";
import { MEASURES } from "./house.ts";
import { PartyTotals } from "./parties.ts";
import type { Counted, House, Measures, Notice, Scenario, Simulation } from "./types.ts";

/** One set of rules over many elections. */
export interface Summary {
  /** Elections with one house under these rules and one under the law. The figures below cover only these. */
  compared: number;
  /** Left out, since these rules or the law need a lot. */
  tied: number;
  /** Left out, since these rules or the law have no answer. */
  failed: number;
  /** Left out, since their data cannot show this reform. */
  unshown: number;
  /** Those compared in which a lot was simulated. */
  seeded: number;
  /** Those compared in which any list has other seats. */
  changed: number;
  won: number;
  lost: number;
  entered: number;
  left: number;
  /** Elections in which the members are compared. */
  withMembers: number;
  /** In those: the members who would sit, and do not under the law. */
  newMembers: number;
  /** Elections in which all parties of the coalition take part. */
  withCoalition: number;
  /** Those in which it has a majority. */
  majorities: number;
  /** The means over the compared elections. */
  means: Measures;
  /** The same elections under the law. */
  lawMeans: Measures;
}

function emptySummary(): Summary {
  const means = meansOf(() => 0);
  const counts = {
    compared: 0,
    tied: 0,
    failed: 0,
    unshown: 0,
    seeded: 0,
    changed: 0,
    withMembers: 0,
    newMembers: 0,
    withCoalition: 0,
    majorities: 0,
  };
  return { ...counts, won: 0, lost: 0, entered: 0, left: 0, means, lawMeans: means };
}

/** The summary with one more election in it. To sum up the law itself, give it twice. */
function summaryWith(summary: Summary, law: Scenario, reform: Scenario): Summary {
  if (isUnshown(reform)) return { ...summary, unshown: summary.unshown + 1 };
  if (law.status === "failed" || reform.status === "failed") return { ...summary, failed: summary.failed + 1 };
  if (law.status === "tied" || reform.status === "tied") return { ...summary, tied: summary.tied + 1 };
  const { won = 0, lost = 0, enter = [], leave = [], members } = reform.versusLaw ?? {};
  const compared = summary.compared + 1;
  const meansWith = (means: Measures, { measures }: House): Measures =>
    meansOf((name) => means[name] + (measures[name] - means[name]) / compared);
  return {
    ...summary,
    withMembers: summary.withMembers + Number(Boolean(law.elected && reform.elected)),
    newMembers: summary.newMembers + (members?.enter.length ?? 0),
    compared,
    seeded: summary.seeded + Number([law, reform].some(usesSimulatedLot)),
    changed: summary.changed + Number(won + lost > 0),
    won: summary.won + won,
    lost: summary.lost + lost,
    entered: summary.entered + enter.length,
    left: summary.left + leave.length,
    withCoalition: summary.withCoalition + Number(reform.coalition !== undefined),
    majorities: summary.majorities + Number(reform.coalition?.majority ?? false),
    means: meansWith(summary.means, reform),
    lawMeans: meansWith(summary.lawMeans, law),
  };
}

function meansOf(value: (name: keyof Measures) => number): Measures {
  return Object.fromEntries(MEASURES.map((name) => [name, value(name)])) as Record<keyof Measures, number>;
}

export interface Summaries {
  law: Summary;
  reforms: Summary[];
}

/** The elections of one kind of body in one year. */
export interface Period extends Summaries {
  body: Body;
  year: number;
}

function summariesWith({ law, reforms }: Partial<Summaries>, simulation: Simulation): Summaries {
  const added = (summary: Summary | undefined, scenario: Simulation["law"]): Summary =>
    summaryWith(summary ?? emptySummary(), simulation.law, scenario);
  return {
    law: added(law, simulation.law),
    reforms: simulation.reforms.map((scenario, index) => added(reforms?.[index], scenario)),
  };
}

/** What a reform does to one election. */
interface ChangedElection {
  name: string;
  moved: number;
  /** The names of the lists. */
  enter: string[];
  leave: string[];
}

const MOST_CHANGED: number = 5;

/** The few that change most, with one more election among them. Of equals, the first stay. */
function mostChangedWith(
  most: ChangedElection[],
  name: string,
  { lists }: Simulation,
  { versusLaw }: Counted,
): ChangedElection[] {
  const { won = 0, lost = 0, enter = [], leave = [] } = versusLaw ?? {};
  if (won + lost === 0) return most;
  const named = (ids: Id[]): string[] => lists.filter(({ id }) => ids.includes(id)).map(bareName);
  const election = { name, moved: Math.max(won, lost), enter: named(enter), leave: named(leave) };
  return [...most, election].sort((a, b) => b.moved - a.moved).slice(0, MOST_CHANGED);
}

/** Sums up the same reforms over any number of elections, and keeps none of them. */
export class Batch {
  elections: number = 0;
  /** These are in no period. */
  undated: number = 0;
  /** These lack a list that the what-if names, and keep their own lists. */
  untouched: number = 0;
  /** These lack a party of the coalition, and count in all other figures. */
  withoutCoalition: number = 0;
  /** These came before, and count in no figure a second time. */
  repeated: number = 0;
  total: Summaries = { law: emptySummary(), reforms: [] };
  /** For each reform. */
  changes: ChangedRule[][] = [];
  readonly parties: PartyTotals[] = [];
  readonly mostChanged: ChangedElection[][] = [];
  readonly lawParties: PartyTotals = new PartyTotals();
  /** By code: the first such warning, the election that gave it, and how many did. */
  readonly warnings: Map<string, { text: Notice["text"]; first: string; elections: number }> = new Map();
  readonly #periods: Map<string, Period> = new Map();

  add(election: Election, simulation: Simulation, name: string = ""): void {
    const { body, date } = election;
    this.elections++;
    this.#addParties(election, simulation, name);
    this.#addWarnings(simulation, name);
    this.total = summariesWith(this.total, simulation);
    this.changes = simulation.reforms.map((scenario, index) =>
      changesWith(this.changes[index] ?? [], simulation.law, scenario),
    );
    if (date === undefined) {
      this.undated++;
      return;
    }
    const year = Number(date.slice(0, 4));
    const key = `${body} ${year}`;
    this.#periods.set(key, { body, year, ...summariesWith(this.#periods.get(key) ?? {}, simulation) });
  }

  #addParties(election: Election, simulation: Simulation, name: string): void {
    const { lists, law, reforms } = simulation;
    if (law.status === "counted") this.lawParties.add(election, lists, law, law);
    for (const [at, reform] of reforms.entries()) {
      this.parties[at] ??= new PartyTotals();
      if (law.status !== "counted" || reform.status !== "counted") continue;
      this.parties[at].add(election, lists, law, reform);
      this.mostChanged[at] = mostChangedWith(this.mostChanged[at] ?? [], name, simulation, reform);
    }
  }

  #addWarnings({ law, reforms }: Simulation, first: string): void {
    const warnings = [law, ...reforms].flatMap((scenario) => (scenario.status === "counted" ? scenario.warnings : []));
    for (const [code, text] of new Map(warnings.map(({ code, text }) => [code, text]))) {
      const known = this.warnings.get(code) ?? { text, first, elections: 0 };
      this.warnings.set(code, { ...known, elections: known.elections + 1 });
    }
  }

  get periods(): Period[] {
    return [...this.#periods.values()];
  }
}
