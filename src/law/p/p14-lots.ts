// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingII_HoofdstukP_Paragraaf2_ArtikelP14
import type { Contender, Tie } from "../../model/lots/lots.ts";
import { cite } from "../../model/rules/statute.ts";
import type { Sitting } from "../mechanics/sitting.ts";

/** P 14: where there is room for all who are tied, all win. Otherwise lots are drawn, one at a time. */
export function drawLots<Party extends Contender>(tie: Tie<Party>, sitting: Sitting): readonly Party[] {
  if (tie.among.length <= tie.draws || !sitting.lots) return tie.among;
  const article = cite(tie.article, sitting.rules);
  let left = tie.among;
  for (const { drawn, source } of sitting.lots.draw({ ...tie, article })) {
    sitting.steps?.push({
      kind: "lot",
      article,
      ...(tie.within && { within: tie.within }),
      ...(tie.list !== undefined && { list: tie.list }),
      among: left.map(({ id }) => id),
      drawn: drawn.id,
      source,
    });
    left = left.filter((party) => party !== drawn);
  }
  return tie.among.filter((party) => !left.includes(party));
}
