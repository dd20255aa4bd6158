/* The ballots that nobody can account for: at a polling station, and added up over the tree of counts. */
import type { Area } from "../../model/counts/areas.ts";
import type { Figures } from "../../model/counts/statements.ts";
import type { Station } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import type { Unexplained } from "../margins/types.ts";

/** The stated difference, and the reasons that can explain it, as EML words them. */
const WORDS: Readonly<Record<keyof Unexplained, { stated: string; reasons: readonly string[] }>> = {
  surplus: {
    stated: "meer getelde stembiljetten",
    reasons: ["te veel uitgereikte stembiljetten", "te veel briefstembiljetten", "andere verklaring"],
  },
  missing: {
    stated: "minder getelde stembiljetten",
    reasons: [
      "meegenomen stembiljetten",
      "te weinig uitgereikte stembiljetten",
      "geen briefstembiljetten",
      "kwijtgeraakte stembiljetten",
      "andere verklaring",
    ],
  },
};

/** Stated like a reason, and not one. */
export const NO_EXPLANATION: string = "geen verklaring";

const PASSES = ["geldige stempassen", "geldige volmachtbewijzen", "geldige kiezerspassen"] as const;

type Ballots = Omit<Figures, "lists">;

export function countedAt({ valid = 0, blank = 0, invalid = 0 }: Ballots): number {
  return valid + blank + invalid;
}

export function statedIn({ reasons }: Ballots): Partial<Unexplained> {
  return { surplus: reasons[WORDS.surplus.stated], missing: reasons[WORDS.missing.stated] };
}

/** A form that was left empty has 0 voters admitted, and 0 more and fewer ballots. Beside votes that says nothing. */
function isLeftEmpty(figures: Ballots): boolean {
  return figures.admitted === 0 && countedAt(figures) > 0;
}

/** Passes and proxies together. Undefined where there are none, as at a postal station. */
export function passesAt({ reasons }: Station): number | undefined {
  return reasons[PASSES[0]] ? sumOf(PASSES, (kind) => reasons[kind] ?? 0) : undefined;
}

function explainedAt({ reasons }: Station, side: keyof Unexplained): number {
  return sumOf(WORDS[side].reasons, (reason) => reasons[reason] ?? 0);
}

function bySide(ballots: (side: keyof Unexplained) => number): Unexplained {
  return { surplus: Math.max(0, ballots("surplus")), missing: Math.max(0, ballots("missing")) };
}

/** What was counted at a station, against the voters admitted. */
export interface Difference extends Unexplained {
  admitted: number;
  size: number;
  /** What the reasons add up to. Undefined where the count gives none, as those of Abacus do: that is not zero. */
  explained: number | undefined;
}

/** Where the voters admitted are not stated, they follow from a stated difference. Without either it is undefined. */
export function differenceAt(station: Station): Difference | undefined {
  const [counted, stated] = [countedAt(station), statedIn(station)];
  const { surplus: more = 0, missing: fewer = 0 } = stated;
  const isStated = more + fewer > 0 ? more * fewer === 0 : stated.surplus === 0 && stated.missing === 0;
  const admitted = station.admitted ?? (isStated ? counted - more + fewer : undefined);
  if (admitted === undefined || isLeftEmpty(station)) return undefined;
  const [direction, size] = [counted > admitted ? "surplus" : "missing", Math.abs(counted - admitted)] as const;
  const givesReasons = [NO_EXPLANATION, ...WORDS.surplus.reasons, ...WORDS.missing.reasons].some(
    (reason) => reason in station.reasons,
  );
  const explained = explainedAt(station, direction);
  const unexplained = { surplus: 0, missing: 0, [direction]: Math.max(0, size - explained) };
  return { ...unexplained, admitted, size, explained: givesReasons ? explained : undefined };
}

/** What a station itself says is unexplained. "Geen verklaring" goes the way of its difference, or else either way. */
export function statedUnexplainedAt(station: Station): Unexplained {
  const [stated, counted] = [statedIn(station), countedAt(station)];
  const over = counted - (differenceAt(station)?.admitted ?? counted) || (stated.surplus ?? 0) - (stated.missing ?? 0);
  const open = station.reasons[NO_EXPLANATION] ?? 0;
  const without = { surplus: over >= 0 ? open : 0, missing: over <= 0 ? open : 0 };
  return bySide((side) => Math.max(without[side], (stated[side] ?? 0) - explainedAt(station, side)));
}

/** The unexplained ballots of an area, and how far they can be relied on. */
export interface Account extends Unexplained {
  /** Some of them may have a reason that the files do not show. */
  isUpperBound?: boolean;
  /** The further ballots that are unexplained if other figures of the count are believed. */
  disputed?: Unexplained;
  /** Its total of voters admitted leaves out a part that has votes. */
  lacksVoters?: boolean;
  /** Why there may be more. */
  doubt?: "admitted-unknown" | "stations-differ" | undefined;
}

/** One station's surplus does not make up for what another misses. */
function addUp(accounts: readonly Account[]): Account {
  return {
    surplus: sumOf(accounts, ({ surplus }) => surplus),
    missing: sumOf(accounts, ({ missing }) => missing),
    isUpperBound: accounts.some(({ isUpperBound }) => isUpperBound),
    disputed: bySide((side) => sumOf(accounts, ({ disputed }) => disputed?.[side] ?? 0)),
    doubt: accounts.find(({ doubt }) => doubt)?.doubt,
  };
}

