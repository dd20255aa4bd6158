/* A corrigendum replaces the figures before it (Na 14, P 1e, P 1f), and the totals above it are worked out again. */
import { groupBy } from "../collections.ts";
import { addUp, agree } from "./figures.ts";
import { isNumbered, isSameAreaName } from "./places.ts";
import type { Dispatch, Figures, Heading } from "./statements.ts";
import { type Account, figuresIn, figuresOf, isComplete, type Node, type Tree } from "./tree.ts";

/** The corrigendum that changed an area, and what its figures were, if any file tells. */
interface Change {
  by: Dispatch;
  before?: Figures;
}

/** False where either file does not say when it was made. */
function isLater(one: Heading, other: Heading): boolean {
  return Date.parse(one.created ?? "") > Date.parse(other.created ?? "");
}

/** A table does not say when it was made, so only its figures can show that it is the count before a corrigendum. */
function precedes(one: Heading, correction: Heading): boolean {
  return one.isCorrection ? isLater(correction, one) : one.election.id !== "" && !isLater(one, correction);
}

/** Of the versions of one file, those that no corrigendum among them replaces. One of another name replaces nothing. */
export function standing<Version extends Heading>(versions: readonly Version[]): Version[] {
  const corrections = versions.filter(({ isCorrection }) => isCorrection);
  const isAbout = ({ authority }: Heading, one: Heading): boolean =>
    !isNumbered(authority) || isSameAreaName(authority.name, one.authority.name);
  return versions.filter((one) => !corrections.some((other) => isAbout(other, one) && precedes(one, other)));
}

/** The files that have figures from before a corrigendum, each with that corrigendum. */
export interface Settled {
  outdated: Map<Dispatch, Dispatch>;
  /** Those that cannot be worked out again, since no file tells what the corrigendum changed. */
  beyondRepair: Map<Dispatch, Dispatch>;
}

/** Gives every area the figures that count, from the stations up. */
export function settle(tree: Tree): Settled {
  const outdated = new Map<Dispatch, Dispatch>();
  const beyondRepair = new Map<Dispatch, Dispatch>();
  const changed = new Map<Account, Dispatch>();
  const update = (account: Account, figures: Figures, by: Dispatch): void => {
    if (agree(account.figures, figures)) return;
    account.figures = { ...figures, voteValue: account.figures.voteValue };
    changed.set(account, by);
    outdated.set(account.count, by);
  };

  /** A total follows the parts that its own file lists. */
  function followParts(account: Account): void {
    const parts = account.part ? [] : (tree.counts.get(account.count)?.parts ?? []);
    for (const [by, own] of groupBy(parts, (part) => changed.get(part))) {
      const [now, before] = [own.map(({ figures }) => figures), own.map(({ stated }) => stated)];
      if (by) update(account, addUp([account.figures, ...now], before), by);
    }
  }

  /** Other statements about the area follow a corrigendum, or a total that was worked out again. */
  function followLead({ accounts }: Node): Change | undefined {
    const former = accounts.flatMap((account) => account.former);
    const lead = accounts.findLast((account) => changed.has(account)) ?? correctionAmong(accounts, former);
    if (!lead) return undefined;
    const by = changed.get(lead) ?? lead.count;
    const old = changed.has(lead) ? [lead.stated] : [...lead.former, ...former];
    for (const account of accounts.filter(({ count }) => count !== lead.count)) {
      const isEarlier = !changed.has(lead) && precedes(account.count, by);
      if (isEarlier || old.some((one) => agree(one, account.figures))) update(account, lead.figures, by);
    }
    accounts.unshift(...accounts.splice(accounts.indexOf(lead), 1));
    return { by, before: old[0] };
  }

  /** Where no file lists the corrected parts, a total is outdated if their sum shows it, or else its time. */
  function followChanges(node: Node, changes: readonly (Change & { now: Figures })[], by: Dispatch): void {
    const before = changes.flatMap((change) => change.before ?? []);
    const sum = isComplete(node) ? addUp(node.parts.flatMap(figuresIn)) : undefined;
    for (const account of node.accounts) {
      const now = changes.map((change) => change.now);
      const moved = before.length === changes.length ? addUp([account.figures, ...now], before) : undefined;
      if (sum && agree(account.figures, sum)) continue;
      const isOld = isLater(by, account.count) || (sum && moved && agree(moved, sum));
      const figures = moved ?? sum;
      if (isOld && figures) update(account, figures, by);
      else if (!figures && precedes(account.count, by)) beyondRepair.set(account.count, by);
    }
  }

  function visit(node: Node): (Change & { now: Figures })[] {
    const below = node.parts.flatMap(visit);
    if (below[0]) node.accounts.forEach(followParts);
    if (below[0] && !node.isListed) followChanges(node, below, below[0].by);
    const change = followLead(node);
    node.figures = figuresOf(node);
    if (change && node.figures) return [{ ...change, now: node.figures }];
    return node.accounts.length === 0 ? below : [];
  }

  visit(tree.root);
  return { outdated, beyondRepair };
}

/** The latest corrigendum that says something new of an area. One that repeats the former figures corrects nothing here. */
function correctionAmong(accounts: readonly Account[], former: readonly Figures[]): Account | undefined {
  const corrections = accounts.filter(({ count }) => count.isCorrection);
  const news = corrections.filter(({ figures }) => !former.some((one) => agree(one, figures)));
  // A second corrigendum may also take the first one back.
  const changes =
    news.length > 0 ? news : corrections.filter((one) => one.former.some((was) => !agree(was, one.figures)));
  return changes.findLast((one) => !changes.some((other) => isLater(other.count, one.count)));
}
