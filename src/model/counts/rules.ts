/*
 * The two rules that check every kind of figure. Statements about one area agree. The parts add up to the area above,
 * also across a level that has no file; where parts are missing, those present may not exceed it.
 */
import { POSTAL_DISTRICT } from "../rules/bodies.ts";
import type { Language, Phrase } from "../text/language.ts";
import { inBoth, quoted } from "../text/language.ts";
import { formatWhole } from "../text/numbers.ts";
import {
  addUp,
  completed,
  type Difference,
  differencesBetween,
  partlyStated,
  raisedTo,
  votesIn,
  votesOnCandidates,
} from "./figures.ts";
import type { Dispatch, Figures } from "./statements.ts";
import { type Account, figuresIn, isComplete, type Node, nodesIn, type Tree } from "./tree.ts";

/** One way to settle a discrepancy: this area has these figures, as this count has it by its total or by its parts. */
export interface Belief {
  node: Node;
  figures: Figures;
  count: Dispatch;
  by: "total" | "parts" | "some parts" | "first" | "second";
}

/** Two things that should be equal, and are not. */
export interface Discrepancy {
  code: string;
  /** The areas that are in doubt. */
  nodes: Node[];
  /** How many figures differ. */
  size: number;
  isAboutVotes: boolean;
  /** A higher committee may state these figures otherwise than a lower one, so they fail no check. */
  isRevision?: boolean;
  beliefs: Belief[];
  /** A sentence for each figure, made only when it is asked for. */
  sentences(): Iterable<Phrase>;
}

/** Whether two statements count in the same unit. Votes for the Eerste Kamer may be weighted or as they were cast. */
type Comparable = (one: Figures, other: Figures) => boolean;

const KINDS: ReadonlyMap<string | undefined, Phrase> = new Map([
  [undefined, { en: "votes", nl: "stemmen" }],
  ["valid", { en: "votes", nl: "stemmen" }],
  ["blank", { en: "blank votes", nl: "blanco stemmen" }],
  ["invalid", { en: "invalid votes", nl: "ongeldige stemmen" }],
  ["electorate", { en: "entitled to vote", nl: "kiesgerechtigden" }],
  ["admitted", { en: "voters admitted", nl: "toegelaten kiezers" }],
]);
const CANDIDATES: Phrase = { en: "its candidates add up to", nl: "de som van de kandidaten is" };
const LISTS: Phrase = { en: "the lists add up to", nl: "de som van de lijsten is" };
const PARTS: Phrase = { en: "the parts in this file add up to", nl: "de som van de delen in dit bestand is" };

/** Where a statement stands: a file, and in it a part or else the total. */
function describeAccount({ count, part }: Account, language: Language): string {
  const total = { en: "total", nl: "totaal" }[language];
  return `${count.file.name}, ${part ? `${quoted(part.name)} (${part.id.slice(0, 30)})` : total}`;
}

function describe(account: Account, { list, candidate, kind, figures }: Difference, other: Phrase): Phrase {
  return inBoth((language) => {
    const [aList, aCandidate, but, none] =
      language === "nl" ? ["lijst", "kandidaat", "maar", "ontbreekt"] : ["list", "candidate", "but", "missing"];
    const who = candidate && `${aCandidate} ${candidate.place ?? candidate.code}`;
    const place = [describeAccount(account, language), list && `${aList} ${list}`, who].filter(Boolean).join(", ");
    const what = KINDS.get(kind)?.[language] ?? quoted(kind ?? "");
    const stated = figures[0] === undefined ? none : `${formatWhole(figures[0], language)} ${what}`;
    return `${place}: ${stated}, ${but} ${other[language]} ${formatWhole(figures[1], language)}.`;
  });
}

function discrepancy(
  code: string,
  account: Account,
  other: Phrase,
  differences: () => Iterable<Difference>,
  beliefs: () => Belief[],
): Discrepancy[] {
  let [size, isAboutVotes] = [0, false];
  for (const { list, kind, figures } of differences()) {
    size++;
    isAboutVotes ||= (list !== undefined || kind === "valid") && (figures[0] ?? 0) !== figures[1];
  }
  function* sentences(): Generator<Phrase> {
    for (const difference of differences()) yield describe(account, difference, other);
  }
  if (size === 0) return [];
  return [{ code, nodes: [account.node], size, isAboutVotes, beliefs: isAboutVotes ? beliefs() : [], sentences }];
}