/**
 * An area's more and fewer ballots are sums over its stations, so they bound what is unexplained there. Its reasons are
 * not taken off, since they have no direction and often do not add up. What those figures leave of counted less
 * admitted is added. That difference alone bounds nothing: a surplus here hides a shortage there.
 */
function boundOf(figures: Ballots = { reasons: {} }): Account {
  if (isLeftEmpty(figures)) return { surplus: 0, missing: 0, doubt: "admitted-unknown", lacksVoters: true };
  const { surplus, missing } = statedIn(figures);
  const [more, fewer] = [surplus ?? 0, missing ?? 0];
  const { admitted, valid } = figures;
  const left = admitted === undefined || valid === undefined ? 0 : countedAt(figures) - admitted - (more - fewer);
  const isBound = surplus !== undefined && missing !== undefined;
  return {
    surplus: more + Math.max(0, left),
    missing: fewer + Math.max(0, -left),
    isUpperBound: isBound,
    doubt: isBound ? undefined : "admitted-unknown",
  };
}

/** Counted against admitted decides. The station's own statement, and its passes, may dispute that. */
export function accountAt(station: Station): Account {
  const difference = differenceAt(station);
  const own = difference
    ? { ...bySide((side) => difference[side]), isUpperBound: difference.size > 0 && difference.explained === undefined }
    : boundOf(station);
  const [counted, stated] = [countedAt(station), statedUnexplainedAt(station)];
  const over = counted - (passesAt(station) ?? counted);
  const byPasses = bySide((side) => (side === "surplus" ? over : -over) - explainedAt(station, side));
  return { ...own, disputed: bySide((side) => Math.max(stated[side], byPasses[side]) - own[side]) };
}

export function unexplainedAt(stations: readonly Station[]): Unexplained {
  const { surplus, missing } = addUp(stations.map(accountAt));
  return { surplus, missing };
}

interface Part {
  figures?: Ballots | undefined;
  account: Account;
}

/** The more, fewer and unexplained ballots that an area states, and that its parts neither state nor show. */
function beyondParts(figures: Ballots, parts: readonly Part[]): Unexplained {
  const beyond = (reason: string, shown: (account: Account) => number): number =>
    (figures.reasons[reason] ?? 0) -
    sumOf(parts, (part) => Math.max(part.figures?.reasons[reason] ?? 0, shown(part.account)));
  const open = beyond(NO_EXPLANATION, ({ surplus, missing }) => surplus + missing);
  return bySide((side) =>
    Math.max(
      open,
      beyond(WORDS[side].stated, (account) => account[side]),
    ),
  );
}

/** Whether a total of voters admitted was added up without a part that has votes. */
function lacksVoters({ admitted = Infinity }: Ballots, parts: readonly Part[]): boolean {
  const isSilent = ({ figures }: Part): boolean => !!figures && !figures.admitted && countedAt(figures) > 0;
  const isTheirSum = admitted <= sumOf(parts, ({ figures }) => figures?.admitted ?? 0);
  return parts.some(({ account }) => account.lacksVoters) || (isTheirSum && parts.some(isSilent));
}

/** By the stations where there are some, and by the lowest area that states its differences where there are none. */
export function accountOf({ figures, parts, stations = [] }: Area): Account {
  const below: Part[] =
    stations.length > 0
      ? stations.map((station) => ({ figures: station, account: accountAt(station) }))
      : parts.map((part) => ({ figures: part.figures, account: accountOf(part) }));
  const all = addUp(below.map(({ account }) => account));
  const lacking = figures?.valid === undefined ? 0 : figures.valid - sumOf(below, (one) => one.figures?.valid ?? 0);
  // A municipality without a file has no votes if the others make up the whole.
  const isOpen = below.some((one) => one.account.doubt && (one.figures || figures?.valid === undefined));
  if (below.length > 0 && lacking === 0 && !isOpen) {
    const beyond = figures && beyondParts(figures, below);
    return {
      ...all,
      disputed: bySide((side) => (all.disputed?.[side] ?? 0) + (beyond?.[side] ?? 0)),
      doubt: undefined,
    };
  }

  // The area's own figures stand in for all that its settled parts leave of them.
  const settled = below.filter(({ account }) => !account.doubt);
  const isShort = figures && lacksVoters(figures, below);
  const bound = (one?: Ballots): Account => boundOf(one && isShort ? { ...one, admitted: undefined } : one);
  const [own, theirs] = [bound(figures), addUp(settled.map((one) => bound(one.figures)))];
  const known = addUp(settled.map(({ account }) => account));
  const most = (side: keyof Unexplained): number => Math.max(all[side], known[side] + own[side] - theirs[side]);
  const differs =
    lacking < 0 ||
    (lacking > 0 && stations.length > 0) ||
    below.some(({ account }) => account.doubt === "stations-differ");
  return {
    surplus: most("surplus"),
    missing: most("missing"),
    isUpperBound: own.isUpperBound || all.isUpperBound,
    disputed: all.disputed,
    lacksVoters: isShort || own.lacksVoters,
    doubt: differs ? "stations-differ" : isShort ? "admitted-unknown" : own.doubt,
  };
}

/** Whether the count says anything that its ballots can be held against. */
export function statesBallots({ figures, parts, stations = [] }: Area): boolean {
  const own = figures ? [figures.admitted, ...Object.values(statedIn(figures))] : [];
  return stations.length > 0 || own.some((figure) => figure !== undefined) || parts.some(statesBallots);
}
