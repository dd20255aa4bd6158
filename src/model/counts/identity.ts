/* Files that are joined must agree on what they are about: the election, and the place and name of each area. */
import { groupBy } from "../collections.ts";
import { type Phrase, quoted } from "../text/language.ts";
import { keyOf } from "../text/names.ts";
import { votesIn } from "./figures.ts";
import { districtCounted, isNumbered, isPostal, isSameAreaName, placesOf } from "./places.ts";
import type { Heading, Identity, Region } from "./statements.ts";
import { type Account, hasTotalAbove, type Node, nodesIn, partIn, type Tree } from "./tree.ts";

export interface Misfit {
  /** A part of the election's identity, where an area lies, what it is called, or what its count lacks. */
  about: keyof Identity | "place" | "area-name" | "lack";
  text: Phrase;
  node?: Node;
  /** Votes may be lost or counted that should not be, and no other figures tell how many. */
  isDecisive?: boolean;
}

const FACTS: readonly [keyof Identity, Phrase][] = [
  ["category", { en: "the body", nl: "het orgaan" }],
  ["subcategory", { en: "the subcategory", nl: "de subcategorie" }],
  ["domain", { en: "the domain", nl: "het gebied" }],
  ["domainId", { en: "the code of the domain", nl: "de code van het gebied" }],
  ["date", { en: "the date", nl: "de datum" }],
  ["name", { en: "the election's name", nl: "de naam van de verkiezing" }],
];

/** The Caribbean islands may vote a day early, as they did in 2023. */
function mayVoteEarly({ authority, contest }: Partial<Heading>): boolean {
  return [authority?.id, contest?.id].includes("20") || /^900[123]$/.test(authority?.id ?? "");
}

/** Each fact as most files have it, or among as many the first. The files of the islands come last. */
export function sharedIdentity(headings: readonly Pick<Heading, "election">[]): Identity {
  const early = headings.filter(mayVoteEarly);
  const identity: Identity = { id: headings.find(({ election }) => election.id)?.election.id ?? "" };
  for (const [fact] of FACTS) {
    const voters =
      fact === "date" && early.length < headings.length ? headings.filter((one) => !mayVoteEarly(one)) : headings;
    const stated = voters.flatMap(({ election }) => election[fact] || []);
    const [most] = [...groupBy(stated, (value) => value).values()].sort((a, b) => b.length - a.length);
    if (most) identity[fact] = most[0];
  }
  return identity;
}

function saysSmall(heading: Heading): boolean {
  return !("parts" in heading) && heading.election.subcategory === "GR1";
}

export function electionMisfits(headings: readonly Heading[], identity: Identity): Misfit[] {
  return FACTS.flatMap(([about, fact]) =>
    headings.flatMap((heading) => {
      const [stated, shared = ""] = [heading.election[about], identity[about]];
      if (!stated || keyOf(stated) === keyOf(shared) || (about === "date" && mayVoteEarly(heading))) return [];
      // A council's count may have the class of a small council whatever its size, as that of Heemstede had in 2022.
      if (about === "subcategory" && [stated, shared].sort().join() === "GR1,GR2" && !headings.some(saysSmall))
        return [];
      const other = headings.find(({ election }) => election[about] === shared)?.file.name;
      const text = {
        en: `${heading.file.name}: ${fact.en} is ${quoted(stated)} here, and ${quoted(shared)} in ${other}.`,
        nl: `${heading.file.name}: ${fact.nl} is hier ${quoted(stated)}, en in ${other} ${quoted(shared)}.`,
      };
      return { about, text };
    }),
  );
}

function label({ id, name }: Region): string {
  return name ? `${quoted(name)} (${id})` : id;
}

/** What a statement calls its area, and the areas that it says this one lies in. */
function claimsOf({ count, part, node }: Account): { name: string; within: Region[] } {
  if (!part) {
    const { level, authority, contest } = count;
    if (level !== node.level || level === "whole") return { name: "", within: [] };
    if (level === "district") return { name: districtCounted(count).name, within: [] };
    return { name: authority.name, within: node.parent?.level === "district" ? [contest] : [] };
  }
  const [place, above] = placesOf(part, count.level);
  const lister = count.level === "district" && node.parent?.level === "district" ? [districtCounted(count)] : [];
  const within = above && above.level === node.parent?.level ? [above] : [];
  return { name: place.level === node.level ? place.name : "", within: [...within, ...lister] };
}

/** A council's own counts that another municipality has made. */
function strangers(accounts: readonly Account[]): Heading[] {
  return accounts
    .map(({ count }) => count)
    .filter(({ level, authority, election }) => {
      const { category, domainId = authority.id } = election;
      return level === "municipality" && category === "GR" && isNumbered(authority) && domainId !== authority.id;
    });
}

