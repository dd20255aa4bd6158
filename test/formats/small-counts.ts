/* Counts that are small enough to add up in one's head, as a reader would hand them to the tree. */
import { settle } from "../../src/model/counts/corrigenda.ts";
import { treeOf } from "../../src/model/counts/tree.ts";

const TURNOUT = ["valid", "blank", "invalid", "electorate", "admitted"];

/** "1=5 (1:3 2B:2), 2=4, blank=1": list 1 has 5 votes, 3 on place 1 and 2 on place 2, whose code is B. */
export function figures(text) {
  const stated = { lists: [], reasons: {} };
  for (const [, key, figure, people = ""] of text.matchAll(/([^,= ][^,=]*)=(\d+)(?: \((.*?)\))?/g)) {
    const rows = [...people.matchAll(/(\d+)?([A-Z]+)?:(\d+)/g)];
    if (/^\d+$/.test(key)) {
      const candidates = rows.map(([, place, code]) => ({ place, code }));
      const candidateVotes = rows.map((row) => Number(row[3]));
      stated.lists.push({ id: key, name: "", votes: Number(figure), candidates, candidateVotes });
    } else (TURNOUT.includes(key) ? stated : stated.reasons)[key] = Number(figure);
  }
  return stated;
}

/** The reverse of `figures`. */
export function spelled(stated) {
  if (!stated) return undefined;
  const lists = stated.lists.map(({ id, votes, candidates, candidateVotes }) => {
    const people = candidates.map(({ place = "", code = "" }, at) => `${place}${code}:${candidateVotes[at]}`);
    return `${id}=${votes}${people.length > 0 ? ` (${people.join(" ")})` : ""}`;
  });
  const others = [...TURNOUT.map((kind) => [kind, stated[kind]]), ...Object.entries(stated.reasons)];
  return [...lists, ...others.filter(([, figure]) => figure !== undefined).map((pair) => pair.join("="))].join(", ");
}

/** "11 Aa" has the id 11. */
export function region(text) {
  const [id, ...name] = text.split(" ");
  return { id, name: name.join(" ") };
}

export const heading = (name, rest = {}) => ({
  file: { name },
  election: { id: "PS2027" },
  authority: region(""),
  contest: region(""),
  isCorrection: false,
  ...rest,
});

/** A part is written as "0011::SB1 School: 1=5". */
const countOf =
  (level) =>
  (name, authority, total, parts = [], rest = {}) => ({
    ...heading(name, { authority: region(authority) }),
    level,
    total: total && figures(total),
    parts: parts.map((part) => part.split(": ")).map(([area, own]) => ({ ...region(area), figures: figures(own) })),
    ...rest,
  });

export const [ofDistrict, ofTown] = [countOf("district"), countOf("municipality")];
export const ofWhole = (name, ...rest) => countOf("whole")(name, "CSB", ...rest);
export const ofStation = (name, authority, part) => countOf("station")(name, authority, undefined, [part]);

export const madeOn = (day, count) => ({ ...count, created: `2027-03-${day}T10:00:00` });
export const corrigendum = (day, count) => ({ ...madeOn(day, count), isCorrection: true });

/** No file tells what the areas are. */
export const UNDEFINED = { isLocal: false, districts: undefined, municipalities: [], isPostalApart: false };
export const COUNCIL = { ...UNDEFINED, isLocal: true, districts: [] };
const town = (text, district) => ({ ...region(text), district });
export const BOARD = {
  ...UNDEFINED,
  definedIn: "110a",
  districts: [],
  municipalities: [town("11 Aa", "1"), town("12 Bee", "1")],
};
export const PROVINCE = {
  ...BOARD,
  districts: [region("1 Noord"), region("2 Zuid")],
  municipalities: [...BOARD.municipalities, town("21 Cee", "2")],
};

/** The tree once every area has its figures. `replaced` pairs a corrigendum with the versions before it. */
export function settled(layout, counts, replaced = []) {
  const tree = treeOf(counts, new Map(replaced), layout, region("9 Land"));
  return { ...tree, ...settle(tree) };
}

export const namesOf = (nodes) => [...nodes].map(({ name, id }) => name || id);
