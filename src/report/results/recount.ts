/* P 21: could a recount change a seat? */
import type { Recount, Unexplained } from "../../analysis/margins/types.ts";
import type { RecountQuestion } from "../../analysis/stations/types.ts";
import { listName } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import type { Notice } from "../../model/notices.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import { type Note, note } from "../document.ts";
import { Voice } from "../voice.ts";

const UNDECIDED: Readonly<Record<NonNullable<RecountQuestion["undecided"]>, Phrase>> = {
  "part-of-count": {
    en: "This is part of a larger count, so it alone does not show whether a seat is at stake.",
    nl: "Dit is een deel van een grotere telling; daaruit alleen blijkt niet of het een zetel kan schelen.",
  },
  "seats-unknown": {
    en: "The number of seats is not known, so it is open whether one is at stake.",
    nl: "Het aantal zetels is niet bekend; of het een zetel kan schelen, blijft daardoor open.",
  },
  "admitted-unknown": {
    en: "Not every station states how many voters it admitted, so there may be more.",
    nl: "Niet elk stembureau vermeldt het aantal toegelaten kiezers; het kunnen er dus meer zijn.",
  },
  "stations-differ": {
    en: "The stations do not add up to the whole count, so it is open whether a seat is at stake.",
    nl: "De stembureaus tellen niet op tot de hele telling; of het een zetel kan schelen, blijft daardoor open.",
  },
  "no-exact-answer": {
    en: "Whether a seat is at stake could not be worked out exactly.",
    nl: "Of het een zetel kan schelen, was niet exact te berekenen.",
  },
};

function unexplainedText(v: Voice, { surplus, missing }: Unexplained): string {
  if (surplus + missing === 0)
    return v.say({ en: "No ballots are unexplained.", nl: "Er zijn geen onverklaarde verschillen." });
  return v.say({
    en: `Unexplained ballots: ${v.whole(surplus)} too many and ${v.whole(missing)} too few.`,
    nl: `Onverklaarde stembiljetten: ${v.whole(surplus)} te veel en ${v.whole(missing)} te weinig.`,
  });
}

function witnessText(v: Voice, election: Election, { witness, effect }: Recount): string {
  const name = (id: Id): string => listName(election, id, v.language);
  const change = v.join(Object.entries(witness ?? {}).map(([id, votes]) => `${name(id)} ${v.signed(votes)}`));
  const [losers, winners] = [v.some(effect?.losers ?? [], name), v.some(effect?.winners ?? [], name)];
  const from = losers && `${v.say({ en: " from", nl: " van" })} ${losers}`;
  const to = winners && `${v.say({ en: " to", nl: " naar" })} ${winners}`;
  return effect?.byLot
    ? v.say({
        en: `With ${change}, for example, a lot would decide whether a seat goes${from}${to}.`,
        nl: `Met bijvoorbeeld ${change} beslist het lot of er een zetel${from}${to} gaat.`,
      })
    : v.say({
        en: `With ${change}, for example, a seat would go${from}${to}.`,
        nl: `Met bijvoorbeeld ${change} gaat er een zetel${from}${to}.`,
      });
}

const AT_STAKE: Phrase = { en: "A recount could change a seat", nl: "Hertellen kan een zetel schelen" };

export function recountBlock(v: Voice, election: Election, recount: Recount): Note {
  const ballots = unexplainedText(v, recount);
  if (recount.atStake) return note(v.say(AT_STAKE), `${ballots} ${witnessText(v, election, recount)}`, "warning");
  const whichever = v.say({
    en: " Whichever lists they belong to, the seats stay the same.",
    nl: " Bij welke lijsten ze ook horen, de zetelverdeling blijft gelijk.",
  });
  const label = v.say({ en: "No seat is at stake", nl: "Het kan geen zetel schelen" });
  return note(label, ballots + (recount.surplus + recount.missing > 0 ? whichever : ""), "good");
}

export function questionBlock(v: Voice, election: Election, question: RecountQuestion): Note {
  const { recount, unexplained, undecided = "no-exact-answer" } = question;
  if (recount) return recountBlock(v, election, recount);
  const reason = v.advise(UNDECIDED[undecided], undecided === "seats-unknown" ? ["seats"] : []);
  return note(v.say({ en: "Recount", nl: "Hertelling" }), `${unexplainedText(v, unexplained)} ${reason}`);
}

/** The one line that stands with a verdict. */
export function atStakeNotices(election: Election, recount: Recount | undefined): Notice[] {
  if (!recount?.atStake) return [];
  const text = inBoth((language) => {
    const v = new Voice(language);
    return `${v.say(AT_STAKE)} (P 21). ${unexplainedText(v, recount)} ${witnessText(v, election, recount)}`;
  });
  return [{ code: "seat-at-stake", level: "warning", text }];
}
