/* Which of the lines across the lists hold their votes. */
import { InputError } from "../../model/errors.ts";
import { type Notice, warning } from "../../model/notices.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { keyOf } from "../../model/text/names.ts";
import { bodyOfCode } from "../bodies.ts";
import { eachWay, keepOrIgnore, undecided, type Wishes, way, whichToLeave } from "./choices.ts";
import type { Context } from "./context.ts";
import { isCount, isFaulty, isFigure } from "./count.ts";
import { headsLists, isVoidVotes, namesParties } from "./header.ts";
import { cellOf, figureOf, isEmpty, isOpen, type Line, leaveOut, mostly, sizeOf, withRole } from "./lines.ts";
import { notATable } from "./problems.ts";
import { firstFew } from "./rows.ts";
import { isShare } from "./shares.ts";
import { headingOf, labelOf } from "./vocabulary.ts";

/** A line that adds up to no more than this may hold seats. */
const MOST_SEATS: number = 300;

interface Question {
  entries: readonly Line[];
  fields: readonly Line[];
  /** Where the headings stand. */
  place?: Phrase;
  date?: string;
  context: Context;
  wishes: Wishes;
}

export interface Votes {
  /** One field with the role "votes" or "share", or the areas. */
  counted: Line[];
  /** That of the heading above the votes. */
  year?: string;
  notices: Notice[];
}

interface Found {
  field: Line;
  notices: Notice[];
}

/** The fields that mostly have figures for the `lists`, and the shares among them. */
interface Figures {
  lists: readonly Line[];
  figures: readonly Line[];
  shares: readonly Line[];
}

/** A heading that names only an election: "2022" or "GR2022". */
const ELECTION: RegExp = /^(?:gr|tk|ek|ep|ps|ws)? ?((?:19|20)\d\d)$/i;

function yearOf({ name }: Line): string {
  return ELECTION.exec(name)?.[1] ?? headingOf(name)?.year ?? "";
}

export function findVotes(question: Question): Votes {
  const { entries, fields, wishes, date, context } = question;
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
    const isStray = (field: Line): boolean => isOpen(field) && mayBeStation(field) && mostly(field, lists, isCount);
    keepOrIgnore(withRole(fields, "unused").filter(isStray), {
      en: "@ stands beside polling stations. It may be one too, or hold other figures.",
      nl: "@ staat naast stembureaus. Het kan er ook een zijn, of andere getallen bevatten.",
    });
    if (context.isAboutSeats && areas.length === 1) refuseSeats(only as Line, lists);
    settleSeats(question, "");
    return { counted: areas, notices: [] };
  }
  const { field, notices } =
    named[0] || isPoll ? { field: named[0] ?? (only as Line), notices: [] } : byHeading(question, lists);
  const holdsShares =
    field.term === "share" ||
    mostly(field, lists, isShare) ||
    (field.term === "poll" && !(named[0] && sizeOf(field, lists) > MOST_SEATS)) ||
    // Under the title of a poll, figures with decimals need no % sign.
    (context.isPoll &&
      !field.term &&
      lists.some((list) => isFigure(cellOf(list, field)) && !isCount(cellOf(list, field))));
  if (context.isAboutSeats && !holdsShares && !named[0]) refuseSeats(field, lists);
  for (const other of [...withRole(fields, "total", "share"), ...(named[0] ? areas : [])]) leaveOut(other);
  Object.assign(field, {
    role: holdsShares ? "share" : "votes",
    by: named[0] ? "user" : field.name ? "heading" : "format",
  });
  settleSeats(question, yearOf(field) || (date?.slice(0, 4) ?? ""));
  if (holdsShares) for (const seats of withRole(fields, "seats", "candidates")) leaveOut(seats);
  return { counted: [field], year: yearOf(field) || undefined, notices };
}

/** A word inside a name, as in "Apollohal", does not show that the line is no station. */
function mayBeStation({ name, term }: Line): boolean {
  return !term || (!labelOf(name) && headingOf(name)?.isPartial === true);
}

