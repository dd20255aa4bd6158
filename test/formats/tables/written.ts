/* Elections written down as people write tables, by code that shares nothing with the reader. */
import fc from "fast-check";
import { workbook } from "./support.ts";

const NAMES = [
  ..."VVD|D66|CDA|50PLUS|Lokaal|Groep 82|Lijst 17|Partij voor de Dieren|Fryslân Foarút|Blanco lijst".split("|"),
  ..."Gemeentebelangen|Stem van de Stad|Hart, Huis en Haard|Totaal Anders|Niet Stemmers|Nederland Lokaal".split("|"),
];
const PLACES = ["School", "Kerk", "Dorpshuis", "Sporthal", "Bibliotheek"];

const WORDS = {
  nl: {
    ...{ list: "Partij", votes: "Stemmen", station: "Stembureau", candidate: "Kandidaat", total: "Totaal" },
    ...{ number: "Nr", blank: "Blanco", invalid: "Ongeldig", title: "Uitslag van de verkiezing" },
    ...{ source: "Bron: de gemeente", updated: "Bijgewerkt 17 maart" },
  },
  en: {
    ...{ list: "Party", votes: "Votes", station: "Polling station", candidate: "Candidate", total: "Total" },
    ...{ number: "Number", blank: "Blank", invalid: "Invalid", title: "Result of the election" },
    ...{ source: "Source: the council", updated: "Updated 17 March" },
  },
};

const sum = (figures) => figures.reduce((a, b) => a + (b ?? 0), 0);
const transposed = (grid) => grid[0].map((_, column) => grid.map((row) => row[column]));
const added = (lines) => transposed(lines.map(({ figures }) => figures)).map(sum);

/** The label of a total. The reader cannot know "Samen in Duindorp" from the name of a list or a station. */
const totalLabel = (kind, words) => ({ labelled: words.total, nameless: "", unknown: "Samen in Duindorp" })[kind];

/** The lists with their votes at each station. Null is an empty cell. */
function listsOf({ names, seed, coincidence, isLong }, hasStations) {
  let state = seed;
  const next = (most) => {
    state = (state * 48_271) % 2_147_483_647;
    return 40 + (state % most);
  };
  const count = hasStations ? (isLong ? 75 : 3 + (seed % 3)) : 1;
  const lists = names.map((name) => ({ name, figures: Array.from({ length: count }, () => next(9000)) }));
  const at = seed % lists.length;
  const others = lists.toSpliced(at, 1);
  if (count > 70) others.at(-1).figures.fill(null, 0, 65);
  if (coincidence) lists[at].figures = added(coincidence === "all" ? others : others.slice(0, 2));
  return lists;
}

/** The lists, among the figures that are no lists. */
function linesOf(lists, { spoilt, total, isTotalFirst, isSpoiltInTotal }, words) {
  const few = (least) => lists[0].figures.map((_, station) => least + (station % 4));
  const rest = spoilt ? [words.blank, words.invalid].map((name, at) => ({ name, figures: few(3 + 8 * at) })) : [];
  const lines = [...lists.map((list, at) => ({ ...list, number: String(at + 1) })), ...rest];
  if (!total) return lines;
  const line = { name: totalLabel(total, words), figures: added(isSpoiltInTotal ? lines : lists) };
  return isTotalFirst ? [line, ...lines] : lines.toSpliced(isSpoiltInTotal ? lines.length : lists.length, 0, line);
}

function stationGrid(lines, corner, { stationTotal }, words, name) {
  const grid = [
    [corner, ...lines[0].figures.map((_, at) => name(at))],
    ...lines.map(({ name, figures }) => [name, ...figures]),
  ];
  if (!stationTotal) return grid;
  return grid.map((row, at) => [...row, at ? sum(row.slice(1)) : totalLabel(stationTotal, words)]);
}

const plain = (lines) => lines.map(({ name, figures }) => [name, sum(figures)]);

