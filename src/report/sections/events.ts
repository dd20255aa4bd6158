/* What the tables do not show: the lots, and what P 9, P 10 and P 13 correct. */

import { groupBy } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { agreeing, capitalised } from "../../model/text/language.ts";
import type { ExhaustedStep, LotStep, MajorityStep, VacantStep } from "../../model/trace/seat-steps.ts";
import { type Note, note } from "../document.ts";
import type { Narrator } from "../narrator.ts";
import { type Correction, type Decided, isCorrection, isRound } from "../outline.ts";
import { NONE, VACANT_SEATS } from "../words.ts";

function drawText(n: Narrator, source: LotStep["source"], drawn: string[]): string {
  const who = n.join(drawn);
  switch (source) {
    case "recorded":
      return n.say({ en: `The lot fell on ${who}.`, nl: `Het lot heeft ${who} aangewezen.` });
    case "simulated":
      return n.say({
        en: `A simulated lot fell on ${who}; the real one may fall otherwise.`,
        nl: `Een gesimuleerde loting heeft ${who} aangewezen; de echte loting kan anders uitvallen.`,
      });
    case "indifferent":
      return n.say({
        en: `Every way for the lot to fall gives the same result, so none was drawn; the count goes on with ${who}.`,
        nl: `Elke uitkomst van de loting geeft dezelfde uitslag. Daarom is niet geloot en is verder gerekend met ${who}.`,
      });
  }
}

/** Under P 9 and P 16 the one who is drawn loses a seat. */
function tieText(n: Narrator, { article }: LotStep, tied: string, draws: number): string {
  if (article === "P9" || article === "P16") {
    return n.say({
      en: `${tied} are tied, and one must give up a seat.`,
      nl: `${tied} staan gelijk, en één daarvan moet een zetel afstaan.`,
    });
  }
  const seats = n.count(draws, "seat");
  return n.say({
    en: `${tied} have an equal claim to ${seats}.`,
    nl: `${tied} hebben een gelijke aanspraak op ${seats}.`,
  });
}

/** The draws that settle one tie, as one note. `name` is for a tie among candidates. */
export function lotNotes(n: Narrator, lots: LotStep[], name?: (id: Id) => string): Note[] {
  const [first] = lots;
  if (!first) return [];
  const named = name ?? ((id: Id): string => n.party(id, first.within));
  const tied = capitalised(n.join(first.among.map(named)));
  const draws = [...new Set(lots.map(({ source }) => source))].map((source) =>
    drawText(
      n,
      source,
      lots.filter((lot) => lot.source === source).map(({ drawn }) => named(drawn)),
    ),
  );
  return [
    note(
      `${n.say({ en: "Lot", nl: "Loting" })} (${n.article(first.article)})`,
      [tieText(n, first, tied, lots.length), ...draws].join(" "),
    ),
  ];
}

/** What P 9, P 10 or P 13 changed, or that seats stay vacant. */
interface CorrectionNote extends Note {
  step: Correction;
  /** Those who lose or gain by it. */
  parties: Id[];
}

function majorityText(n: Narrator, { to, votes, seats, from }: MajorityStep): string {
  const { numerator, denominator } = n.outline.quota.quota;
  const [winner, all, house] = [capitalised(n.party(to)), n.votes(numerator), n.whole(denominator)];
  const gain = n.say({
    en: `${winner} has an absolute majority of the votes (${n.votes(votes)} of ${all}) but not of the seats (${n.whole(seats)} of ${house}), and so gets one more seat.`,
    nl: `${winner} heeft de volstrekte meerderheid van de stemmen (${n.votes(votes)} van de ${all}), maar niet van de zetels (${n.whole(seats)} van de ${house}) en krijgt daarom alsnog één zetel.`,
  });
  if (from === null)
    return n.sentences(gain, { en: "No list loses a seat for it.", nl: "Daartegenover vervalt geen zetel." });
  if (n.trace.rules.method !== "kieswet") {
    return n.sentences(gain, {
      en: `In exchange, ${n.party(from)} loses a seat.`,
      nl: `Daartegenover vervalt een zetel van ${n.party(from)}.`,
    });
  }
  return n.sentences(gain, {
    en: `In exchange, ${n.party(from)} loses the seat that was awarded last.`,
    nl: `Daartegenover vervalt de laatst toegewezen zetel, die van ${n.party(from)}.`,
  });
}

