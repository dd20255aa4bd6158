/* From the tree of counts to the votes that decide the seats: every vote exactly once. */
import { groupBy } from "../../model/collections.ts";
import { addUp, votesIn } from "../../model/counts/figures.ts";
import { isNumbered, isPostal, LEVELS } from "../../model/counts/places.ts";
import type { Figures, Region } from "../../model/counts/statements.ts";
import { figuresIn, type Node, nodesIn, type Tree } from "../../model/counts/tree.ts";
import type { Body, Coverage } from "../../model/election/types.ts";
import { MOST_ELECTORS } from "../../model/election/vote-values.ts";
import { InputError } from "../../model/errors.ts";
import { info, type Notice, warning } from "../../model/notices.ts";
import { POSTAL_DISTRICT } from "../../model/rules/bodies.ts";
import type { Phrase } from "../../model/text/language.ts";
import { electorateShare } from "../supplied.ts";
import type { Dossier } from "./dossier.ts";
import { inNoDistrict, missingDistricts, partialCount, someOf, unknownDistricts } from "./problems.ts";

export interface DistrictVotes extends Region {
  figures: Figures;
}

/** By district, or else as one. */
export type Votes = { districts: DistrictVotes[] } | { whole: Figures; district?: string };

export function figuresOfVotes(votes: Votes): Figures[] {
  return "whole" in votes ? [votes.whole] : votes.districts.map(({ figures }) => figures);
}

/** All the votes; or, where that is asked for, as many as there are, with the `coverage` that they have. */
export function votesOfTree(
  tree: Tree,
  dossier: Dossier,
  provisional?: boolean,
): { votes: Votes; coverage?: Coverage } {
  const { root, layout } = tree;
  const { body, notices } = dossier;
  const [total] = root.accounts;
  const districts = root.parts.filter(({ level }) => level === "district").sort((a, b) => Number(a.id) - Number(b.id));
  const gap = layout.districts?.length === 0 ? undefined : gapIn(tree, districts, dossier);
  const listsDistricts = districts.some(({ accounts }) => accounts.some(({ count }) => count.level === "whole"));
  const blank = blankAreas(root);
  const isOneTotal = gap ? total && (districts.length === 0 || !listsDistricts) : districts.length === 0;
  if (root.figures && blank.length === 0 && isOneTotal) {
    const placed = root.accounts[1]?.figures ?? figuresIn(root.parts[0] ?? root)[0];
    return { votes: { whole: withPlaces(root.figures, placed) } };
  }
  const lacking = blank.length > 0 ? notCounted(blank) : gap;
  const problem = lacking ?? (districts.length === 0 ? partialCount(highestCounts(tree), layout.isLocal) : undefined);
  if (problem && !provisional) throw problem;

  const started = districts.filter((district) => figuresIn(district).length > 0);
  const found = started.map((node) => ({ id: node.id, name: node.name, figures: sumOf(figuresIn(node)) }));
  const all = withVotesApart(found, root, dossier, problem !== undefined);
  const coverage = problem && coverageOf(root, blank);
  if (coverage) {
    const { electorate } = addUp(all.map(({ figures }) => ({ ...figures, lists: [] })));
    const voters = blank.reduce((left, { figures }) => left && left - (figures?.electorate ?? 0), electorate);
    notices.push(partial(coverage, electorateShare(voters, root.figures?.electorate)));
  } else if (layout.isPostalApart && /^(tweede|europees)/.test(body) && !total && !nodesIn(root).some(hasPostalVotes)) {
    notices.push(noPostalCount());
  }
  // The European Parliament has the same lists throughout the country (Y 12).
  const isOneList = body === "europees-parlement" || (all.length === 1 && !(coverage && body === "eerste-kamer"));
  const votes = isOneList
    ? { whole: sumOf(all.map(({ figures }) => figures)), district: coverage && all[0]?.id }
    : { districts: all };
  return { votes, coverage };
}

