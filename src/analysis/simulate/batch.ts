import { bareName } from "../../model/election/names.ts";
import type { Body, Election, Id } from "../../model/election/types.ts";
import { type ChangedRule, changesWith } from "../../model/rules/describe.ts";
import { isUnshown, usesSimulatedLot } from "../../model/scenario.ts";
import { measure } from "./house.ts";
import { PartyTotals } from "./parties.ts";
import type { Counted, Measures, Notice, Scenario, Simulation } from "./types.ts";

/** Their names, which are the same for any house. */
const MEASURES: readonly (keyof Measures)[] = Object.keys(measure([])) as (keyof Measures)[];

/** One set of rules over many elections. */
export class Summary {
  /** Elections with one house under these rules and one under the law. The figures below cover only these. */
  compared: number = 0;
  /** Left out, since these rules or the law need a lot. */
  tied: number = 0;
  /** Left out, since these rules or the law have no answer. */
  failed: number = 0;
  /** Left out, since their data cannot show this reform. */
  unshown: number = 0;
  /** Those compared in which a lot was simulated. */
  seeded: number = 0;
  /** Those compared in which any list has other seats. */
  changed: number = 0;
  won: number = 0;
  lost: number = 0;
  entered: number = 0;
  left: number = 0;
  /** Elections in which the members are compared. */
  withMembers: number = 0;
  /** In those: the members who would sit, and do not under the law. */
  newMembers: number = 0;
  /** Elections in which all parties of the coalition take part. */
  withCoalition: number = 0;
  /** Those in which it has a majority. */
  majorities: number = 0;
  /** The means over the compared elections. */
  means: Measures = noMeasures();
  /** The same elections under the law. */
  lawMeans: Measures = noMeasures();
}

/** To sum up the law itself, give it twice. */
function addElection(summary: Summary, law: Scenario, reform: Scenario): void {
  if (isUnshown(reform)) summary.unshown++;
  else if (law.status === "failed" || reform.status === "failed") summary.failed++;
  else if (law.status === "tied" || reform.status === "tied") summary.tied++;
  else addCompared(summary, law, reform);
}

function addCompared(summary: Summary, law: Counted, reform: Counted): void {
  const { won = 0, lost = 0, enter = [], leave = [], members } = reform.versusLaw ?? {};
  summary.compared++;
  if ([law, reform].some(usesSimulatedLot)) summary.seeded++;
  if (won + lost > 0) summary.changed++;
  summary.won += won;
  summary.lost += lost;
  summary.entered += enter.length;
  summary.left += leave.length;
  if (law.elected && reform.elected) summary.withMembers++;
  summary.newMembers += members?.enter.length ?? 0;
  if (reform.coalition) summary.withCoalition++;
  if (reform.coalition?.majority) summary.majorities++;
  for (const name of MEASURES) {
    summary.means[name] += (reform.measures[name] - summary.means[name]) / summary.compared;
    summary.lawMeans[name] += (law.measures[name] - summary.lawMeans[name]) / summary.compared;
  }
}

function noMeasures(): Measures {
  return Object.fromEntries(MEASURES.map((name) => [name, 0])) as Record<keyof Measures, number>;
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

function addTo(summaries: Summaries, { law, reforms }: Simulation): void {
  addElection(summaries.law, law, law);
  for (const [at, reform] of reforms.entries()) {
    summaries.reforms[at] ??= new Summary();
    addElection(summaries.reforms[at], law, reform);
  }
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
  readonly total: Summaries = { law: new Summary(), reforms: [] };
  /** For each reform. */
  changes: ChangedRule[][] = [];
  readonly parties: PartyTotals[] = [];
  /** The few elections that each reform changes most. Of equals, the first stay. */
  readonly mostChanged: ChangedElection[][] = [];
  readonly lawParties: PartyTotals = new PartyTotals();
  /** By code: the first such warning, the election that gave it, and how many did. */
  readonly warnings: Map<string, { text: Notice["text"]; first: string; elections: number }> = new Map();
  readonly periods: Period[] = [];

  add(election: Election, simulation: Simulation, name: string = ""): void {
    const { body, date } = election;
    this.elections++;
    this.#addParties(election, simulation, name);
    this.#addWarnings(simulation, name);
    addTo(this.total, simulation);
    this.changes = simulation.reforms.map((scenario, index) =>
      changesWith(this.changes[index] ?? [], simulation.law, scenario),
    );
    if (date === undefined) this.undated++;
    else addTo(this.#periodOf(body, Number(date.slice(0, 4))), simulation);
  }

  #periodOf(body: Body, year: number): Period {
    const known = this.periods.find((period) => period.body === body && period.year === year);
    const period = known ?? { body, year, law: new Summary(), reforms: [] };
    if (!known) this.periods.push(period);
    return period;
  }

  #addParties(election: Election, { lists, law, reforms }: Simulation, name: string): void {
    const named = (ids: Id[]): string[] => lists.filter(({ id }) => ids.includes(id)).map(bareName);
    if (law.status === "counted") this.lawParties.add(election, lists, law, law);
    for (const [at, reform] of reforms.entries()) {
      this.parties[at] ??= new PartyTotals();
      if (law.status !== "counted" || reform.status !== "counted") continue;
      this.parties[at].add(election, lists, law, reform);
      const { won = 0, lost = 0, enter = [], leave = [] } = reform.versusLaw ?? {};
      if (won + lost === 0) continue;
      const changed = { name, moved: Math.max(won, lost), enter: named(enter), leave: named(leave) };
      const ranked = [...(this.mostChanged[at] ?? []), changed].sort((a, b) => b.moved - a.moved);
      this.mostChanged[at] = ranked.slice(0, MOST_CHANGED);
    }
  }

  #addWarnings({ law, reforms }: Simulation, first: string): void {
    const warnings = [law, ...reforms].flatMap((scenario) => (scenario.status === "counted" ? scenario.warnings : []));
    for (const [code, text] of new Map(warnings.map(({ code, text }) => [code, text]))) {
      const known = this.warnings.get(code) ?? { text, first, elections: 0 };
      this.warnings.set(code, { ...known, elections: known.elections + 1 });
    }
  }
}
