/* The contest for each residual seat, and the ways in which a tie can fall. */

import type { LotNeededError } from "../../law/index.ts";
import { nameOfDrawn } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import type { Phrase } from "../../model/text/language.ts";
import type { LotStep } from "../../model/trace/seat-steps.ts";
import type { Step } from "../../model/trace/types.ts";
import { noteText } from "../../report/document.ts";
import type { Narrator } from "../../report/narrator.ts";
import { differencesFor } from "../../report/results/outcomes.ts";
import { correctionNotes } from "../../report/sections/events.ts";
import { type ResidualSeat, residualSeats } from "../../report/sections/residual.ts";
import type { Voice } from "../../report/voice.ts";
import { PAGE_LIMITS } from "./limits.ts";
import type { Contender, Parties, ResidualSeatView, TieView } from "./views.ts";

const REST_IN_REPORT: Phrase = {
  en: "Not everything fits here: the report has the rest.",
  nl: "Niet alles past hier: de rest staat in het verslag.",
};

/** One line for each reason to sit out. */
function exclusions(n: Narrator, { excluded }: ResidualSeat): string[] {
  return [...new Set(excluded.map(({ reason }) => reason))].map((wanted) => {
    const group = excluded.filter(({ reason }) => reason === wanted);
    const names = n.some(group, ({ id }) => n.names.party(id).label);
    const why = `${group[0]?.text}, ${n.shortArticle(group[0]?.article ?? "")}`;
    return `${n.say({ en: "Not competing", nl: "Dingt niet mee" })} (${why}): ${names}.`;
  });
}

function contests(n: Narrator, parties: Parties): ResidualSeatView[] {
  const seats = residualSeats(n);
  const named = (id: Id): Omit<Contender, "figure"> => ({ id, name: n.names.party(id).label, party: parties.get(id) });
  return seats.slice(0, PAGE_LIMITS.residualSeats).map((contest) => {
    const { seat, article, by, sentence, winner, figures } = contest;
    const isCut = figures.length > PAGE_LIMITS.bars || seats.length > PAGE_LIMITS.residualSeats;
    return {
      seat,
      by,
      sentence,
      article: n.article(article),
      winner: named(winner),
      contenders: figures.slice(0, PAGE_LIMITS.bars).map(({ id, figure }) => ({ ...named(id), figure })),
      footnotes: [...exclusions(n, contest), ...(isCut ? [n.say(REST_IN_REPORT)] : [])],
    };
  });
}

function isSimulatedLot(step: Step): step is LotStep & { source: "simulated" } {
  return step.kind === "lot" && step.source === "simulated";
}

/** While a lot is open: the seats before it, and the seat that waits for it. */
export function residualSeatViews(n: Narrator, parties: Parties, tie: LotNeededError | undefined): ResidualSeatView[] {
  const seats = contests(n, parties);
  if (!tie) return seats;
  const { steps } = n.trace;
  const lot = steps.findIndex(isSimulatedLot);
  const isOfHouse = (step: Step | undefined): boolean => step?.kind === "residual-seat" && !step.within;
  const settled = steps.slice(0, lot).flatMap((step) => (isOfHouse(step) && "lists" in step ? step.lists : []));
  const tied = isOfHouse(steps.slice(lot).find(({ kind }) => kind !== "lot")) && seats[settled.length];
  const before = seats.slice(0, settled.length);
  return tied ? [...before, { ...tied, winner: undefined, sentence: n.say(tie.problem.cause) }] : before;
}

/** What P 9 and P 10 changed after the residual seats, and any seats that stay vacant. An open lot may change that. */
export function corrections(n: Narrator): string[] {
  if (n.trace.steps.some((step) => isSimulatedLot(step) && !step.within && !step.list)) return [];
  return correctionNotes(n, n.outline.house.steps).map(noteText);
}

export function choicesOf(v: Voice, { tie }: LotNeededError, election: Election): TieView["choices"] {
  return tie.among.map((lot) => ({ lot, name: v.say(nameOfDrawn(election, lot)) }));
}

export function tieView(v: Voice, tie: LotNeededError, election: Election, parties: Parties): TieView {
  const { outcomes = [] } = tie;
  const listed = outcomes.slice(0, PAGE_LIMITS.listedOutcomes);
  const byParty = [...parties.values()].map((party) => ({ party, facts: differencesFor(election, party.id, listed) }));
  return {
    choices: choicesOf(v, tie, election),
    outcomes: listed.map(({ probability }, index) => ({
      probability,
      differences: byParty.flatMap(({ party, facts }) =>
        facts[index]?.length ? [{ party, facts: facts[index].map((fact) => v.say(fact)) }] : [],
      ),
    })),
    more: outcomes.length - listed.length,
  };
}