/** A water board may have a handful of voters in a municipality, who may all stay at home. */
const MAY_ALL_ABSTAIN: number = 100;

/** The largest areas that have voters and not one vote: their figures have not been filled in yet. */
function blankAreas({ parts }: Node): Node[] {
  return parts.flatMap((part) => {
    const { electorate = 0, lists = [] } = part.figures ?? {};
    if (part.level === "station") return [];
    return electorate > MAY_ALL_ABSTAIN && votesIn(lists) === 0 ? [part] : blankAreas(part);
  });
}

function notCounted(areas: readonly Node[]): InputError {
  const names = areas.map(({ id, name }) => name || id);
  return new InputError("partial-count", {
    cause: {
      en: `The count is partial: it gives voters but no votes for ${someOf(names, "en")}.`,
      nl: `Dit is een deeltelling: ze geeft wel kiesgerechtigden maar geen stemmen voor ${someOf(names, "nl")}.`,
    },
    remedy: { en: "Give the count once it is complete.", nl: "Geef de telling op zodra zij volledig is." },
    settings: ["provisional"],
  });
}

/** One area keeps its vote value, which a sum has not. */
function sumOf(all: readonly Figures[]): Figures {
  return all.length === 1 && all[0] ? all[0] : addUp(all);
}

/** Why the districts are not known to be all there, if they are not. */
function gapIn(tree: Tree, districts: readonly Node[], { candidateLists, body }: Dossier): InputError | undefined {
  const found = districts.filter(({ figures }) => figures);
  const total = tree.root.accounts[0]?.figures;
  if (found.length === 0 || (found.length === 1 && !total)) return partialCount(highestCounts(tree), false);
  const named = [...districts, ...candidateLists.map(({ contest }) => contest).filter(isNumbered)];
  const missing = [...groupBy(named, ({ id }) => id)].filter(([id]) => !found.some((one) => one.id === id));
  if (missing.length > 0) return missingDistricts(missing.map(([, [first]]) => districtLabel(first)));
  if (tree.layout.districts || (total && covers(addUp(tree.root.parts.flatMap(figuresIn)), total, body)))
    return undefined;
  return unknownDistricts(found.map(districtLabel));
}

/** A slip in one figure leaves the other lists right; a missing district leaves most of them short. */
function covers(sum: Figures, total: Figures, body: Body): boolean {
  if (body === "eerste-kamer" && votesIn(sum.lists) <= MOST_ELECTORS && votesIn(total.lists) > MOST_ELECTORS)
    return true;
  const short = total.lists.filter(({ id, votes }) => (sum.lists.find((list) => list.id === id)?.votes ?? 0) < votes);
  return 2 * short.length <= total.lists.length;
}

/** "20 (Bonaire)". */
function districtLabel({ id, name }: Region): string {
  return name ? `${id} (${name})` : id;
}

/** What the counts do cover, at the highest level that there is. */
function highestCounts({ counts }: Tree): string[] {
  const all = [...counts.keys()];
  const highest = LEVELS.find((level) => all.some((count) => count.level === level));
  return all
    .filter(({ level }) => level === highest)
    .map(({ level, authority, parts, file }) => `${(level === "station" ? parts[0] : authority)?.name} (${file.name})`);
}

/** The total of a 510d may name candidates by code alone, while its parts also give their places. */
export function withPlaces(total: Figures, part: Figures | undefined): Figures {
  const lists = total.lists.map((list) => {
    const known = part?.lists.find(({ id }) => id === list.id)?.candidates;
    const places = new Map(known?.map(({ code, place }) => [code, place]));
    const candidates = list.candidates.map((candidate, index) => ({
      ...candidate,
      place: candidate.place ?? (candidate.code && places.get(candidate.code)) ?? String(index + 1),
    }));
    return { ...list, candidates };
  });
  return { ...total, lists };
}

/* Votes that stand beside the districts, as those of the national postal station do (O 21). */