/** The differences between two levels, with those apart that the higher one is free to make. */
function acrossLevels(
  [code, account, other, differences, beliefs]: Parameters<typeof discrepancy>,
  isRevision: (difference: Difference) => boolean,
): Discrepancy[] {
  const those = (revised: boolean) => (): Difference[] =>
    [...differences()].filter((one) => isRevision(one) === revised);
  return [
    ...discrepancy(code, account, other, those(false), beliefs),
    ...discrepancy("revised-figure", account, other, those(true), beliefs).map((one) => ({ ...one, isRevision: true })),
  ];
}

/**
 * A committee may explain more or fewer ballots otherwise than the one below it (P 1e). And the whole may add to a
 * district's electorate what its count lacks: a municipality left at 0, or in The Hague the voters abroad.
 */
function isRevision({ kind = "", figures: [higher = 0, lower] }: Difference, node: Node): boolean {
  if (node.level === "station") return false;
  if (kind !== "electorate") return /verklaring|stembiljetten$/.test(kind) && !/^(meer|minder) getelde/.test(kind);
  const lacksSome = node.id === POSTAL_DISTRICT || node.parts.some(({ figures }) => figures?.electorate === 0);
  return node.level === "district" && lacksSome && higher > lower;
}

function believe({ node, figures, count }: Account): Belief {
  return { node, figures, count, by: "total" };
}

/** Candidates add up to their list, and lists to the valid votes. */
function withinAccount(account: Account): Discrepancy[] {
  const { lists, valid } = account.stated;
  function* ofLists(): Generator<Difference> {
    for (const list of lists) {
      const sum = votesOnCandidates(list);
      if (list.candidates.length > 0 && sum !== list.votes) yield { list: list.id, figures: [list.votes, sum] };
    }
  }
  const sum = votesIn(lists);
  const ofValid = (): Difference[] => ((valid ?? sum) === sum ? [] : [{ kind: "valid", figures: [valid, sum] }]);
  return [
    ...discrepancy("candidates-differ", account, CANDIDATES, ofLists, () => [believe(account)]),
    ...discrepancy("lists-differ", account, LISTS, ofValid, () => [believe(account)]),
  ];
}

function* exceeding(total: Figures, least: Figures): Generator<Difference> {
  for (const difference of differencesBetween(total, least)) {
    if (difference.figures[1] > (difference.figures[0] ?? 0)) yield difference;
  }
}

/** A figure that some part does not state is held against the total as if that part were missing. */
function* againstParts(
  total: Figures,
  parts: readonly Figures[],
  sum: Figures,
  areAll: boolean,
): Generator<Difference> {
  yield* areAll ? differencesBetween(total, sum) : exceeding(total, sum);
  yield* exceeding(total, partlyStated(parts));
}

/** Where some parts lack the candidates' votes, the others may still give a candidate more than the total does. */
function believeSome(total: Account, parts: readonly Figures[]): Belief[] {
  const least = partlyStated(parts);
  return least.lists.length > 0
    ? [{ ...believe(total), figures: raisedTo(total.figures, least), by: "some parts" }]
    : [];
}

/** The parts that a count lists add up to its total. */
function withinCount(total: Account, listed: readonly Account[], isComparable: Comparable): Discrepancy[] {
  const parts = listed.map(({ stated }) => stated);
  const sum = addUp(parts);
  if (parts.length === 0 || !isComparable(total.stated, sum)) return [];
  const beliefs = (): Belief[] => [
    believe(total),
    { ...believe(total), figures: addUp(listed.map(({ figures }) => figures)), by: "parts" },
    ...believeSome(total, parts),
  ];
  return discrepancy("units-differ", total, PARTS, () => againstParts(total.stated, parts, sum, true), beliefs);
}

/** Statements about one area agree. Each is held against all before it, since the first may lack a figure. */
function betweenAccounts(node: Node, isComparable: Comparable): Discrepancy[] {
  const { accounts } = node;
  return accounts.flatMap((other, index) => {
    const before = accounts.slice(0, index).filter(({ figures }) => isComparable(figures, other.figures));
    const [first, ...rest] = before.filter(({ count }) => count !== other.count);
    if (!first) return [];
    const known = completed(
      first.figures,
      rest.map(({ figures }) => figures),
    );
    const { name } = other.count.file;
    const has = { en: `${name} has`, nl: `${name} heeft er` };
    const beliefs = (): Belief[] => [believe(first), believe(other)];
    return acrossLevels(
      ["files-differ", first, has, () => differencesBetween(known, other.figures), beliefs],
      (one) => first.count.level !== other.count.level && isRevision(one, node),
    );
  });
}

