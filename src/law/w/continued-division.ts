/* W 3 and W 4 go on with P 13 and P 10 where the count stopped. The articles in law/ decide. */
import type { Id } from "../../model/election/types.ts";
import type { Lots } from "../../model/lots/lots.ts";
import type { Scope } from "../../model/trace/seat-steps.ts";
import { type Division, newDivision, newParty, type Party } from "../mechanics/division.ts";
import { stagesOf } from "../mechanics/house.ts";
import { awardResidualSeats } from "../mechanics/rounds.ts";
import { type Stage, takeTurn } from "../mechanics/stage.ts";
import { AVERAGES } from "../p/p07-averages.ts";
import { COMBINATION_REMAINDERS } from "../p/p11-inside-combinations.ts";
import { GROUP_REMAINDERS } from "../p/p12-inside-groups.ts";
import { stagesInside } from "../p/p13-exhaustion-inside.ts";
import type { Chamber } from "./chamber.ts";
import { resultOfList } from "./rankings.ts";
import { underW5 } from "./w05-lots.ts";

/** A seat that passed from one party of a division to another. */
export interface Transfer {
  within: Scope | undefined;
  /** Absent where the seat came from outside the division. */
  from: Id | undefined;
  to: Id;
  stage: Stage;
}

/** A combination or a group that won no seat was never divided, so that its votes alone decide. */
function divisionOf(chamber: Chamber, within: Scope | undefined): [Division, readonly Stage[]] {
  const { counted, trace } = chamber;
  if (!within) return [counted.house, stagesOf(trace.rules)];
  if ("combination" in within) {
    const { inside, members = [] } = counted.house.parties.find(({ id }) => id === within.combination) as Party;
    return inside
      ? [inside, stagesInside(COMBINATION_REMAINDERS, trace.rules)]
      : [newDivision(members, 1, within), AVERAGES];
  }
  const { group, slate } = resultOfList(chamber, within.group);
  if (group) return [group, stagesInside(GROUP_REMAINDERS, trace.rules)];
  const sets = (slate.sets ?? []).map(({ id, votes, districts }) => newParty(id, votes, 0, undefined, districts));
  return [newDivision(sets, 1, within), AVERAGES];
}

/** Where one more seat goes among the parties that can take it. The count itself stays as it is. */
export function nextInDivision(
  chamber: Chamber,
  { within, from }: Pick<Transfer, "within" | "from">,
  canTake: (party: Id) => boolean,
): Transfer | undefined {
  const [counted, stages] = divisionOf(chamber, within);
  const parties = counted.parties.map((party) => ({ ...party }));
  const earlier = chamber.transfers.filter((one) => JSON.stringify(one.within) === JSON.stringify(within));
  for (const party of parties) {
    for (const transfer of earlier) {
      if (transfer.from === party.id) party.seats--;
      if (transfer.to !== party.id) continue;
      party.seats++;
      takeTurn(party, transfer.stage);
    }
    party.candidates = party.id !== from && canTake(party.id) ? Number.POSITIVE_INFINITY : 0;
  }
  const division: Division = { ...counted, parties, open: 1, cutBack: true, history: undefined };
  const lots: Lots = { draw: (tie) => chamber.lots.draw(underW5(tie)) };
  awardResidualSeats(division, stages, {
    rules: chamber.trace.rules,
    lists: chamber.trace.election.lists,
    lots,
    steps: undefined,
    caveats: [],
    namedMethod: undefined,
  });
  if (division.open > 0) return undefined;
  if (earlier.length > 0) chamber.openPoints.add("unsettled-passing-on");
  const winner = parties.find(({ wonInRound }) => wonInRound === division.rounds) as Party;
  return { within, from, to: winner.id, stage: division.lastStage as Stage };
}
