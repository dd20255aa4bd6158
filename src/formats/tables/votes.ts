/* The third step: which of the lines across the lists hold their votes. */
import { InputError } from "../../model/errors.ts";
import { sumOf } from "../../model/exact.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { isYear } from "../bodies.ts";
import { isCount, isFaulty, isFigure, isVoid } from "./count.ts";
import { isVoidVotes } from "./header.ts";
import { cellOf, figureOf, type Line, leaveOut, undecided, WAYS, type Wishes, withRole } from "./lines.ts";
import { notATable } from "./problems.ts";
import { mostly } from "./roles.ts";
import { firstFew } from "./rows.ts";
import { isShare } from "./shares.ts";
import { headingOf } from "./vocabulary.ts";

/** A line that adds up to no more than this may hold seats. */
const MOST_SEATS: number = 300;

interface Question {
  entries: readonly Line[];
  fields: readonly Line[];
  /** Where the headings stand. */
  place?: Phrase;
  date?: string;
  wishes: Wishes;
}

export interface Votes {
  /** One field with the role "votes" or "share", or the areas. */
  counted: Line[];
  /** That of the heading above the votes. */
  year?: string;
  notices: Notice[];
}

function yearOf({ name }: Line): string {
  return isYear(name) ? name : (headingOf(name)?.year ?? "");
}

export function findVotes(question: Question): Votes {
  const { entries, fields, wishes, date } = question;
  const lists = withRole(entries, "list", "candidate");
  const areas = withRole(fields, "area").filter(({ term }) => term !== "region" && term !== "code");
  const named = fields.filter((field) => wishes.names("votesColumn", field));
  if (named.length > 1) throw whichVotes(named, question);
  // Beside a column of votes, columns of areas only check it. Rows of areas are added up, and their total checks them.
  const isAddedUp = areas.length > 0 && (areas[0]?.row || withRole(fields, "total").length === 0);
  const [only] = areas;
  const isPoll = areas.length === 1 && only && mostly(only, lists, isShare);
  if (named.length === 0 && isAddedUp && !isPoll) {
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
  const headed = figures.filter(
    (field) =>
      having([field], "votes", "total", "count", "poll").length > 0 || (counts.includes(field) && isYear(field.name)),
  );
  // A heading says where the votes are, also if they are missing or mistyped.
  const rivals = [having(open, "weighted"), headed, having(open, "votes", "total")].find(({ length }) => length > 0);
  if (rivals) {
    const found = byYear(
      rivals.filter((field, at) => !rivals.slice(0, at).some((other) => isLike(field, other))),
      question,
    );
    const { field } = found;
    const others = counts.filter((other) => !rivals.includes(other) && !isLike(other, field));
    // Whatever its heading, a line with about as many votes may be a recount.
    const recounts = others.filter(
      (other) => total(field) > 0 && 10 * Math.abs(total(other) - total(field)) < total(field),
    );
    const areItsParts = sumOf(others, total) === total(field) && others.length > 1;
    if (recounts.length > 0 && !areItsParts) throw whichVotes([field, ...recounts], question);
    if (isYear(field.name) && figures.length > 1 && total(field) <= MOST_SEATS) throw noVotes(figures);
    const nameHeading = withRole(question.fields, "name")[0]?.name ?? "";
    const showsLists =
      headingOf(nameHeading)?.role.match(/name|list/) || question.entries.some(({ name }) => isVoidVotes(name));
    if (field.term === "total" && others.length > 1 && !showsLists) throw whichWay(field, others, question);
    return found;
  }
  // Without a heading, the votes are the only figures, or the only ones beside shares that are too many to be seats.
  const [count, second] = counts;
  if (second) throw whichVotes(counts, question);
  const isBesideShares = count?.name === "" && figures.length === shares.length + 1 && total(count) > MOST_SEATS;
  if (count && (figures.length === 1 || isBesideShares)) return { field: count, notices: [] };
  // A change has signs. Without them it may be anything.
  const unsigned = having(figures, "change").filter((field) =>
    lists.every((list) => /^[1-9][\d.]*$/.test(cellOf(list, field)) && isCount(cellOf(list, field))),
  );
  if (shares.length === 0 || count || unsigned.length > 0) throw noVotes([...shares, ...counts, ...unsigned]);
  return byYear(shares, question);
}

/** A table may set this election beside earlier ones. Nothing but years tells two counts apart. */
function byYear(rivals: readonly Line[], question: Question): { field: Line; notices: Notice[] } {
  const [first, second] = rivals as [Line, Line?];
  if (!second) return { field: first, notices: [] };
  const { date, place } = question;
  const years = rivals.map(yearOf);
  const asked = rivals[years.indexOf(date?.slice(0, 4) ?? "-")];
  const undated = rivals[years.indexOf("")];
  const isOfAnotherKind = ({ term }: Line): boolean => term === "poll" || term === "count";
  if (new Set(years).size < years.length || (undated && isOfAnotherKind(undated))) throw whichVotes(rivals, question);
  if (!asked && rivals.some(({ term }) => term === "poll") && rivals.some(({ term }) => term !== "poll"))
    throw whichVotes(rivals, question);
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
  throw undecided(
    "ambiguous-columns",
    place,
    cause,
    own.map((field) => WAYS.ignore(field)),
  );
}

function whichVotes(rivals: readonly Line[], { place }: Question): InputError {
  const names = firstFew(rivals.flatMap(({ name }) => (name ? quoted(name) : [])));
  const cause = {
    en: `The table is ambiguous: more than one column could hold the votes${names ? ` (${names})` : ", or a comma has split a figure"}.`,
    nl: `De tabel is dubbelzinnig: meer dan één kolom kan de stemmen bevatten${names ? ` (${names})` : ", of een komma splitst een getal"}.`,
  };
  return undecided(
    "ambiguous-columns",
    place,
    cause,
    rivals.map((field) => WAYS.votesColumn(field)),
  );
}

function whichWay(total: Line, others: readonly Line[], { place }: Question): InputError {
  const cause = {
    en: "No heading says whether the lists are the rows of this table or its columns.",
    nl: "Geen kop zegt of de lijsten de rijen van deze tabel zijn of de kolommen.",
  };
  return undecided("ambiguous-columns", place, cause, [WAYS.votesColumn(total), WAYS.keep(others[0] as Line)]);
}

function noVotes(possible: readonly Line[]): InputError {
  const cause = {
    en: "No column holds votes, as far as its heading shows. The figures may be seats, shares or changes.",
    nl: "Geen kolom bevat stemmen, voor zover de kop dat laat zien. De getallen kunnen zetels, aandelen of verschillen zijn.",
  };
  if (possible.length > 0)
    return undecided(
      "not-a-table",
      undefined,
      cause,
      possible.map((field) => WAYS.votesColumn(field)),
    );
  return notATable(cause, { en: 'If one does, head it "Votes".', nl: 'Is dat wel zo, zet er dan "Stemmen" boven.' });
}
