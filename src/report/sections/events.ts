/* What the tables do not show: the lots, and what P 9, P 10 and P 13 correct. */

import { groupBy } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { agreeing, capitalised, type Phrase } from "../../model/text/language.ts";
import type { ExhaustedStep, LotStep, MajorityStep, VacantStep } from "../../model/trace/seat-steps.ts";
import type { Note } from "../document.ts";
import { type Decided, isRound, type Narrator } from "../narrator.ts";
import { NONE, VACANT_SEATS } from "../words.ts";

function drawText(source: LotStep["source"], who: string): Phrase {
  return {
    recorded: { en: `The lot fell on ${who}.`, nl: `Het lot heeft ${who} aangewezen.` },
    simulated: {
      en: `A simulated lot fell on ${who}; the real one may fall otherwise.`,
      nl: `Een gesimuleerde loting heeft ${who} aangewezen; de echte loting kan anders uitvallen.`,
    },
    indifferent: {
      en: `Every way for the lot to fall gives the same result, so none was drawn; the count goes on with ${who}.`,
      nl: `Elke uitkomst van de loting geeft dezelfde uitslag. Daarom is niet geloot en is verder gerekend met ${who}.`,
    },
  }[source];
}

/** Under P 9 and P 16 the one who is drawn loses a seat. */
function tieText(article: string, tied: string, seats: string): Phrase {
  if (article !== "P9" && article !== "P16")
    return { en: `${tied} have an equal claim to ${seats}.`, nl: `${tied} hebben een gelijke aanspraak op ${seats}.` };
  return {
    en: `${tied} are tied, and one must give up a seat.`,
    nl: `${tied} staan gelijk, en één daarvan moet een zetel afstaan.`,
  };
}

export function articleNote(n: Narrator, title: Phrase, article: string, text: string): Note {
  return n.note(`${n.say(title)} (${n.article(article)})`, text);
}

/** The draws that settle one tie, as one note. `name` is for a tie among candidates. */
export function lotNotes(n: Narrator, lots: LotStep[], name?: (id: Id) => string): Note[] {
  const [first] = lots;
  if (!first) return [];
  const named = name ?? ((id: Id): string => n.party(id, first.within));
  const tie = tieText(first.article, capitalised(n.join(first.among.map(named))), n.count(lots.length, "seat"));
  const draws = [...groupBy(lots, ({ source }) => source)].map(([source, own]) =>
    n.say(drawText(source, n.join(own.map(({ drawn }) => named(drawn))))),
  );
  return [articleNote(n, { en: "Lot", nl: "Loting" }, first.article, n.sentences(tie, ...draws))];
}

/** What P 9, P 10 or P 13 changed, or that seats stay vacant. */
interface CorrectionNote extends Note {
  step: Decided;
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
  const [seat, zetel] =
    n.trace.rules.method === "kieswet"
      ? ["the seat that was awarded last", "de laatst toegewezen zetel, die"]
      : ["a seat", "een zetel"];
  return n.sentences(gain, {
    en: `In exchange, ${n.party(from)} loses ${seat}.`,
    nl: `Daartegenover vervalt ${zetel} van ${n.party(from)}.`,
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

function gainersText(n: Narrator, gainers: Id[], { within }: ExhaustedStep): Phrase {
  const gains = n.some(
    [...groupBy(gainers, (id) => id)],
    ([id, { length }]) => `${n.count(length, "seat")} ${n.say({ en: "to", nl: "voor" })} ${n.party(id, within)}`,
  );
  return { en: `The division goes on and gives ${gains}.`, nl: `De voortgezette verdeling levert ${gains} op.` };
}

function vacantText(n: Narrator, { seats }: VacantStep): string {
  const why =
    n.trace.rules.exhaustion === "vacant"
      ? {
          en: "in this election no seat passes to another list",
          nl: "bij deze verkiezing gaan zetels niet over op een andere lijst",
        }
      : {
          en: "no list that qualifies can take another",
          nl: "geen lijst die in aanmerking komt, kan nog een zetel bezetten",
        };
  return n.say({
    en: `${n.count(seats, "seat")} ${agreeing(seats, "stays", "stay")} vacant: ${why.en}.`,
    nl: `Er ${agreeing(seats, "blijft", "blijven")} ${n.count(seats, "seat")} onbezet: ${why.nl}.`,
  });
}

/** The winners of the rounds that directly follow a step. */
function winnersAfter(steps: Decided[], index: number): Id[] {
  const rounds: Id[][] = [];
  for (let step = steps[++index]; step && isRound(step); step = steps[++index]) rounds.push(step.lists);
  return rounds.flat();
}

/** The notes of one division, in the order of its steps. */
export function correctionNotes(n: Narrator, steps: Decided[]): CorrectionNote[] {
  return steps.flatMap((step, index) => {
    const told = (title: Phrase, text: string, parties: Id[]): CorrectionNote => ({
      ...articleNote(n, title, step.article, text),
      step,
      parties,
    });
    if (step.kind === "vacant") return told(VACANT_SEATS, vacantText(n, step), []);
    if (step.kind === "majority") {
      const parties = step.from === null ? [step.to] : [step.to, step.from];
      return told({ en: "Absolute majority", nl: "Volstrekte meerderheid" }, majorityText(n, step), parties);
    }
    if (step.kind !== "exhausted") return [];
    const gainers = winnersAfter(steps, index);
    const text = n.sentences(exhaustedText(n, step), gainers.length > 0 && gainersText(n, gainers, step));
    return told({ en: "Too few candidates", nl: "Lijstuitputting" }, text, [step.party, ...gainers]);
  });
}

/** A correction, after the draw that decided it. */
export function withDraws(n: Narrator, told: CorrectionNote): Note[] {
  return [...lotNotes(n, told.step.lots), told];
}