function exhaustedText(n: Narrator, { party, keeps, surplus, within }: ExhaustedStep): string {
  const who = capitalised(n.party(party, within));
  const [due, lost] = [n.count(keeps + surplus, "seat"), n.count(surplus, "seat")];
  const able = keeps ? n.say({ en: `only ${n.whole(keeps)}`, nl: `slechts ${n.whole(keeps)}` }) : n.say(NONE);
  return n.say({
    en: `${who} is due ${due} but has candidates for ${able}, and so gives up ${lost}.`,
    nl: `${who} zou ${due} krijgen, maar kan er bij gebrek aan kandidaten ${able} bezetten en staat daarom ${lost} af.`,
  });
}

function gainersText(n: Narrator, gainers: Id[], { within }: ExhaustedStep): string {
  const gains = n.some([...groupBy(gainers, (id) => id)], ([id, { length: count }]) =>
    n.say({
      en: `${n.count(count, "seat")} to ${n.party(id, within)}`,
      nl: `${n.count(count, "seat")} voor ${n.party(id, within)}`,
    }),
  );
  return n.say({ en: `The division goes on and gives ${gains}.`, nl: `De voortgezette verdeling levert ${gains} op.` });
}

function vacantText(n: Narrator, { seats }: VacantStep): string {
  const stay = n.say({
    en: `${n.count(seats, "seat")} ${agreeing(seats, "stays", "stay")} vacant`,
    nl: `Er ${agreeing(seats, "blijft", "blijven")} ${n.count(seats, "seat")} onbezet`,
  });
  return n.trace.rules.exhaustion === "vacant"
    ? n.say({
        en: `${stay}: in this election no seat passes to another list.`,
        nl: `${stay}: bij deze verkiezing gaan zetels niet over op een andere lijst.`,
      })
    : n.say({
        en: `${stay}: no list that qualifies can take another.`,
        nl: `${stay}: geen lijst die in aanmerking komt, kan nog een zetel bezetten.`,
      });
}

/** The winners of the rounds that directly follow a step. */
function winnersAfter(steps: Decided[], index: number): Id[] {
  const rounds: Id[][] = [];
  for (let step = steps[++index]; step && isRound(step); step = steps[++index]) rounds.push(step.lists);
  return rounds.flat();
}

function correctionNote(n: Narrator, step: Correction, gainers: Id[]): CorrectionNote {
  const told = (title: string, text: string, parties: Id[]): CorrectionNote => ({
    ...note(`${title} (${n.article(step.article)})`, text),
    step,
    parties,
  });
  switch (step.kind) {
    case "majority": {
      const parties = step.from === null ? [step.to] : [step.to, step.from];
      return told(n.say({ en: "Absolute majority", nl: "Volstrekte meerderheid" }), majorityText(n, step), parties);
    }
    case "exhausted": {
      const text = exhaustedText(n, step) + (gainers.length ? ` ${gainersText(n, gainers, step)}` : "");
      return told(n.say({ en: "Too few candidates", nl: "Lijstuitputting" }), text, [step.party, ...gainers]);
    }
    case "vacant":
      return told(n.say(VACANT_SEATS), vacantText(n, step), []);
  }
}

/** The notes of one division, in the order of its steps. */
export function correctionNotes(n: Narrator, steps: Decided[]): CorrectionNote[] {
  return steps.flatMap((step, index) =>
    isCorrection(step) ? [correctionNote(n, step, winnersAfter(steps, index))] : [],
  );
}

/** A correction, after the draw that decided it. */
export function withDraws(n: Narrator, told: CorrectionNote): Note[] {
  return [...lotNotes(n, told.step.lots), told];
}
