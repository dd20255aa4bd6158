/* P 21: could a recount change a seat, or a member? */
import type { MembersAtStake, Recount, Unexplained } from "../../analysis/margins/types.ts";
import type { RecountQuestion } from "../../analysis/stations/types.ts";
import { candidateName } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import type { Notice } from "../../model/notices.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import type { Note } from "../document.ts";
import { Voice } from "../voice.ts";
import { MEMBERS } from "../words.ts";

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
    en: "The count does not give the difference with the voters admitted at every station, so more ballots may be unexplained.",
    nl: "De telling geeft niet voor elk stembureau het verschil met de toegelaten kiezers; er kan dus meer onverklaard zijn.",
  },
  "stations-differ": {
    en: "The stations do not add up to the whole count, so it is open whether a seat is at stake.",
    nl: "De stembureaus tellen niet op tot de hele telling; of het een zetel kan schelen, blijft daardoor open.",
  },
  "figures-differ": {
    en: "The figures of the count contradict each other, so it is open whether a seat is at stake.",
    nl: "De cijfers van de telling spreken elkaar tegen; of het een zetel kan schelen, blijft daardoor open.",
  },
  "no-exact-answer": {
    en: "Whether a seat is at stake could not be worked out exactly.",
    nl: "Of het een zetel kan schelen, was niet exact te berekenen.",
  },
};

const UPPER_BOUND: Phrase = {
  en: "That is an upper bound: where the files lack the stations or their reasons, the whole difference is counted.",
  nl: "Dat is een bovengrens: waar de stembureaus of hun verklaringen ontbreken, telt het hele verschil mee.",
};

function unexplainedText(v: Voice, { surplus, missing, upperBound }: RecountQuestion["unexplained"]): string {
  if (surplus + missing === 0)
    return v.say({ en: "No ballots are unexplained.", nl: "Er zijn geen onverklaarde verschillen." });
  const ballots = v.say({
    en: `Unexplained ballots: ${v.whole(surplus)} too many and ${v.whole(missing)} too few.`,
    nl: `Onverklaarde stembiljetten: ${v.whole(surplus)} te veel en ${v.whole(missing)} te weinig.`,
  });
  return v.sentences(ballots, upperBound && UPPER_BOUND);
}

function witnessText(v: Voice, election: Election, { witness, effect }: Recount): string {
  const name = (id: Id): string => v.lists(election, id);
  const change = v.join(Object.entries(witness ?? {}).map(([id, votes]) => `${name(id)} ${v.signed(votes)}`));
  const [losers, winners] = [v.some(effect?.losers ?? [], name), v.some(effect?.winners ?? [], name)];
  const from = losers && `${v.say({ en: " from", nl: " van" })} ${losers}`;
  const to = winners && `${v.say({ en: " to", nl: " naar" })} ${winners}`;
  const [en, nl] = effect?.byLot
    ? [`a lot would decide whether a seat goes${from}${to}`, `beslist het lot of er een zetel${from}${to} gaat`]
    : [`a seat would go${from}${to}`, `gaat er een zetel${from}${to}`];
  return v.say({ en: `With ${change}, for example, ${en}.`, nl: `Met bijvoorbeeld ${change} ${nl}.` });
}

const AT_STAKE: Phrase = { en: "A recount could change a seat", nl: "Hertellen kan een zetel schelen" };

export function recountBlock(v: Voice, election: Election, recount: Recount, atMost?: Unexplained): Note {
  const ballots = atMost
    ? v.say({
        en: `The figures of the count differ, and leave at most ${v.whole(atMost.surplus)} too many and ${v.whole(atMost.missing)} too few ballots unexplained.`,
        nl: `De cijfers van de telling verschillen; onverklaard zijn hoogstens ${v.whole(atMost.surplus)} stembiljetten te veel en ${v.whole(atMost.missing)} te weinig.`,
      })
    : unexplainedText(v, recount);
  if (recount.atStake) return v.note(AT_STAKE, `${ballots} ${witnessText(v, election, recount)}`, "warning");
  const whichever = v.say({
    en: " Whichever lists they belong to, the seats stay the same.",
    nl: " Bij welke lijsten ze ook horen, de zetelverdeling blijft gelijk.",
  });
  const label = v.say({ en: "No seat is at stake", nl: "Het kan geen zetel schelen" });
  return v.note(label, ballots + (atMost || recount.surplus + recount.missing > 0 ? whichever : ""), "good");
}

const MEMBER_AT_STAKE: Phrase = { en: "A recount could change a member", nl: "Hertellen kan een ander lid opleveren" };

function membersBlock(v: Voice, election: Election, { atStake, example }: MembersAtStake): Note {
  if (atStake === null) {
    const why = {
      en: "Whether a recount could change a member is undecided: that takes figures that agree, and votes per candidate, on lists that are the same in every district.",
      nl: "Of hertellen een ander lid kan opleveren, blijft open: daarvoor zijn kloppende cijfers nodig, en stemmen per kandidaat op lijsten die in elke kieskring gelijk zijn.",
    };
    return v.note(MEMBERS, why);
  }
  if (!atStake) {
    const same = { en: "The same candidates are elected.", nl: "Dezelfde kandidaten zijn gekozen." };
    return v.note({ en: "No member is at stake", nl: "Het kan geen lid schelen" }, same, "good");
  }
  if (!example) {
    const text = v.say({ en: "A seat that moves takes a member with it.", nl: "Met een zetel wisselt ook een lid." });
    return v.note(MEMBER_AT_STAKE, text, "warning");
  }
  const named = (id: Id): string => candidateName(election, example.list, id, v.language);
  const [list, winner, loser] = [v.lists(election, example.list), named(example.winner), named(example.loser)];
  const text = v.say({
    en: `On ${list}, for example, ${winner} could take the place of ${loser}.`,
    nl: `Bij ${list} kan bijvoorbeeld ${winner} de plaats innemen van ${loser}.`,
  });
  return v.note(MEMBER_AT_STAKE, text, "warning");
}

export function questionBlocks(v: Voice, election: Election, question: RecountQuestion): Note[] {
  const { recount, unexplained, atMost, undecided = "no-exact-answer" } = question;
  if (recount) {
    const members = (recount.surplus + recount.missing > 0 || atMost) && recount.members;
    return [recountBlock(v, election, recount, atMost), ...(members ? [membersBlock(v, election, members)] : [])];
  }
  const reason = v.advise(UNDECIDED[undecided], undecided === "seats-unknown" ? ["seats"] : []);
  // That no ballots are unexplained can be said only if the count shows them all.
  const isShown =
    unexplained.surplus + unexplained.missing > 0 || ["part-of-count", "seats-unknown"].includes(undecided);
  return [v.note({ en: "Recount", nl: "Hertelling" }, v.sentences(isShown && unexplainedText(v, unexplained), reason))];
}

/** The one line that stands with a verdict. */
export function atStakeNotices(election: Election, recount: Recount | undefined): Notice[] {
  if (!recount) return [];
  const { atStake, members } = recount;
  if (!atStake && !members?.atStake) return [];
  const text = inBoth((language) => {
    const v = new Voice(language);
    const ballots = unexplainedText(v, recount);
    return atStake || !members
      ? `${v.say(AT_STAKE)} (P 21). ${ballots} ${witnessText(v, election, recount)}`
      : `${v.say(MEMBER_AT_STAKE)}. ${ballots} ${membersBlock(v, election, members).text}`;
  });
  return [{ code: atStake ? "seat-at-stake" : "member-at-stake", level: "warning", text }];
}
