/* One simulation after another, with their sums, their chart, and what they had to leave out. */

import { Batch } from "../analysis/simulate/batch.ts";
import { MOST_THREADS, simulateDraws } from "../analysis/simulate/draws.ts";
import { coalitionIn } from "../analysis/simulate/parties.ts";
import type { DrawJob, DrawTally } from "../analysis/simulate/perturb.ts";
import { simulate, withoutItsWhatIf } from "../analysis/simulate/simulate.ts";
import type { Failed, Scenario } from "../analysis/simulate/types.ts";
import { namedLists, whatIfIn } from "../analysis/simulate/what-if.ts";
import { twinOf } from "../formats/bundled/cases.ts";
import type { ReadCase } from "../formats/source.ts";
import { checkTyped } from "../model/election/names.ts";
import { listVotes } from "../model/election/slates.ts";
import type { Election } from "../model/election/types.ts";
import { KieswetError } from "../model/errors.ts";
import { concernsMembers } from "../model/rules/reforms.ts";
import { isRegional } from "../model/rules/resolve.ts";
import type { Reform } from "../model/rules/types.ts";
import { isUnshown } from "../model/scenario.ts";
import type { Phrase } from "../model/text/language.ts";
import { marksOf } from "../report/context.ts";
import type { Note } from "../report/document.ts";
import { chartBlock, chartOf, memoBlocks, summaryBlocks } from "../report/simulation/answer.ts";
import { partyRows } from "../report/simulation/batch.ts";
import type { Simulated } from "../report/simulation/labels.ts";
import { reformLabel } from "../report/simulation/labels.ts";
import type { Voice } from "../report/voice.ts";
import type { Answer, Closing, Counts, Series } from "./answer.ts";
import type { DrawReply } from "./draws.ts";
import { refuseContradictions } from "./failure.ts";
import { answerOfSimulation, askedWhatIf, basisOf, nameOfCase } from "./simulate.ts";
import { checkedReforms, optionsOf, reformsOf, type SimulateSettings, sweptAndFixed } from "./simulate-plan.ts";

export { CSV_KINDS } from "../report/simulation/csv.ts";

/** What the shell does for a simulation. */
interface Shell {
  voice: Voice;
  cores: number;
  /** Has another thread call `answerDraws`. */
  draw(job: DrawJob): Promise<DrawReply>;
  showProgress(text: string): void;
}

const IN_PART: Phrase = {
  en: "This holds for one or more of these elections.",
  nl: "Dit geldt voor een of meer van deze verkiezingen.",
};

const NO_COALITION: Phrase = {
  en: "No election has all the parties of the coalition. Check their names.",
  nl: "In geen enkele verkiezing doen alle partijen van de coalitie mee. Controleer de namen.",
};

/** Equal for an election that is given twice, also once on list totals and once with its candidates. */
function identityOf({ id, origin, election }: ReadCase): string {
  const { name, date, seats, combinations } = election;
  const names = id === undefined ? [origin, name, date] : [id, twinOf(id)].sort()[0];
  return JSON.stringify([names, seats, combinations?.length ?? 0, listVotes(election).toSorted((a, b) => a - b)]);
}

