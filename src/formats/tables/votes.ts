/* The third step: which of the lines across the lists hold their votes. */
import { InputError } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import { isCount, isFaulty, isFigure, isVoid } from "./count.ts";
import { headsLists, isVoidVotes } from "./header.ts";
import {
  cellOf,
  choice,
  figureOf,
  type Line,
  leaveOut,
  optionFor,
  undecided,
  WAYS,
  type Wishes,
  whichToLeave,
  withRole,
} from "./lines.ts";
import { notATable } from "./problems.ts";
import { mostly } from "./roles.ts";
import { firstFew } from "./rows.ts";
import { isShare } from "./shares.ts";
import { totalOrPart } from "./sums.ts";
import { headingOf } from "./vocabulary.ts";

/** A line that adds up to no more than this may hold seats. */
export const MOST_SEATS: number = 300;

interface Question {
  entries: readonly Line[];
  fields: readonly Line[];
  /** Where the headings stand. */
  place?: Phrase;
  date?: string;
  titleYear?: string;
  wishes: Wishes;
}

export interface Votes {
  /** One field with the role "votes" or "share", or the areas. */
  counted: Line[];
  /** That of the heading above the votes. */
  year?: string;
  notices: Notice[];
}

/** A heading that names only an election: "2022" or "GR2022". */
const ELECTION: RegExp = /^(?:gr|tk|ek|ep|ps|ws)? ?((?:19|20)\d\d)$/i;

function yearOf({ name }: Line): string {
  return ELECTION.exec(name)?.[1] ?? headingOf(name)?.year ?? "";
}

export function findVotes(question: Question): Votes {
  const { entries, fields, wishes, date } = question;
  const lists = withRole(entries, "list", "candidate");
  refuseSideBySide(question, lists);
  const areas = withRole(fields, "area").filter(({ term }) => term !== "region" && term !== "code");
  const named = fields.filter((field) => wishes.names("votesColumn", field));
  if (named.length > 1) throw whichVotes(named, question);
  // Beside a column of votes, columns of areas only check it. Rows of areas are added up, and their total checks them.
  const isAddedUp = areas.length > 0 && (areas[0]?.row || withRole(fields, "total").length === 0);
  const [only] = areas;
  const isPoll = areas.length === 1 && only && mostly(only, lists, isShare);
  if (named.length === 0 && isAddedUp && !isPoll) {
    const strays = withRole(fields, "unused").filter(
      (field) => field.by !== "user" && (field.term ?? "count") === "count" && mostly(field, lists, isCount),
    );
    if (strays[0]) {
      throw totalOrPart(strays, {
        en: `${quoted(optionFor(strays[0]))} stands beside polling stations. It may be one too, or hold other figures.`,
        nl: `${quoted(optionFor(strays[0]))} staat naast stembureaus. Het kan er ook een zijn, of andere getallen bevatten.`,
      });
    }
    settleSeats(question, "");
    return { counted: areas, notices: [] };
  }
  const { field, notices } =
    named[0] || isPoll ? { field: named[0] ?? (only as Line), notices: [] } : byHeading(question, lists);
  const holdsShares =
    field.term === "share" ||
    mostly(field, lists, isShare) ||
    (field.term === "poll" && !(named[0] && sumOf(lists, (list) => figureOf(list, field)) > MOST_SEATS));
  for (const other of withRole(fields, "total", "share", ...(named[0] ? (["area"] as const) : []))) {
    const isUsed = other.term === "region" || other.term === "code";
    if (!isUsed) leaveOut(other);
  }
  Object.assign(field, {
    role: holdsShares ? "share" : "votes",
    by: named[0] ? "user" : field.name ? "heading" : "format",
  });
  settleSeats(question, yearOf(field) || (date?.slice(0, 4) ?? ""));
  if (holdsShares) for (const seats of withRole(fields, "seats", "candidates")) leaveOut(seats);
  return { counted: [field], year: yearOf(field) || undefined, notices };
}

/** Each half has its own order of names, so a row is not about one list. */
function refuseSideBySide({ fields, place }: Question, lists: readonly Line[]): void {
  const [names] = withRole(fields, "name");
  if (!names || names.row) return;
  const own = fields.filter(({ by, role, index }) => (by !== "user" || role !== "unused") && index >= names.index);
  const isOther = (field: Line): boolean => lists.some((list) => cellOf(list, field) !== cellOf(list, names));
  const cut = own.findIndex(
    (field) =>
      keyOf(field.name) === keyOf(names.name) && isOther(field) && mostly(field, lists, (cell) => /^\p{L}/u.test(cell)),
  );
  const halves = [own.slice(cut), own.slice(0, cut)];
  if (cut < 0 || !halves.every((half) => half.some((field) => mostly(field, lists, isFigure)))) return;
  const cause = {
    en: "Two tables stand side by side. If one continues the other, move it below that one.",
    nl: "Er staan twee tabellen naast elkaar. Is de ene het vervolg van de andere, zet haar er dan onder.",
  };
  throw whichToLeave(place, cause, halves);
}