function withVotesApart(districts: DistrictVotes[], root: Node, dossier: Dossier, isPartial: boolean): DistrictVotes[] {
  const { body, notices } = dossier;
  const apart = root.parts.filter((part) => part.level !== "district" && figuresIn(part).length > 0);
  const added = apart.flatMap(figuresIn);
  const home = districts.find(({ id }) => id === POSTAL_DISTRICT) ?? districts[0];
  const ballots = isPartial && !apart.some(isPostal) ? byBallot(apart) : [];
  if (!home) return ballots.length > 1 ? ballots : [{ id: "", name: "", figures: sumOf(added) }];
  // A district that lists its municipalities does not include those that stand apart.
  const areListed = root.parts.every((part) => part.level !== "district" || part.isListed || !part.figures);
  if (ballots.length > 0 && areListed) return [...districts, ...ballots];
  const total = root.accounts[0]?.figures;
  // Where the districts alone make the total, the others are parts of them, and the sums say so.
  const areIncluded = total && votesIn(districts.flatMap(({ figures }) => figures.lists)) === votesIn(total.lists);
  if (apart.length === 0 || areIncluded) return districts;
  const names = apart.map(({ id, name }) => name || id);
  const isPlaced =
    body === "europees-parlement" ||
    (districts.length === 1 && !isPartial) ||
    (body === "tweede-kamer" && apart.every(isPostal));
  if (!isPlaced) throw inNoDistrict(names);
  notices.push(
    info("postal-votes", {
      en: `The votes of ${someOf(names, "en")} stand beside the districts, and are added once.`,
      nl: `De stemmen van ${someOf(names, "nl")} staan naast de kieskringen, en zijn er één keer bij geteld.`,
    }),
  );
  return districts.map((one) => (one === home ? { ...one, figures: addUp([one.figures, ...added]) } : one));
}

/** A municipality's table does not name its district. Those with the same candidates stand in for one. */
function byBallot(municipalities: readonly Node[]): DistrictVotes[] {
  const ballotOf = (node: Node): string =>
    JSON.stringify(figuresIn(node)[0]?.lists.map(({ id, candidates }) => [id, candidates]));
  return [...groupBy(municipalities, ballotOf).values()].map((alike) => {
    const [{ id, name }] = alike;
    return { id: `G${id}`, name, figures: sumOf(alike.flatMap(figuresIn)) };
  });
}

function hasPostalVotes(node: Node): boolean {
  return node.level === "municipality" && isPostal(node) && node.figures !== undefined;
}

function noPostalCount(): Notice {
  return warning("postal-votes-unknown", {
    en: "No file shows the votes of the national postal station (O 21), so they may be missing. Add its count, or the Totaaltelling.",
    nl: "Geen bestand toont de stemmen van het nationaal briefstembureau (O 21); mogelijk ontbreken ze. Voeg die telling of de Totaaltelling toe.",
  });
}

/** In municipalities where the definition gives them, and otherwise in the largest areas that are in. */
function coverageOf(root: Node, blank: readonly Node[]): Coverage {
  const counted: string[] = [];
  const missing: string[] = [];
  function visit(node: Node, isIn: boolean): void {
    const { level, id, name, figures, parts } = node;
    const isKnown = isIn || figures !== undefined;
    if (blank.includes(node)) missing.push(name || id);
    else if (parts.some(({ isDefined }) => isDefined) || (!isKnown && figuresIn(node).length > 0)) {
      for (const part of parts) visit(part, isKnown && node !== root);
    } else if (isKnown) counted.push(name || id);
    else missing.push(level === "district" ? districtLabel(node) : name || id);
  }
  visit(root, false);
  return { counted, ...(missing.length > 0 && { missing }) };
}

function partial({ counted }: Coverage, electorate: Phrase): Notice {
  return warning("provisional", {
    en: `This is a partial count, not the result: it covers only ${someOf(counted, "en")}. ${electorate.en}`,
    nl: `Dit is een deeltelling, geen uitslag: ze omvat alleen ${someOf(counted, "nl")}. ${electorate.nl}`,
  });
}