/** `mayLackCount`: a municipality in a water board has no count if no voter lives in its part. */
export function areaMisfits({ root, layout }: Tree, mayLackCount: boolean): Misfit[] {
  const { definedIn = "", districts = [], municipalities } = layout;
  const defined = new Map<string, Region & { district?: string }>([
    ...districts.map((one): [string, Region] => [`district ${one.id}`, one]),
    ...municipalities.map((one): [string, Region] => [`municipality ${one.id}`, one]),
  ]);
  return nodesIn(root).flatMap((node) => {
    const { level, parent, accounts } = node;
    const found: Misfit[] = [];
    const misplaced = (file: string, en: string, nl: string, isDecisive = false): void => {
      const text = { en: `${file}: ${label(node)} ${en}.`, nl: `${file}: ${label(node)} ${nl}.` };
      found.push({ about: "place", node, text, isDecisive });
    };
    const definition = defined.get(`${level} ${node.id}`);
    const claims = accounts.map((account) => ({ file: account.count.file.name, ...claimsOf(account) }));
    const [first] = claims;
    const isKnown = level === "district" ? districts.length > 0 : level === "municipality" && municipalities.length > 0;
    if (first && isKnown && !definition && !isPostal(node)) {
      misplaced(
        first.file,
        "is no area of this election",
        "is geen gebied van deze verkiezing",
        !accounts.some(({ part }) => part),
      );
    }
    const [ofOther] = node === root && level === "municipality" ? strangers(accounts) : [];
    if (ofOther) {
      const maker = label(ofOther.authority);
      misplaced(ofOther.file.name, `is counted here by ${maker}`, `is hier geteld door ${maker}`);
    }
    if (level === "municipality" && !node.figures && parent?.isListed && !mayLackCount && !isPostal(node)) {
      misplaced(
        definedIn,
        "is missing from the count that should list it",
        "ontbreekt in de telling waarin het hoort",
        true,
      );
    }
    if (definition && definedIn) {
      const within = definition.district && parent?.level === "district" ? [{ id: definition.district, name: "" }] : [];
      claims.unshift({ file: definedIn, name: definition.name, within });
    }
    const named = claims.find(({ name }) => name);
    for (const { file, name, within } of claims) {
      const other = within.filter(isNumbered).find(({ id }) => parent && id !== parent.id);
      if (other && parent) {
        const [here, there] = [label(other), label(parent)];
        misplaced(
          file,
          `lies in ${here} here, and elsewhere in ${there}`,
          `ligt hier in ${here}, en elders in ${there}`,
        );
      }
      if (!named || isSameAreaName(name, named.name)) continue;
      const text = {
        en: `${file}: area ${node.id} is called ${quoted(name)} here, and ${quoted(named.name)} in ${named.file}.`,
        nl: `${file}: gebied ${node.id} heet hier ${quoted(name)}, en in ${named.file} ${quoted(named.name)}.`,
      };
      // A corrigendum under the wrong number would take the place of another area's count.
      const isDecisive = accounts.some(
        ({ part, count }) => !part && count.isCorrection && [file, named.file].includes(count.file.name),
      );
      found.push({ about: "area-name", node, text, isDecisive });
    }
    return found;
  });
}

/** The parts that a corrigendum has lost, where it lists any. */
export function lostParts({ counts, replaced }: Tree): Misfit[] {
  return [...counts].flatMap(([count, { total }]) =>
    (total && count.parts.length > 0 ? (replaced.get(count) ?? []) : []).flatMap((version) => {
      const lost = version.parts.filter((part) => votesIn(part.figures.lists) > 0 && !partIn(count, part));
      const isDecisive = votesIn(count.total?.lists ?? []) < votesIn(version.total?.lists ?? []);
      return lost.map((part): Misfit => {
        const text = {
          en: `${count.file.name} lacks ${label(part)}, which has votes in ${version.file.name}.`,
          nl: `In ${count.file.name} ontbreekt ${label(part)}, dat in ${version.file.name} stemmen heeft.`,
        };
        return { about: "lack", node: total?.node, text, isDecisive };
      });
    }),
  );
}

/** The municipalities of a district have one ballot. Without a total above them, no sum shows what one of them lacks. */
export function lostLists({ root, layout }: Tree): Misfit[] {
  const areas = layout.districts?.length === 0 ? [root] : root.parts.filter(({ level }) => level === "district");
  return areas.flatMap(({ parts }) => {
    const totals = parts.filter((part) => !hasTotalAbove(part)).flatMap(({ accounts }) => accounts.slice(0, 1));
    const ballot = groupBy(
      totals.flatMap(({ figures }) => figures.lists),
      ({ id }) => id,
    );
    return [...ballot].flatMap(([id, alike]) => {
      const most = Math.max(...alike.map(({ candidates }) => candidates.length));
      return totals.flatMap(({ node, count, figures }): Misfit[] => {
        const size = figures.lists.find((list) => list.id === id)?.candidates.length;
        if (size === 0 || size === most) return [];
        const text = {
          en: `${count.file.name} lacks ${size ? "a candidate of " : ""}list ${id}, which is on the ballot in other counts.`,
          nl: `In ${count.file.name} ontbreekt ${size ? "een kandidaat van " : ""}lijst ${id}, die in andere tellingen wel op het stembiljet staat.`,
        };
        return [{ about: "lack", node, text, isDecisive: !size }];
      });
    });
  });
}