/** The parts add up to the area, whichever files give them. What one count lists has been added up with that count. */
function acrossCounts(node: Node, tree: Tree, isComparable: Comparable): Discrepancy[] {
  const own = node.accounts.find(({ part, count }) => !part && count.parts.length > 0) ?? node.accounts[0];
  const given = node.parts.filter((part) => figuresIn(part).length > 0);
  if (!own || given.length === 0) return [];
  const listed = own.part ? [] : (tree.counts.get(own.count)?.parts ?? []);
  if (given.every(({ accounts }) => accounts.length === 1 && accounts[0]?.count === own.count)) return [];

  const parts = given.flatMap(figuresIn);
  const [sum, areAll] = [addUp(parts), isComplete(node)];
  if (!isComparable(own.figures, sum)) return [];
  const others = given.filter(
    (part) => !nodesIn(part).some(({ accounts }) => accounts.some((a) => a.count === own.count)),
  );
  const inListing = addUp(listed.map(({ stated }) => stated));
  const isNew = ({ kind }: Difference): boolean =>
    others.length > 0 || (kind !== undefined && !(kind in inListing || kind in inListing.reasons));
  const total = completed(
    own.figures,
    node.accounts.map(({ figures }) => figures),
  );
  const names = others.slice(0, 5).map(({ name, id }) => name || id);
  const which = names.length > 0 ? ` (${names.join(", ")}${others.length > names.length ? ", …" : ""})` : "";
  const addsUp =
    listed.length > 0 && others.length > 0
      ? {
          en: `with the parts that it leaves out${which} there are`,
          nl: `met de delen die erin ontbreken${which} zijn het er`,
        }
      : areAll
        ? { en: `the counts of its parts${which} add up to`, nl: `de som van de tellingen van de delen${which} is` }
        : { en: `some of its parts${which} already have`, nl: `een deel ervan${which} heeft er al` };
  const beliefs = (): Belief[] => [
    believe(own),
    { ...believe(own), figures: areAll ? sum : raisedTo(own.figures, sum), by: "parts" },
    ...believeSome(own, parts),
  ];
  const differences = (): Difference[] => [...againstParts(total, parts, sum, areAll)].filter(isNew);
  return acrossLevels(["parts-differ", own, addsUp, differences, beliefs], (one) => isRevision(one, node)).map(
    (found) => ({
      ...found,
      nodes: [node, ...others],
    }),
  );
}

/** One id twice in a count. Unless both the names and the figures differ, either of the two may be one too many. */
function countedTwice(second: Node): Discrepancy[] {
  const [account] = second.accounts;
  const first = second.twin?.accounts.find(({ count }) => count === account?.count);
  if (!account || !first) return [];
  const isAboutVotes =
    first.part?.name === account.part?.name || differencesBetween(first.stated, account.stated).next().done === true;
  const without = (one: Account, by: Belief["by"]): Belief => ({
    ...believe(one),
    figures: addUp([one.figures], [one.figures]),
    by,
  });
  const twice = { en: "this id occurs twice in the count.", nl: "dit id staat twee keer in de telling." };
  const sentence = inBoth((language) => `${describeAccount(account, language)}: ${twice[language]}`);
  const beliefs = isAboutVotes ? [without(first, "first"), without(account, "second")] : [];
  return [{ code: "counted-twice", nodes: [second], size: 1, isAboutVotes, beliefs, sentences: () => [sentence] }];
}

/** All that does not add up: first within each count, and then between counts, from the top down. */
export function discrepanciesIn(tree: Tree, isComparable: Comparable): Discrepancy[] {
  const within = [...tree.counts.values()].flatMap(({ total, parts }) => [
    ...[...(total ? [total] : []), ...parts].flatMap(withinAccount),
    ...(total ? withinCount(total, parts, isComparable) : []),
  ]);
  const between = nodesIn(tree.root).flatMap((node) => [
    ...countedTwice(node),
    ...betweenAccounts(node, isComparable),
    ...acrossCounts(node, tree, isComparable),
  ]);
  return [...within, ...between];
}
