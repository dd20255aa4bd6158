/* W 5: a tie is settled by lot, in public. https://wetten.overheid.nl/jci1.3:c:BWBR0004627&artikel=W%205 */
import type { RecordedLot } from "../../model/election/types.ts";
import type { Contender, Draw, Lots, Tie } from "../../model/lots/lots.ts";

const ARTICLE: string = "W5";

export function isSuccessionLot({ article }: RecordedLot): boolean {
  return /^\s*W/i.test(article);
}

/** A lot may be recorded under W 5, or under the article that led to it. */
export function underW5<Drawn extends { article: string }>(lot: Drawn): Drawn {
  return { ...lot, article: ARTICLE };
}

export function drawOne<Party extends Contender>(tie: Omit<Tie<Party>, "article" | "draws">, lots: Lots): Party {
  if (tie.among.length === 1) return tie.among[0] as Party;
  return (lots.draw({ ...tie, article: ARTICLE, draws: 1 })[0] as Draw<Party>).drawn;
}