function byHeading(question: Question, lists: readonly Line[]): { field: Line; notices: Notice[] } {
  const open = question.fields.filter(
    ({ role, by }) => by !== "user" && !["name", "number", "election", "area", "title"].includes(role),
  );
  const figures = open.filter((field) => mostly(field, lists, (cell) => isFigure(cell) || isFaulty(cell)));
  const total = (field: Line): number => sumOf(lists, (list) => figureOf(list, field));
  const isLike = (field: Line, other: Line): boolean =>
    lists.every((list) => cellOf(list, field) === cellOf(list, other));
  const having = (among: readonly Line[], ...terms: string[]): Line[] =>
    among.filter(({ term = "" }) => terms.includes(term));
  const unknown = having(figures, "");
  const shares = figures.filter(
    (field) =>
      field.term === "share" ||
      (!field.term && mostly(field, lists, (cell) => isShare(cell.replace(/^\((.*)\)$/, "$1")))),
  );
  const counts = unknown.filter((field) => !shares.includes(field));
  // A heading says where the votes are, also if they are missing or mistyped.
  const titled = having(open, "votes", "total");
  const headed = open.filter((field) =>
    figures.includes(field)
      ? having([field], "votes", "total", "count", "poll").length > 0 || ELECTION.test(field.name)
      : titled.includes(field) && yearOf(field) !== "",
  );
  const rivals = [having(open, "weighted"), headed, titled].find(({ length }) => length > 0);
  if (rivals) {
    const doubt = (): InputError => whichVotes([...new Set([...rivals, ...unknown])], question);
    const distinct = rivals.filter((field, at) => !rivals.slice(0, at).some((other) => isLike(field, other)));
    const found = byYear(distinct, question, doubt);
    const { field } = found;
    const year = yearOf(field);
    // Under an unknown heading may stand a recount, a poll or a station. Figures as small as seats rival no plain votes.
    const others = unknown.filter((other) => !rivals.includes(other) && !isLike(other, field));
    const most = field.term === "votes" && year === "" ? Math.min(MOST_SEATS, total(field) / 10) : -1;
    const isMinor = (other: Line): boolean =>
      (other.name === "" && total(other) === 0) || (!shares.includes(other) && total(other) <= most);
    const parts = [...others, ...withRole(question.fields, "area").filter(({ term }) => term === "station")];
    const isSum = (list: Line): boolean => sumOf(parts, (part) => figureOf(list, part)) === figureOf(list, field);
    const areItsParts = parts.length > 1 && 2 * lists.filter(isSum).length > lists.length;
    if (areItsParts ? field.term === "total" && others.length > 1 && !showsLists(question) : !others.every(isMinor))
      throw doubt();
    const later = shares.filter((share) => year !== "" && yearOf(share) > year && !rivals.includes(share));
    if (later.length > 0 && !question.date?.startsWith(year)) throw whichVotes([field, ...later], question);
    if (!field.term && !shares.includes(field) && figures.length > 1 && total(field) <= MOST_SEATS)
      throw noVotes(figures);
    return found;
  }
  // Without a heading, the votes are the only figures, or the only ones beside shares and seats that are too many to be seats.
  const many = counts.filter((field) => total(field) > MOST_SEATS || field.name !== "");
  const [count, second] = shares.length > 0 && many.length > 0 ? many : counts;
  if (second) throw whichVotes(counts, question);
  const isBeside = (field: Line): boolean =>
    field === count || /^(?:share|seats|change)$/.test(field.term ?? "") || field.name === "";
  if (count && (figures.length === 1 || (total(count) > MOST_SEATS && figures.every(isBeside))))
    return { field: count, notices: [] };
  // A change has signs. Without them it may be anything.
  const unsigned = having(figures, "change").filter((field) =>
    lists.every((list) => /^[1-9][\d.]*$/.test(cellOf(list, field)) && isCount(cellOf(list, field))),
  );
  if (shares.length === 0 || count || unsigned.length > 0) throw noVotes([...shares, ...counts, ...unsigned]);
  return byYear(shares, question, () => whichVotes(shares, question));
}

