/* A figure passes only if it was compared. These are the places where the two rules had nothing to hold one against. */
import type { Phrase } from "../text/language.ts";
import { areCandidatesComparable, hasCandidateVotes } from "./figures.ts";
import { isPostal } from "./places.ts";
import type { Dispatch, Figures } from "./statements.ts";
import { figuresIn, hasTotalAbove, type Node, nodesIn, type Tree } from "./tree.ts";

export interface Unchecked {
  /** Each reason is to be followed by the names of the areas. */
  gaps: { reason: Phrase; nodes: Node[] }[];
  /** The areas that were not held against their parts in every figure. */
  limits: Set<Node>;
}

function levelsAt({ accounts, parts }: Node): [own: Figures[], parts: Figures[]] {
  return [accounts.map(({ figures }) => figures), parts.flatMap(figuresIn)];
}

function givesCandidates(level: readonly Figures[]): boolean {
  return level.some(({ lists }) => lists.some(hasCandidateVotes));
}

/** Its one count has no parts, and no total above it. */
export function standsAlone(node: Node): boolean {
  return (
    node.parent !== undefined &&
    node.accounts.length === 1 &&
    !hasTotalAbove(node) &&
    node.parts.flatMap(figuresIn).length === 0
  );
}

/** `byOrder` has the areas whose candidates are linked by their order alone; `overruled` the counts that a higher corrigendum replaces. */
export function uncheckedIn({ root, counts }: Tree, byOrder: Node[], overruled: ReadonlySet<Dispatch>): Unchecked {
  const all = nodesIn(root);
  const incomparable = all.filter((node) => {
    const stated = levelsAt(node).filter(givesCandidates).flat();
    return node.accounts.length > 0 && stated.length > 1 && !areCandidatesComparable(stated);
  });
  // Parts that all give list totals alone, as in the databank's export, have nothing that was passed over.
  const coarse = all.filter((node) => {
    const [own, parts] = levelsAt(node);
    return givesCandidates(own) && !givesCandidates(parts);
  });
  const absent = all.filter(
    (node) => node.level === "municipality" && node.parent?.isListed && !node.figures && !isPostal(node),
  );
  const replaced = [...overruled]
    .flatMap((count) => counts.get(count)?.total?.node ?? [])
    .filter(({ level }) => level !== "station");
  const found = (nodes: Node[], en: string, nl: string): Unchecked["gaps"] =>
    nodes.length > 0 ? [{ reason: { en, nl }, nodes }] : [];
  const gaps = [
    ...found(
      [...new Set([...incomparable, ...byOrder])],
      "Not all the candidates' votes could be compared, since a count lacks them or no candidate list (EML 230b) tells who is who, in",
      "Niet alle stemmen per kandidaat waren te vergelijken, omdat een telling ze mist of geen kandidatenlijst (EML 230b) zegt wie wie is, in",
    ),
    ...found(
      absent,
      "The total is right only if no voter lives in the part of these municipalities, which it leaves out:",
      "Het totaal klopt alleen als er geen kiezer woont in het deel van deze gemeenten, die erin ontbreken:",
    ),
    ...found(
      replaced,
      "A higher corrigendum has figures that no count below it bears out, for",
      "Een hoger corrigendum heeft cijfers die geen telling eronder bevestigt, voor",
    ),
    ...found(
      all.filter(standsAlone),
      "There is no other count to compare with for",
      "Er is geen andere telling om mee te vergelijken voor",
    ),
  ];
  return {
    gaps,
    limits: new Set([
      ...coarse,
      ...gaps.flatMap(({ nodes }) => nodes.map((node) => (node.figures ? node : (node.parent ?? node)))),
    ]),
  };
}
