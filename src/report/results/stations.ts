import type { Duty, Finding, Municipality, StationLabel, Stations } from "../../analysis/stations/types.ts";
import type { CsvRow } from "../../formats/csv-out.ts";
import { groupBy } from "../../model/collections.ts";
import { candidateName } from "../../model/election/names.ts";
import type { Election } from "../../model/election/types.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import { formatPercent } from "../../model/text/numbers.ts";
import { type Answered, placeFields } from "../context.ts";
import { type Block, items, type Note } from "../document.ts";
import { csvOf, type Field, figureField, tableOf, textField } from "../tables.ts";
import { Voice } from "../voice.ts";
import { NAME } from "../words.ts";
import { questionBlocks } from "./recount.ts";

function describeFinding(v: Voice, election: Election, finding: Finding): string {
  const tally = ({ counted, admitted }: { counted: number; admitted: number | null }): string =>
    `${v.say({ en: "Counted", nl: "Geteld" })}: ${v.whole(counted)}` +
    (admitted === null ? "" : `; ${v.say({ en: "voters admitted", nl: "toegelaten kiezers" })}: ${v.whole(admitted)}`);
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
    case "difference": {
      const unknown = {
        en: "The count does not say whether that is explained.",
        nl: "De telling vermeldt niet of dat is verklaard.",
      };
      const known = {
        en: "That is explained, and not marked as recounted.",
        nl: "Dat is verklaard; een hertelling is niet vermeld.",
      };
      return v.sentences(`${tally(finding)}.`, finding.explained === null ? unknown : known);
    }
    case "stated-difference":
      return v.sentences(`${tally(finding)}.`, {
        en: `Yet the station states ${v.whole(finding.surplus)} more and ${v.whole(finding.missing)} fewer ballots.`,
        nl: `Toch vermeldt het stembureau ${v.whole(finding.surplus)} stembiljetten meer en ${v.whole(finding.missing)} minder.`,
      });
    case "passes-differ":
      return `${tally(finding)}; ${v.say({ en: "passes and proxies", nl: "passen en volmachten" })}: ${v.whole(finding.passes)}.`;
    case "admitted-unknown":
      return v.say({
        en: `Counted: ${v.whole(finding.counted)}; the voters admitted are not filled in.`,
        nl: `Geteld: ${v.whole(finding.counted)}; de toegelaten kiezers zijn niet ingevuld.`,
      });
    case "list-deviates": {
      const list = v.lists(election, finding.list);
      const [votes, expected] = [v.count(finding.votes, "vote"), v.whole(finding.expected)];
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

/** With its municipality, where the count has several. */
function stationLabel({ station, name, municipality }: StationLabel, { municipalities }: Stations): string {
  const number = /SB(\d+)$/.exec(station)?.[1] ?? station;
  const own = clipped(name ? `${name} (${number})` : station);
  return municipalities && municipality ? `${clipped(municipality)}: ${own}` : own;
}

/** An item for each of at most so many stations, in the order of their first findings. */
function byStation(v: Voice, election: Election, found: Stations, findings: readonly Finding[], most: number): Block[] {
  const all = [...groupBy(findings, ({ municipality, station }) => `${municipality} ${station}`).values()];
  const lines = all.slice(0, most).map((own) => {
    const told = own.slice(0, MOST_PER_STATION).map((finding) => describeFinding(v, election, finding));
    return `${stationLabel(own[0], found)}. ${[...told, ...v.andMore(own.length - told.length)].join(" ")}`;
  });
  return items([...lines, ...v.andMore(all.length - most)]);
}

/** In each list, so that a national count fits on a screen or two. */
const MOST_LISTED: number = 15;

const MOST_PER_STATION: number = 4;

const FIRST: Phrase = { en: "Stations to look at first", nl: "Stembureaus om eerst naar te kijken" };
const OTHER: Phrase = { en: "Other findings", nl: "Overige bevindingen" };

const NO_ACCUSATION: Phrase = {
  en: "A finding is a reason to look. It does not say that anything went wrong.",
  nl: "Een bevinding is een reden om te kijken. Zij zegt niet dat er iets is misgegaan.",
};

const DUTIES: Readonly<Record<Duty["article"], Phrase>> = {
  Na12: {
    en: "Whatever the seats, the municipal committee must recount a station whose difference is not fully explained.",
    nl: "Ongeacht de zetels moet het gemeentelijk stembureau hertellen waar een verschil niet volledig is verklaard.",
  },
  Na20: {
    en: "Whatever the seats, the municipal committee must recount the passes and proxies of a station with an unexplained difference.",
    nl: "Ongeacht de zetels moet het gemeentelijk stembureau bij een onverklaard verschil de passen en volmachten hertellen.",
  },
  "Na12-or-Na20": {
    en: "Whatever the seats, the municipal committee must recount a station with an unexplained difference: its ballots or, if the count was central, its passes and proxies.",
    nl: "Ongeacht de zetels moet het gemeentelijk stembureau bij een onverklaard verschil hertellen: de stembiljetten of, bij centrale stemopneming, de passen en volmachten.",
  },
  O15: {
    en: "Whatever the seats, the national postal committee must have a postal station with an unexplained difference recounted.",
    nl: "Ongeacht de zetels moet het nationaal briefstembureau een briefstembureau met een onverklaard verschil laten hertellen.",
  },
  P1e: {
    en: "If this makes the central committee suspect an error, it must order an inquiry, even where no seat is at stake.",
    nl: "Vermoedt het centraal stembureau hierdoor een fout, dan moet het nader onderzoek opdragen, ook als het geen zetel kan schelen.",
  },
};

function dutyLabel(v: Voice, article: Duty["article"]): string {
  return article === "Na12-or-Na20" ? v.say({ en: "Na 12 or Na 20", nl: "Na 12 of Na 20" }) : v.shortArticle(article);
}

function dutyBlock(v: Voice, { article, certain, stations }: Duty, found: Stations): Note {
  const [label, text] = [dutyLabel(v, article), DUTIES[article]];
  if (article === "P1e") return v.note(label, text);
  const where = v.some(stations, (station) => stationLabel(station, found));
  const open = {
    en: `The count does not show that this was done for ${where}.`,
    nl: `Uit de telling blijkt niet dat dit is gebeurd voor ${where}.`,
  };
  const unless = {
    en: "It states no reasons there, so see first whether the station's record explains the difference.",
    nl: "Zij vermeldt daar geen verklaringen; kijk dus eerst of het proces-verbaal het verschil verklaart.",
  };
  return v.note(label, v.sentences(text, open, !certain && unless), certain ? "warning" : undefined);
}

/** The one line that stands with a verdict. */
export function dutyNotices(duties: readonly Duty[]): Notice[] {
  if (duties.length === 0) return [];
  const text = inBoth((language) => {
    const v = new Voice(language);
    const articles = [...new Set(duties.map(({ article }) => dutyLabel(v, article)))].join(", ");
    const where = v.count(new Set(duties.flatMap(({ stations }) => stations)).size, "station");
    return v.say({
      en: `The count shows no recount at ${where} with an open difference. Whatever the seats, the law requires one if that is unexplained, and an inquiry if an error is suspected (${articles}).`,
      nl: `De telling vermeldt geen hertelling bij ${where} met een open verschil. Ongeacht de zetels eist de wet die als het onverklaard is, en onderzoek als een fout wordt vermoed (${articles}).`,
    });
  });
  return [warning("recount-required", text)];
}

function tallyText(v: Voice, { stations, findings }: Stations): string {
  if (stations === 0)
    return v.say({ en: "The files give no polling stations.", nl: "De bestanden bevatten geen stembureaus." });
  const those = (holds: (finding: Finding) => unknown): number => findings.filter(holds).length;
  const seat = those(({ seatAtStake }) => seatAtStake);
  const member = those(({ couldMatter }) => couldMatter) - seat;
  const open = those(({ couldMatter }) => couldMatter === null);
  return v.sentences(
    `${v.count(stations, "station")}, ${v.count(findings.length, "finding")}.`,
    open < findings.length && {
      en: `Could change a seat: ${v.whole(seat)}; only a member: ${v.whole(member)}${open > 0 ? `; undecided: ${v.whole(open)}` : ""}.`,
      nl: `Kan een zetel schelen: ${v.whole(seat)}; alleen een lid: ${v.whole(member)}${open > 0 ? `; onbeslist: ${v.whole(open)}` : ""}.`,
    },
  );
}

function isUrgent({ unexplained, couldMatter }: Finding): boolean {
  return unexplained > 0 || couldMatter === true;
}

/** For the first page of a record: the answers, what the law requires, and at most so many stations. */
export function stationSummary(v: Voice, election: Election, found: Stations, most: number): Block[] {
  return [
    ...questionBlocks(v, election, found),
    ...found.duties.map((duty) => dutyBlock(v, duty, found)),
    v.paragraph(tallyText(v, found), found.findings.length > 0 && NO_ACCUSATION),
    ...v.section(3, FIRST, byStation(v, election, found, found.findings.filter(isUrgent), most)),
  ];
}

/** For the back of a record: every station to look at, where the summary names fewer. */
export function stationsInFull(v: Voice, election: Election, found: Stations, named: number): Block[] {
  const urgent = found.findings.filter(isUrgent);
  if (new Set(urgent.map(({ municipality, station }) => `${municipality} ${station}`)).size <= named) return [];
  const duties = found.duties.filter(({ article }) => article !== "P1e");
  return v.section(2, { en: "All stations to look at", nl: "Alle stembureaus om naar te kijken" }, [
    ...v.section(3, { en: "Findings", nl: "Bevindingen" }, byStation(v, election, found, urgent, urgent.length)),
    ...duties.flatMap(({ article, stations }) => [
      v.heading(3, dutyLabel(v, article)),
      v.paragraph(DUTIES[article]),
      ...items(stations.map((station) => stationLabel(station, found))),
    ]),
  ]);
}

const MUNICIPALITY: Phrase = { en: "Municipality", nl: "Gemeente" };

/** Those with findings or unexplained ballots, the most ballots first. */
function municipalityBlocks(v: Voice, all: readonly Municipality[]): Block[] {
  const ballots = ({ surplus, missing }: Municipality): number => surplus + missing;
  const rows = all.filter((one) => one.findings + ballots(one) > 0).sort((a, b) => ballots(b) - ballots(a));
  if (rows.length === 0) return [];
  const fields: Field<Municipality>[] = [
    textField(MUNICIPALITY, ({ name }) => clipped(name)),
    figureField({ en: "Stations", nl: "Stembureaus" }, ({ stations }) => stations),
    figureField({ en: "Findings", nl: "Bevindingen" }, ({ findings }) => findings),
    figureField({ en: "Too many", nl: "Te veel" }, ({ surplus }) => surplus),
    figureField({ en: "Too few", nl: "Te weinig" }, ({ missing }) => missing),
  ];
  const table = tableOf(v, rows.slice(0, MOST_LISTED), fields, v.andMore(rows.length - MOST_LISTED)[0]);
  return [v.heading(3, { en: "By municipality", nl: "Per gemeente" }), table];
}

/** Swaps that change nobody are many, mostly of candidates from one village, so they are only counted. */
export function stationBlocks(v: Voice, election: Election, found: Stations): Block[] {
  const rest = found.findings.filter((finding) => !isUrgent(finding));
  const listed = rest.filter(({ code, couldMatter }) => code !== "candidates-swapped" || couldMatter === null);
  const counted = v.whole(rest.length - listed.length);
  const swaps = rest.length > listed.length && {
    en: `Not listed: possible swaps of two candidates that would change no member (${counted}).`,
    nl: `Niet getoond: mogelijke verwisselingen van twee kandidaten die geen ander lid zouden geven (${counted}).`,
  };
  const all = { en: "The CSV has every finding.", nl: "De CSV bevat elke bevinding." };
  return [
    ...stationSummary(v, election, found, MOST_LISTED),
    ...v.section(3, OTHER, byStation(v, election, found, listed, MOST_LISTED)),
    ...municipalityBlocks(v, found.municipalities ?? []),
    ...(swaps || found.findings.length > MOST_LISTED ? [v.paragraph(v.advise(v.sentences(swaps, all), ["csv"]))] : []),
  ];
}

export function stationsCsv(v: Voice, item: Answered, { findings }: Stations): CsvRow[] {
  const answer = (title: Phrase, key: "couldMatter" | "seatAtStake" | "memberAtStake"): Field<Finding> =>
    textField(title, ({ [key]: holds }) => (holds === null ? { en: "undecided", nl: "onbeslist" } : v.yesIf(holds)));
  return csvOf(v, findings, [
    ...placeFields(item),
    textField({ en: "Station", nl: "Stembureau" }, ({ station }) => station),
    textField(NAME, ({ name }) => name),
    textField("Code", ({ code }) => code),
    answer({ en: "Could matter", nl: "Kan uitmaken" }, "couldMatter"),
    textField({ en: "Finding", nl: "Bevinding" }, (finding) => describeFinding(v, item.election, finding)),
    textField(MUNICIPALITY, ({ municipality }) => municipality),
    answer({ en: "Seat at stake", nl: "Kan een zetel schelen" }, "seatAtStake"),
    answer({ en: "Member at stake", nl: "Kan een lid schelen" }, "memberAtStake"),
  ]);
}