/** Under a title such as "Zetelverdeling", small figures without a heading are no votes. */
function refuseSeats(field: Line, lists: readonly Line[]): void {
  const size = sizeOf(field, lists);
  if (field.term !== "votes" && isOpen(field) && size > 0 && size <= MOST_SEATS) throw noVotes([field]);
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

function byHeading(question: Question, lists: readonly Line[]): Found {
  const open = withRole(question.fields, "total", "share", "seats", "candidates", "unused", "ignored").filter(isOpen);
  const figures = open.filter((field) => mostly(field, lists, (cell) => isFigure(cell) || isFaulty(cell)));
  const isInBrackets = (cell: string): boolean => isShare(cell.replace(/^\((.*)\)$/, "$1"));
  const shares = figures.filter(
    (field) => field.term === "share" || (!field.term && mostly(field, lists, isInBrackets)),
  );
  // A heading says where the votes are, also if they are missing or mistyped.
  const titled = having(open, "votes", "total");
  const headed = open.filter(
    (field) =>
      ELECTION.test(field.name) ||
      (figures.includes(field)
        ? having([field], "votes", "total", "count", "poll")[0]
        : titled.includes(field) && yearOf(field)),
  );
  const rivals = [having(open, "weighted"), headed, titled].find(({ length }) => length > 0);
  const among = { lists, figures, shares };
  return rivals ? amongRivals(rivals, among, question) : withoutHeading(among, question);
}

function having(fields: readonly Line[], ...terms: string[]): Line[] {
  return fields.filter(({ term = "" }) => terms.includes(term));
}

/** The heading decides, unless other figures could as well be the votes: a recount, a poll, or polling stations. */
function amongRivals(rivals: readonly Line[], { lists, figures, shares }: Figures, question: Question): Found {
  const unknown = having(figures, "").filter((field) => !rivals.includes(field));
  const doubt = (): InputError => whichVotes([...rivals, ...unknown], question);
  const isLike = (field: Line, other: Line): boolean =>
    lists.every((list) => cellOf(list, field) === cellOf(list, other));
  const found = byYear(
    rivals.filter((field, at) => !rivals.slice(0, at).some((other) => isLike(field, other))),
    question,
    doubt,
  );
  const { field } = found;
  const [year, size] = [yearOf(field), sizeOf(field, lists)];
  const others = unknown.filter((other) => !isLike(other, field));
  const stations = having(withRole(question.fields, "area"), "station");
  const parts = [...others, ...stations];
  const sums = parts.length > 1 ? lists.filter((list) => sizeOf(list, parts) === figureOf(list, field)).length : 0;
  // Figures as small as seats rival no plain votes.
  const most = field.term === "votes" && year === "" ? Math.min(MOST_SEATS, size / 10) : -1;
  const isMinor = (other: Line): boolean =>
    sizeOf(other, lists) <= Math.max(most, other.name ? -1 : 0) && !shares.includes(other);
  // Others that add up to it are its stations, unless they are the lists.
  const areParts = 2 * sums > lists.length;
  if (areParts ? others.length > 1 && !showsLists(question) : !others.every(isMinor)) throw doubt();
  if ((areParts || stations.length > 1) && sums < lists.length) {
    const cause = {
      en: `The polling stations do not add up to ${quoted(field.name)}. A figure is wrong or missing, or that is another result.`,
      nl: `De stembureaus tellen niet op tot ${quoted(field.name)}. Er is een getal fout of weg, of dat is een andere uitslag.`,
    };
    throw undecided("ambiguous-columns", question.place, cause, [way("votesColumn", [field]), way("ignore", [field])]);
  }
  const later = shares.filter((share) => year !== "" && yearOf(share) > year && !rivals.includes(share));
  if (later.length > 0 && !question.date?.startsWith(year)) throw whichVotes([field, ...later], question);
  if (!field.term && !shares.includes(field) && figures.length > 1 && size <= MOST_SEATS) throw noVotes(figures);
  return found;
}

/** The votes are the only figures, or the only ones beside shares and seats that are too many to be seats. */
function withoutHeading({ lists, figures, shares }: Figures, question: Question): Found {
  const counts = having(figures, "").filter((field) => !shares.includes(field));
  const many = counts.filter((field) => sizeOf(field, lists) > MOST_SEATS || field.name !== "");
  const [count, second] = shares.length > 0 && many.length > 0 ? many : counts;
  if (second) throw whichVotes(counts, question);
  const isBeside = (field: Line): boolean =>
    field === count || field.name === "" || !!having([field], "share", "seats", "change")[0];
  if (count && (figures.length === 1 || (sizeOf(count, lists) > MOST_SEATS && figures.every(isBeside))))
    return { field: count, notices: [] };
  // A change has signs. Without them it may be anything.
  const unsigned = having(figures, "change", "other").filter(
    (field) =>
      lists.every((list) => /^\d[\d.]*$/.test(cellOf(list, field)) && isCount(cellOf(list, field))) &&
      (field.term === "change" || !shares[0]),
  );
  if (shares.length === 0 || count || unsigned.length > 0) throw noVotes([...shares, ...counts, ...unsigned]);
  return byYear(shares, question, () => whichVotes(shares, question));
}

/** A table may set this election beside earlier ones. Nothing but years tells two counts apart. */
function byYear(
  rivals: readonly Line[],
  { date, place, context: { body, titleYear = "-" } }: Question,
  doubt: () => InputError,
): Found {
  const [first, second] = rivals as [Line, Line?];
  if (!second) return { field: first, notices: [] };
  const years = rivals.map(yearOf);
  const asked = rivals[years.indexOf(date?.slice(0, 4) ?? "-")];
  const undated = rivals[years.indexOf("")];
  const isOfAnotherKind = ({ term }: Line): boolean => term === "poll" || term === "count";
  const codes = rivals.map(({ name }) => /\b(?:gr|tk|ek|ep|ps|ws)(?= ?\d{4})/i.exec(name)?.[0]);
  const bodies = new Set(codes.flatMap((code) => (code ? bodyOfCode(code) : body) ?? []));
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
  // Right before the residual seats stand the full ones.
  const isFull = (field: Line): boolean =>
    /^(?:rest\b|restzetel|residual)/i.test(fields[fields.indexOf(field) + 1]?.name ?? "");
  const all = withRole(fields, "seats").filter((field) => !isEmpty(field, entries) && !isFull(field));
  const dated = all.filter((field) => year !== "" && yearOf(field) === year);
  const own = dated.length > 0 ? dated : all.filter((field) => yearOf(field) === "");
  for (const field of withRole(fields, "seats")) if (!own.includes(field)) leaveOut(field);
  if (own.length < 2) return;
  const cause = { en: "More than one column holds seats.", nl: "Meer dan één kolom bevat zetels." };
  const each = own.map((field) => [field]);
  throw whichToLeave(place, cause, each);
}

function showsLists({ fields, entries }: Question): boolean {
  return (
    fields.some(({ name }) => headsLists(name)) ||
    entries.some(({ name }) => isVoidVotes(name)) ||
    namesParties(entries.map(({ name }) => name))
  );
}

/** Columns under unknown headings may also be stations, or the lists themselves. */
function whichVotes(rivals: readonly Line[], question: Question): InputError {
  const names = firstFew([...new Set(rivals.flatMap(({ name }) => (name ? quoted(name) : [])))]);
  const cause = {
    en: `The table is ambiguous: more than one column could hold the votes${names ? ` (${names})` : ", or a comma has split a figure"}.`,
    nl: `De tabel is dubbelzinnig: meer dan één kolom kan de stemmen bevatten${names ? ` (${names})` : ", of een komma splitst een getal"}.`,
  };
  // Only a few choices are offered, and a total has to be among them.
  const sizes = new Map(rivals.map((field) => [field, sizeOf(field, question.entries)]));
  const ordered = rivals.length > 6 ? rivals.toSorted((a, b) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0)) : rivals;
  const ways = eachWay("votesColumn", ordered);
  const parts = rivals.filter((field) => field.name && (field.term ?? "count") === "count" && sizes.get(field));
  const asLists = {
    en: "Take the columns, such as @, for lists and add up the rows",
    nl: "Neem de kolommen, zoals @, als lijsten en tel de rijen op",
  };
  const columns = parts[0]?.row ? withRole(question.entries, "list") : showsLists(question) ? [] : parts;
  if (parts.length > 1 && columns[0]) ways.splice(6, 0, way("keep", columns.slice(0, 1), asLists));
  else if (parts.length === rivals.length && parts.every(({ name }) => !/\d{4}|['’]\d\d/.test(name)))
    ways.splice(6, 0, way("keep", parts, { en: "Add up @", nl: "Tel @ op" }));
  return undecided("ambiguous-columns", question.place, cause, ways);
}

function noVotes(possible: readonly Line[]): InputError {
  const cause = {
    en: "No column holds votes, as far as its heading shows. The figures may be seats, shares or changes.",
    nl: "Geen kolom bevat stemmen, voor zover de kop dat laat zien. De getallen kunnen zetels, aandelen of verschillen zijn.",
  };
  if (possible[0]) return undecided("not-a-table", undefined, cause, eachWay("votesColumn", possible));
  return notATable(cause, { en: 'If one does, head it "Votes".', nl: 'Is dat wel zo, zet er dan "Stemmen" boven.' });
}
