/* A corrigendum replaces the figures before it (Na 14, P 1e, P 1f), and the totals above it are worked out again. */
import { groupBy } from "../collections.ts";
import { addUp, agree } from "./figures.ts";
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

/** Of the versions of one file, those that no corrigendum among them replaces. */
export function standing<Version extends Heading>(versions: readonly Version[]): Version[] {
  const corrections = versions.filter(({ isCorrection }) => isCorrection);
  if (corrections.length === 0) return [...versions];
  return corrections.filter((one) => !corrections.some((other) => isLater(other, one)));
}

/**
 * Gives every area the figures that count, from the stations up. `replaced` has the versions before each corrigendum.
 * Returns the files that still have old figures, each with the corrigendum that outdates it.
 */
export function settle(tree: Tree, replaced: ReadonlyMap<Heading, readonly Dispatch[]>): Map<Dispatch, Dispatch> {
  const outdated = new Map<Dispatch, Dispatch>();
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
    const corrections = accounts.filter(({ count }) => count.isCorrection);
    const [latest] = standing(corrections.map(({ count }) => count)).slice(-1);
    const lead =
      accounts.findLast((account) => changed.has(account)) ?? corrections.find(({ count }) => count === latest);
    if (!lead) return undefined;
    const by = changed.get(lead) ?? lead.count;
    const versions = lead.part ? [] : (replaced.get(lead.count) ?? []).flatMap(({ total }) => total ?? []);
    const old = changed.has(lead) ? [lead.stated] : versions;
    for (const account of accounts.filter(({ count }) => count !== lead.count)) {
      const { count, figures } = account;
      const isEarlier = count.isCorrection ? isLater(by, count) : !isLater(count, by);
      if ((isEarlier && !changed.has(lead)) || old.some((one) => agree(one, figures)))
        update(account, lead.figures, by);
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
  return outdated;
}
