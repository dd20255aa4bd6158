/*
 * Today's seats stop being possible exactly when some list's next average passes another list's last one, or a list
 * crosses the threshold. For those two lists nothing does more than votes for the first, by the heaviest electors of
 * the second and the heaviest of all others. So only their numbers need to be tried.
 */
import { type Elector, type Electorate, least } from "./electors.ts";
import type { Defection, ElectorMargins } from "./types.ts";

export function electorMargins(electorate: Electorate): ElectorMargins {
  const { electors, districts } = electorate;
  const inDistrict = (id: string): Defection | null =>
    fewestAmong(
      electors.filter(({ district }) => district === id),
      electorate,
    );
  return {
    fewest: fewestAmong(electors, electorate),
    byDistrict: Object.fromEntries(districts.map((id) => [id, inDistrict(id)])),
  };
}

function fewestAmong(electors: readonly Elector[], electorate: Electorate): Defection | null {
  const count = least(electors.length, (most) => changeBy(most, electors, electorate) !== undefined);
  return (count && changeBy(count, electors, electorate)) || null;
}

/** A change of vote by at most so many. One by electors of a single list goes first, as it is the likeliest. */
function changeBy(most: number, electors: readonly Elector[], electorate: Electorate): Defection | undefined {
  const { lists, today } = electorate;
  const pairs = lists.flatMap((_, from) =>
    lists.flatMap((_, to) => {
      if (from === to) return [];
      electorate.spend(electors.length / 10);
      const [own, others] = [
        electors.filter(({ list }) => list === from),
        electors.filter(({ list }) => list !== from && list !== to),
      ];
      return [{ to, own: own.slice(0, most), others: others.slice(0, most) }];
    }),
  );
  for (let ofOwn = most; ofOwn >= 0; ofOwn--) {
    for (const { to, own, others } of pairs) {
      if (own.length < ofOwn) continue;
      const moved = [...own.slice(0, ofOwn), ...others.slice(0, most - ofOwn)];
      const stands = electorate.seatsAfter(moved, to).some((seats) => seats.every((count, at) => count === today[at]));
      if (!stands) return electorate.describe(moved, to);
    }
  }
  return undefined;
}
