import type { RecordedLot } from "../election/types.ts";
import { cite } from "../rules/statute.ts";
import type { Rules } from "../rules/types.ts";
import type { DrawnLot } from "../trace/types.ts";
import type { Contender, Draw, Lots, Tie } from "./lots.ts";

/** How an election records that this contender was drawn. */
export function recordOf({ article, within, list }: Tie, { id, members }: Contender): RecordedLot {
  if (list !== undefined) return { article, list, candidate: id };
  if (within && "group" in within) return { article, list: within.group, district: id };
  return { article, list: members?.[0]?.id ?? id };
}

/** Any member names a combination, and any district a set. */
function names(lot: RecordedLot, tie: Tie, party: Contender): boolean {
  const record = recordOf(tie, party);
  return (
    lot.candidate === record.candidate &&
    (lot.list === record.list || Boolean(party.members?.some(({ id }) => id === lot.list))) &&
    (lot.district === record.district || Boolean(party.districts?.some((id) => id === lot.district)))
  );
}

/** The lots that an election records. What they leave open goes to `otherwise`. */
export class RecordedLots implements Lots {
  readonly unused: RecordedLot[];
  readonly drawn: DrawnLot[] = [];
  readonly reached: Lots["reached"];
  readonly #rules: Rules;
  readonly #otherwise: Lots;

  constructor(recorded: readonly RecordedLot[], rules: Rules, otherwise: Lots) {
    this.unused = [...recorded];
    this.#rules = rules;
    this.#otherwise = otherwise;
    this.reached = otherwise.reached && ((state) => otherwise.reached?.(state + JSON.stringify(this.unused)));
  }

  draw<Party extends Contender>(tie: Tie<Party>): Draw<Party>[] {
    let draws: Draw<Party>[] = [];
    let { among } = tie;
    for (const lot of this.unused.filter(({ article }) => this.#isArticle(article, tie))) {
      const drawn = among.find((party) => names(lot, tie, party));
      if (!drawn || draws.length === tie.draws) continue;
      this.unused.splice(this.unused.indexOf(lot), 1);
      draws.push({ drawn, source: "recorded" });
      among = among.filter((party) => party !== drawn);
    }
    const open = tie.draws - draws.length;
    if (open > 0) draws = draws.concat(this.#otherwise.draw({ ...tie, among, draws: open }));
    for (const { drawn, source } of draws) this.drawn.push({ ...recordOf(tie, drawn), source });
    return draws;
  }

  /** "P 7" and "p7.1" are P7; for the Eerste Kamer that is U9. */
  #isArticle(written: string, { article }: Tie): boolean {
    const [number = ""] = written.replace(/\s/g, "").toUpperCase().split(".");
    return cite(number, this.#rules) === article.toUpperCase();
  }
}