export const LAYOUTS = {
  "a row per list": (lines, _, words) => [[words.list, words.votes], ...plain(lines)],
  "a numbered row per list": (lines, _, words) => [
    [words.number, words.list, words.votes],
    ...lines.map(({ number = "", name, figures }) => [number, name, sum(figures)]),
  ],
  "no headings": plain,
  "a column per list": (lines) => transposed(plain(lines)),
  transposed: (lines, _, words) => transposed([[words.list, words.votes], ...plain(lines)]),
  "a row per candidate": (lines, { seed }, words) => [
    [words.list, words.candidate, words.votes],
    ...lines.flatMap(({ number, name, figures }) => {
      const votes = sum(figures);
      if (!number) return [[name, "", votes]];
      const again = seed % 2 ? name : "";
      return [
        [name, `Jansen, ${"ABCDEFG"[number - 1]}.`, votes - 30],
        [again, `de Vries, ${"ABCDEFG"[number - 1]}.`, 19],
        [again, `Bakker, ${"ABCDEFG"[number - 1]}.`, 11],
      ];
    }),
  ],
  "stations as columns": (lines, plan, words) =>
    stationGrid(lines, words.list, plan, words, (at) => `${words.station} ${at + 1}`),
  "stations as blocks of rows": (lines, _, words) => [
    [words.station, words.list, words.votes],
    ...lines[0].figures.flatMap((_, at) =>
      lines.flatMap(({ name, figures }) =>
        figures[at] === null ? [] : [[`${PLACES[at % 5]} ${at + 1}`, name, figures[at]]],
      ),
    ),
  ],
  "stations as rows": (lines, plan, words) =>
    transposed(stationGrid(lines, words.station, plan, words, (at) => `${PLACES[at % 5]}${at > 4 ? ` ${at}` : ""}`)),
};

function spelled(figure, spelling) {
  return spelling === ",00" ? `${figure},00` : String(figure).replace(/\B(?=(\d{3})+$)/g, spelling);
}

function fileOf(grid, { separator, spelling, encoding, lineEnd }) {
  if (separator === "xlsx") return workbook({ Blad1: grid.map((row) => row.map((cell) => cell || null)) });
  const textOf = (cell) => (typeof cell === "number" ? spelled(cell, spelling) : (cell ?? ""));
  // Nobody can read the line 4.040,6.045 without quotation marks.
  const isOneFigure = (row) => separator === "," && spelling !== "" && row.every((cell) => typeof cell === "number");
  const quoted = (text, row) =>
    (separator.trim() && text.includes(separator)) || isOneFigure(row) ? `"${text}"` : text;
  const text = grid.map((row) => row.map((cell) => quoted(textOf(cell), row)).join(separator) + lineEnd).join("");
  return encoding === "utf16le" ? Buffer.from(`\ufeff${text}`, encoding) : Buffer.from(text, encoding);
}

const oneOf = fc.constantFrom;
const PLAN = {
  names: fc.shuffledSubarray(NAMES, { minLength: 3, maxLength: 7 }),
  seed: fc.noBias(fc.integer({ min: 1000, max: 2e9 })),
  language: oneOf("nl", "en"),
  separator: oneOf(";", ",", "\t", "|", "xlsx"),
  spelling: oneOf("", ".", ",", " ", "\u00a0", ",00"),
  encoding: oneOf("utf8", "latin1", "utf16le"),
  lineEnd: oneOf("\n", "\r\n"),
  title: fc.boolean(),
  footer: oneOf(undefined, "source"),
  emptyRows: oneOf(0, 0, 1, 70),
  isLong: fc.boolean(),
  spoilt: fc.boolean(),
  total: oneOf(undefined, "labelled"),
  stationTotal: oneOf(undefined, "labelled"),
  isTotalFirst: fc.boolean(),
  isSpoiltInTotal: fc.boolean(),
};
const anyTotal = oneOf(undefined, "labelled", "nameless", "unknown");

/** Every row and column says what it is, and no figure is a sum by chance. */
export const ordinary = fc.record(PLAN);

/** With totals that do not say so, and lists that look like totals. */
export const doubtful = fc.record({
  ...PLAN,
  footer: oneOf(undefined, "source", "updated"),
  total: anyTotal,
  stationTotal: anyTotal,
  coincidence: oneOf(undefined, "all", "two"),
});

/** As text that was copied from a page, where a space may part two cells, two words or two groups of digits. */
export const pasted = fc
  .tuple(doubtful, oneOf(" ", "   "))
  .map(([plan, separator]) => ({ ...plan, separator, total: plan.total === "nameless" ? undefined : plan.total }));

/** The file, its rows for a failure's message, and the names and votes that it stands for. */
export function write(layout, plan) {
  const words = WORDS[plan.language];
  const lists = listsOf(plan, layout.startsWith("stations"));
  const table = LAYOUTS[layout](linesOf(lists, plan, words), plan, words);
  const gap = Array.from({ length: plan.emptyRows }, () => table[0].map(() => ""));
  const grid = [
    ...(plan.title ? [[words.title], []] : []),
    ...table.toSpliced(Math.min(3, table.length), 0, ...gap),
    ...(plan.footer ? [[], [words[plan.footer]]] : []),
  ];
  const shown = grid.filter((row) => row.some(Boolean)).map((row) => row.slice(0, 12).join(";"));
  return {
    files: { [plan.separator === "xlsx" ? "votes.xlsx" : "votes.csv"]: fileOf(grid, plan) },
    shown: (shown.length > 16 ? shown.toSpliced(8, shown.length - 14, "…") : shown).join("\n"),
    votes: plain(lists),
  };
}
