import { withDeceased } from "../model/election/amend.ts";
import { nameOfDrawn } from "../model/election/names.ts";
import type { Case, Election, Id, RecordedLot } from "../model/election/types.ts";
import { info } from "./notices.ts";
import type { Notice } from "./source.ts";

/** What a user knows beside the files. */
export interface Amendments {
  deceased: readonly { list: Id; candidate: Id }[];
  /** The lots to count with, given those that the election records. */
  lots(recorded: RecordedLot[]): RecordedLot[];
}

/** Says who was passed over. `verify` carries the amendments over to any other reading of the figures. */
export function amendCase<Item extends Case & { notices?: Notice[] }>(
  item: Item,
  { deceased, lots }: Amendments,
): Item {
  const amend = (election: Election): Election => {
    const { lots: own = [], ...marked } = deceased.reduce(
      (sofar, { list, candidate }) => withDeceased(sofar, list, candidate),
      election,
    );
    const all = lots(own);
    return all.length > 0 ? { ...marked, lots: all } : marked;
  };
  const notices = deceased.map((who) => {
    const { en, nl } = nameOfDrawn(item.election, { article: "P19a", ...who });
    return info("stated-deceased", {
      en: `As you stated, ${en} is passed over as deceased (P 19a).`,
      nl: `Op uw aanwijzing blijft ${nl} als overleden buiten beschouwing (P 19a).`,
    });
  });
  return {
    ...item,
    election: amend(item.election),
    notices: [...(item.notices ?? []), ...notices],
  };
}
