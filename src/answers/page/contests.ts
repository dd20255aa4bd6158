import type { LotNeededError } from "../../law/index.ts";
import { nameOfDrawn } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import type { Step } from "../../model/trace/types.ts";
import { differencesFor } from "../../report/results/outcomes.ts";
import { correctionNotes } from "../../report/sections/events.ts";
import { type ResidualSeat, residualSeats } from "../../report/sections/rounds.ts";
import type { Parties } from "./count.ts";
import { PAGE_LIMITS } from "./limits.ts";
import { isSimulatedLot, type Narrators } from "./question.ts";
import type { Contender, ResidualSeatView, TieView } from "./views.ts";

const REST_IN_REPORT: Phrase = {
  en: "Not everything fits here: the report has the rest.",
  nl: "Niet alles past hier: de rest staat in het verslag.",
};

/** One line for each reason to sit out. */
function exclusions(narrators: Narrators, { en, nl }: Record<keyof Phrase, ResidualSeat>): Phrase[] {
  return [...new Set(en.excluded.map(({ reason }) => reason))].map((wanted) =>
    inBoth((language) => {
      const n = narrators[language];
      const group = { en, nl }[language].excluded.filter(({ reason }) => reason === wanted);
      const names = n.some(group, ({ id }) => n.names.party(id).label);
      const why = `${group[0]?.text}, ${n.shortArticle(group[0]?.article ?? "")}`;
      return `${n.say({ en: "Not competing", nl: "Dingt niet mee" })} (${why}): ${names}.`;
    }),
  );
}

export function residualSeatViews(narrators: Narrators, parties: Parties): ResidualSeatView[] {
  const dutch = residualSeats(narrators.nl);
  const named = (id: Id): Pick<Contender, "id" | "name" | "party"> => ({
    id,
    name: inBoth((language) => narrators[language].names.party(id).label),
    party: parties.get(id),
  });
  return residualSeats(narrators.en)
    .slice(0, PAGE_LIMITS.residualSeats)
    .map((en, index) => {
      const nl = dutch[index] ?? en;
      const isCut = en.figures.length > PAGE_LIMITS.bars || dutch.length > PAGE_LIMITS.residualSeats;
      return {
        seat: en.seat,
        article: inBoth((language) => narrators[language].article(en.article)),
        by: en.by,
        sentence: { en: en.sentence, nl: nl.sentence },
        winner: named(en.winner),
        contenders: en.figures
          .slice(0, PAGE_LIMITS.bars)
          .map(({ id, figure }) => ({ ...named(id), figure, wins: id === en.winner })),
        footnotes: [...exclusions(narrators, { en, nl }), ...(isCut ? [REST_IN_REPORT] : [])],
      };
    });
}

/** What P 9 and P 10 changed after the residual seats, and any seats that stay vacant. */
export function corrections({ en, nl }: Narrators): Phrase[] {
  const [english = [], dutch = []] = [en, nl].map((n) =>
    correctionNotes(n, n.outline.house.steps).map(({ label, text }) => `${label}: ${text}`),
  );
  return english.map((text, index) => ({ en: text, nl: dutch[index] ?? text }));
}

export function tieView({ tie, outcomes = [] }: LotNeededError, election: Election, parties: Parties): TieView {
  const listed = outcomes.slice(0, PAGE_LIMITS.listedOutcomes);
  const byParty = [...parties.values()].map((party) => ({ party, facts: differencesFor(election, party.id, listed) }));
  return {
    choices: tie.among.map((lot) => ({ lot, name: nameOfDrawn(election, lot) })),
    outcomes: listed.map(({ probability }, index) => ({
      probability,
      differences: byParty.flatMap(({ party, facts }) =>
        facts[index]?.length ? [{ party, facts: facts[index] }] : [],
      ),
    })),
    more: outcomes.length - listed.length,
  };
}

/** The residual seats before the open lot, and the seat that waits for it. */
export function seatsUntilTie(narrators: Narrators, tie: LotNeededError, parties: Parties): ResidualSeatView[] {
  const { trace } = narrators.en;
  const lot = trace.steps.findIndex(isSimulatedLot);
  const isOfHouse = (step: Step | undefined): boolean => step?.kind === "residual-seat" && !step.within;
  const settled = trace.steps.slice(0, lot).flatMap((step) => (isOfHouse(step) && "lists" in step ? step.lists : []));
  const seats = residualSeatViews(narrators, parties);
  const tied = isOfHouse(trace.steps.slice(lot).find(({ kind }) => kind !== "lot")) && seats[settled.length];
  const before = seats.slice(0, settled.length);
  if (!tied) return before;
  const contenders = tied.contenders.map((contender) => ({ ...contender, wins: false }));
  return [...before, { ...tied, winner: undefined, sentence: tie.problem.cause, contenders }];
}