export function simulateSeries(given: readonly Reform[], settings: SimulateSettings, shell: Shell): Series {
  const [asked, options] = [checkedReforms(given, settings), optionsOf(settings)];
  const { seats, draws, spread, sample, rows = draws ? "draws" : "lists", summary: isSummary } = settings;
  const { workers: threads = Math.min(shell.cores, MOST_THREADS) } = settings;
  const [batch, leftOut, summed] = [new Batch(), new LeftOut(), new Set<string>()];
  // The marks of all elections so far, by label, for the summary and the chart.
  const marks = new Map<string, Note>();
  // One poll in a batch leaves its votes without a meaningful mean.
  let poll: Election | undefined;
  let last: Simulated | undefined;
  const isDocument = settings.format !== undefined;
  const chart = (v: Voice): string | undefined =>
    last && chartOf(batch, last, v.about(last.item.election), [...marks.values()]);
  return {
    // List totals will not do for rules on candidates or on provinces.
    reading: { twins: asked.reforms.some((one) => concernsMembers(one) || isRegional(one)) ? "candidates" : "totals" },
    async answer(item: ReadCase, inBatch: boolean): Promise<Answer> {
      const { election } = item;
      if (asked.sweep?.field === "seats" && seats !== undefined && seats !== election.seats)
        throw sweptAndFixed("seats");
      // Where a lone election has as many seats as the settings say, they may only have supplied them.
      const isSupplied = !inBatch && election.seats === seats;
      const { reforms, sweep } = isSupplied ? reformsOf(given, { ...settings, seats: undefined }) : asked;
      const id = nameOfCase(shell.voice, item);
      const fitted = whatIfIn(election, options.whatIf ?? {});
      const skipped = inBatch && !fitted;
      const whatIf = skipped ? {} : (fitted ?? options.whatIf);
      for (const typed of [...namedLists((!skipped && options.whatIf) || {}), ...(options.coalition ?? [])])
        checkTyped(item, typed);
      // Where a lone election lacks a party, the simulation says which.
      const found = options.coalition && coalitionIn(election, options.coalition);
      const own = { ...options, whatIf, coalition: inBatch ? found : (found ?? options.coalition) };
      refuseContradictions(item);
      const run = drawing(shell, id, (draws ?? 0) * (reforms.length + 1));
      const simulation = draws
        ? await simulateDraws(election, reforms, { ...own, draws, spread, sample, threads, run })
        : simulate(election, reforms, own);
      if (skipped) simulation.reforms = simulation.reforms.map(withoutItsWhatIf);
      if (inBatch) leftOut.add(simulation.reforms);
      // The two forms of a bundled election come from two publications, which may differ by a few votes.
      const isBundled = item.origin === item.id;
      const repeated = summed.has(identityOf(item)) || (isBundled && summed.has(twinOf(id)));
      summed.add(identityOf(item));
      if (isBundled) summed.add(id);
      if (repeated) batch.repeated++;
      else {
        batch.add(election, simulation, election.name ?? id);
        if (skipped) batch.untouched++;
        if (options.coalition && !own.coalition) batch.withoutCoalition++;
      }
      if (election.projection) poll = election;
      const form = { inBatch, isFirst: !last, isSummary, isDocument };
      const simulated = { item, id, simulation, sweep, whatIf: askedWhatIf(options), skipped, repeated, ...form };
      for (const mark of marksOf(shell.voice, basisOf(simulated)))
        marks.set(mark.label, inBatch ? { ...mark, text: shell.voice.say(IN_PART) } : mark);
      last = simulated;
      const answer = answerOfSimulation(simulated, rows);
      if (inBatch || !isDocument) return answer;
      return { ...answer, blocks: (v) => [...answer.blocks(v), chartBlock(chart(v) ?? "", id)] };
    },
    opening: ({ elections, failed }: Counts): Closing => ({
      blocks: (v) =>
        last && elections > 1 ? memoBlocks(v.about(poll ?? {}), batch, last, failed, [...marks.values()]) : [],
    }),
    closing: (counts: Counts): Closing => ({
      ...leftOut.closing(batch.elections > 0 && batch.withoutCoalition === batch.elections),
      blocks: (v) =>
        last && !isDocument
          ? [...marks.values(), ...summaryBlocks(v.about(poll ?? {}), batch, last, counts.failed)]
          : [],
      ...(rows === "parties" && { csv: (v: Voice) => (last ? partyRows(v, batch, last, [...marks.values()]) : []) }),
    }),
    chart,
  };
}

/** Hands shares of the draws to the shell, and tells how far `all` of them have come. */
function drawing({ voice, draw, showProgress }: Shell, id: string, all: number): (job: DrawJob) => Promise<DrawTally> {
  let done = 0;
  return async (job) => {
    const reply = await draw(job);
    if ("code" in reply) throw new KieswetError(reply.code, reply.problem);
    done += job.draws;
    const percent = Math.floor((100 * done) / all);
    showProgress(`${id}: ${percent}% ${voice.say({ en: "of the draws", nl: "van de trekkingen" })}`);
    return reply.tally;
  };
}

/** The elections that a batch leaves out and yet goes on. A reform that is left with none has had no answer. */
class LeftOut {
  /** By reform. */
  readonly #isAnswered: boolean[] = [];
  /** By reform and by code. */
  readonly #unshown: Map<string, { scenario: Failed; elections: number }> = new Map();

  add(reforms: readonly Scenario[]): void {
    for (const [index, scenario] of reforms.entries()) {
      this.#isAnswered[index] ||= scenario.status !== "failed";
      if (scenario.status !== "failed" || !isUnshown(scenario)) continue;
      const key = `${index} ${scenario.error.code}`;
      this.#unshown.set(key, { scenario, elections: (this.#unshown.get(key)?.elections ?? 0) + 1 });
    }
  }

  /** A coalition that no election has is more likely a slip of the pen than a finding. */
  closing(lacksCoalition: boolean): Closing {
    const messages = (v: Voice): string[] =>
      [...this.#unshown.values()].map(({ scenario: { reform, error }, elections }) => {
        const count = v.count(elections, "election");
        const leftOut = v.say({ en: `${count} left out`, nl: `${count} weggelaten` });
        return `${reformLabel(reform, v)}, ${leftOut}: ${v.advise(error.text, error.settings)}`;
      });
    if (lacksCoalition) return { status: "refused", messages: (v) => [...messages(v), v.say(NO_COALITION)] };
    return { status: this.#isAnswered.includes(false) ? "refused" : "done", messages };
  }
}
