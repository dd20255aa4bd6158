import type { Recount, Unexplained } from "../../analysis/margins/types.ts";
import type { Finding, RecountQuestion, Stations } from "../../analysis/stations/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { groupBy } from "../../model/collections.ts";
import { candidateName } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
import type { Notice } from "../../model/notices.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { formatPercent } from "../../model/text/numbers.ts";
import { type Answered, placeFields } from "../context.ts";
import { type Block, heading, items, type Note, note, paragraph } from "../document.ts";
import { csvOf, textField } from "../tables.ts";
import { Voice } from "../voice.ts";
import { NAME } from "../words.ts";

/* P 21: could a recount change a seat? */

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
  const name = (id: Id): string => v.lists(election, id);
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

function questionBlock(v: Voice, election: Election, question: RecountQuestion): Note {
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

// A finding is a reason to look, and is worded as one.

function describeFinding(v: Voice, election: Election, finding: Finding): string {
  const tally = ({ counted, admitted }: { counted: number; admitted: number }): string =>
    v.say({
      en: `Counted: ${v.whole(counted)}; voters admitted: ${v.whole(admitted)}`,
      nl: `Geteld: ${v.whole(counted)}; toegelaten kiezers: ${v.whole(admitted)}`,
    });
  switch (finding.code) {
    case "no-votes":
      return v.say({ en: "Nothing was counted.", nl: "Er is niets geteld." });
    case "many-invalid":
    case "many-blank": {
      const kind = finding.code === "many-blank" ? { en: "Blank", nl: "Blanco" } : { en: "Invalid", nl: "Ongeldig" };
      const share = formatPercent({ numerator: finding.ballots, denominator: finding.counted }, 1, v.language);
      return `${v.say(kind)}: ${v.whole(finding.ballots)} ${v.say({ en: "of", nl: "van de" })} ${v.whole(finding.counted)} (${share}).`;
    }
    case "large-difference":
      return `${tally(finding)}. ${v.say({ en: "That is a large difference.", nl: "Dat is een groot verschil." })}`;
    case "unexplained-difference":
      return v.say({
        en: `The station has no explanation for a difference of ${v.whole(finding.ballots)}.`,
        nl: `Het stembureau heeft geen verklaring voor een verschil van ${v.whole(finding.ballots)}.`,
      });
    case "explanations-do-not-add-up":
      return `${tally(finding)}. ${v.say({ en: "The explanations add up to", nl: "De verklaringen tellen op tot" })} ${v.whole(finding.explained)}.`;
    case "list-deviates": {
      const [list, votes, expected] = [
        v.lists(election, finding.list),
        v.count(finding.votes, "vote"),
        v.whole(finding.expected),
      ];
      return v.say({
        en: `${list} has ${votes}, where the other stations suggest about ${expected}.`,
        nl: `${list} heeft ${votes}, waar de andere stembureaus ongeveer ${expected} doen verwachten.`,
      });
    }
    case "candidates-swapped": {
      const [more, fewer] = (["more", "fewer"] as const).map((side) => {
        const { votes, expected } = finding.figures[side];
        const name = candidateName(election, finding.list, finding[side], v.language);
        return `${name} ${v.say({ en: "with", nl: "met" })} ${v.count(votes, "vote")} (${v.say({ en: "expected", nl: "verwacht" })} ${v.whole(expected)})`;
      });
      const list = v.lists(election, finding.list);
      return v.say({
        en: `${list}: ${more} and ${fewer} may have changed places.`,
        nl: `${list}: ${more} en ${fewer} zijn mogelijk verwisseld.`,
      });
    }
  }
}

function stationLabel({ station, name }: Finding): string {
  const number = /SB(\d+)$/.exec(station)?.[1] ?? station;
  return clipped(name ? `${name} (${number})` : station);
}

/** One item for each station, in the order of their first findings. */
function byStation(v: Voice, election: Election, findings: readonly Finding[]): string[] {
  return [...groupBy(findings, ({ station }): Id => station).values()].map((own) => {
    const told = own.slice(0, MOST_PER_STATION).map((finding) => describeFinding(v, election, finding));
    return `${stationLabel(own[0])}. ${[...told, ...v.andMore(own.length - told.length)].join(" ")}`;
  });
}

const MOST_PER_STATION: number = 4;

const FIRST: Phrase = { en: "Stations to look at first", nl: "Stembureaus om eerst naar te kijken" };

const NO_ACCUSATION: Phrase = {
  en: "A finding is a reason to look. It does not say that anything went wrong.",
  nl: "Een bevinding is een reden om te kijken. Zij zegt niet dat er iets is misgegaan.",
};

function tallyText(v: Voice, { stations, findings }: Stations): string {
  const matter = findings.filter(({ couldMatter }) => couldMatter).length;
  const isWeighed = findings.some(({ couldMatter }) => couldMatter !== null);
  const [all, found] = [v.count(stations, "station"), v.count(findings.length, "finding")];
  const weighed = v.say({
    en: `, of which ${v.whole(matter)} could change a seat or a member`,
    nl: `, waarvan ${v.whole(matter)} een zetel of een lid ${matter === 1 ? "kan" : "kunnen"} schelen`,
  });
  return `${all}, ${found}${isWeighed ? weighed : ""}.`;
}

/** For the first page of a record: the answer, and at most so many stations. */
export function stationSummary(v: Voice, election: Election, found: Stations, most: number): Block[] {
  const first = byStation(
    v,
    election,
    found.findings.filter(({ couldMatter }) => couldMatter),
  );
  const others = v.andMore(first.length - most);
  return [
    questionBlock(v, election, found),
    v.paragraph(tallyText(v, found), found.findings.length > 0 && NO_ACCUSATION),
    ...(first.length > 0 ? [heading(3, v.say(FIRST)), items([...first.slice(0, most), ...others])] : []),
  ];
}

/** Swaps that change nobody are many, mostly of candidates from one village, so they are only counted. */
export function stationBlocks(v: Voice, election: Election, found: Stations): Block[] {
  const rest = found.findings.filter(({ couldMatter }) => !couldMatter);
  const listed = rest.filter(({ code, couldMatter }) => code !== "candidates-swapped" || couldMatter === null);
  const counted = v.whole(rest.length - listed.length);
  const swaps = {
    en: `Not listed: possible swaps of two candidates that would change no member (${counted}).`,
    nl: `Niet getoond: mogelijke verwisselingen van twee kandidaten die geen ander lid zouden geven (${counted}).`,
  };
  return [
    ...stationSummary(v, election, found, Number.POSITIVE_INFINITY),
    ...(listed.length > 0
      ? [heading(3, v.say({ en: "Other findings", nl: "Overige bevindingen" })), items(byStation(v, election, listed))]
      : []),
    ...(rest.length > listed.length ? [paragraph(v.advise(swaps, ["csv"]))] : []),
  ];
}

export function stationsCsv(v: Voice, item: Answered, { findings }: Stations): CsvRow[] {
  return csvOf(v, findings, [
    ...placeFields(item),
    textField({ en: "Station", nl: "Stembureau" }, ({ station }) => station),
    textField(NAME, ({ name }) => name),
    textField("Code", ({ code }) => code),
    textField({ en: "Could matter", nl: "Kan uitmaken" }, ({ couldMatter }) =>
      couldMatter === null ? "" : v.yesIf(couldMatter),
    ),
    textField({ en: "Finding", nl: "Bevinding" }, (finding) => describeFinding(v, item.election, finding)),
  ]);
}