/** A table may set this election beside earlier ones. Nothing but years tells two counts apart. */
function byYear(
  rivals: readonly Line[],
  { date, place, titleYear = "-" }: Question,
  doubt: () => InputError,
): { field: Line; notices: Notice[] } {
  const [first, second] = rivals as [Line, Line?];
  if (!second) return { field: first, notices: [] };
  const years = rivals.map(yearOf);
  const asked = rivals[years.indexOf(date?.slice(0, 4) ?? "-")];
  const undated = rivals[years.indexOf("")];
  const isOfAnotherKind = ({ term }: Line): boolean => term === "poll" || term === "count";
  const bodies = new Set(
    rivals.flatMap(({ name }) => /\b(?:gr|tk|ek|ep|ps|ws)(?= ?\d{4})/.exec(name.toLowerCase()) ?? []),
  );
  if (new Set(years).size < years.length || (undated && isOfAnotherKind(undated))) throw doubt();
  if (!asked && (bodies.size > 1 || new Set(rivals.map(({ term }) => term === "poll")).size > 1)) throw doubt();
  const field = asked ?? undated;
  if (field) return { field, notices: [] };
  if (date !== undefined) {
    throw new InputError("bad-table", {
      place,
      cause: {
        en: `This line heads the votes of several years, and none is the year of ${date}.`,
        nl: `Deze regel noemt de stemmen van meer jaren, en geen daarvan is het jaar van ${date}.`,
      },
      remedy: { en: "Give a date in one of those years.", nl: "Geef een datum in een van die jaren op." },
      settings: ["date"],
    });
  }
  const latest = years.toSorted().at(-1) as string;
  if (titleYear !== latest && years.includes(titleYear)) throw doubt();
  const text = {
    en: `The table has the votes of several years. Those of ${latest} are used; a date picks another year.`,
    nl: `De tabel heeft de stemmen van meer jaren. Die van ${latest} zijn gebruikt; een datum kiest een ander jaar.`,
  };
  return {
    field: rivals[years.indexOf(latest)] as Line,
    notices: [{ ...warning("several-years", text), settings: ["date"] }],
  };
}

/** Seats under a year that nothing else names may be those of the last election. */
function settleSeats({ fields, entries, place }: Question, year: string): void {
  const all = withRole(fields, "seats").filter((field) => entries.some((entry) => !isVoid(cellOf(entry, field))));
  const dated = all.filter((field) => year !== "" && yearOf(field) === year);
  const own = dated.length > 0 ? dated : all.filter((field) => yearOf(field) === "");
  for (const field of withRole(fields, "seats")) if (!own.includes(field)) leaveOut(field);
  if (own.length < 2) return;
  const cause = { en: "More than one column holds seats.", nl: "Meer dan één kolom bevat zetels." };
  const each = own.map((field) => [field]);
  throw whichToLeave(place, cause, each);
}

function showsLists({ fields, entries }: Question): boolean {
  return fields.some(({ name }) => headsLists(name)) || entries.some(({ name }) => isVoidVotes(name));
}

/** Columns under unknown headings may also be stations, or the lists themselves. */
function whichVotes(rivals: readonly Line[], question: Question): InputError {
  const names = firstFew([...new Set(rivals.flatMap(({ name }) => (name ? quoted(name) : [])))]);
  const cause = {
    en: `The table is ambiguous: more than one column could hold the votes${names ? ` (${names})` : ", or a comma has split a figure"}.`,
    nl: `De tabel is dubbelzinnig: meer dan één kolom kan de stemmen bevatten${names ? ` (${names})` : ", of een komma splitst een getal"}.`,
  };
  // Only a few choices are offered, and a total has to be among them.
  const sizes = new Map(rivals.map((field) => [field, sumOf(question.entries, (entry) => figureOf(entry, field))]));
  const ordered = rivals.length > 6 ? rivals.toSorted((a, b) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0)) : rivals;
  const ways = ordered.map((field) => WAYS.votesColumn(field));
  const parts = rivals.filter(
    (field) => !field.row && field.name && (field.term ?? "count") === "count" && sizes.get(field),
  );
  const [first] = parts;
  if (first && parts.length > 1 && !showsLists(question)) {
    ways.splice(
      6,
      0,
      choice(
        { keep: [optionFor(first)] },
        [first],
        "Take the columns, such as @, for lists and add up the rows",
        "Neem de kolommen, zoals @, als lijsten en tel de rijen op",
      ),
    );
  } else if (parts.length === rivals.length && parts.every(({ name }) => !/\d{4}|['’]\d\d/.test(name))) {
    ways.splice(6, 0, choice({ keep: parts.map(optionFor) }, parts, "Add up @", "Tel @ op"));
  }
  return undecided("ambiguous-columns", question.place, cause, ways);
}

export function noVotes(possible: readonly Line[]): InputError {
  const cause = {
    en: "No column holds votes, as far as its heading shows. The figures may be seats, shares or changes.",
    nl: "Geen kolom bevat stemmen, voor zover de kop dat laat zien. De getallen kunnen zetels, aandelen of verschillen zijn.",
  };
  const ways = possible.map((field) => WAYS.votesColumn(field));
  if (ways.length > 0) return undecided("not-a-table", undefined, cause, ways);
  return notATable(cause, { en: 'If one does, head it "Votes".', nl: 'Is dat wel zo, zet er dan "Stemmen" boven.' });
}
