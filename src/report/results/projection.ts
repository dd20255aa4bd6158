import type { SeatRange } from "../../analysis/seats.ts";
import { nameOfList } from "../../model/election/names.ts";
import type { Election } from "../../model/election/types.ts";
import { clipped } from "../../model/text/names.ts";
import { formatShare } from "../../model/text/numbers.ts";
import { type Block, entries, heading, paragraph } from "../document.ts";
import type { Voice } from "../voice.ts";

/** By list. Null where they are not worked out, and undefined for real votes. */
export type SeatRanges = Readonly<Record<string, SeatRange>> | null | undefined;

/** Which seats the rounding of a poll's figures leaves open. Nothing for real votes. */
export function projectionBlocks(v: Voice, election: Election, ranges: SeatRanges): Block[] {
  if (!election.projection) return [];
  const title = heading(3, v.say({ en: "What rounding leaves open", nl: "Wat de afronding openlaat" }));
  if (!ranges) {
    const reason = v.say({
      en: "This is not worked out under another method than the law's, with list combinations, where a list may run out of candidates, or for very many lists or seats.",
      nl: "Dit wordt niet berekend bij een andere methode dan die van de wet, bij lijstencombinaties, als een lijst uitgeput kan raken, of bij zeer veel lijsten of zetels.",
    });
    return [title, paragraph(reason)];
  }
  const open = election.lists.flatMap((list) => {
    const { least = 0, most = 0 } = ranges[list.id] ?? {};
    const text = `${v.whole(least)} ${v.say({ en: "to", nl: "tot" })} ${v.count(most, "seat")}`;
    return least < most ? [{ label: clipped(nameOfList(list, v.language)), text }] : [];
  });
  const { whole, precision } = election.projection;
  const unit = formatShare({ numerator: precision, denominator: whole }, v.language);
  const sentences = paragraph(
    v.say({ en: `The shares are rounded to ${unit}.`, nl: `De percentages zijn afgerond op ${unit}.` }),
    open.length > 0
      ? v.say({
          en: "Shares that round to the same figures can give these lists other seats.",
          nl: "Percentages met dezelfde afronding kunnen deze lijsten andere zetels geven.",
        })
      : v.say({
          en: "All shares that round to the same figures give the same seats.",
          nl: "Alle percentages met dezelfde afronding geven dezelfde zetels.",
        }),
    v.say({
      en: "A poll's sampling error comes on top of this.",
      nl: "De steekproeffout van een peiling komt daar nog bij.",
    }),
  );
  return [title, sentences, ...(open.length > 0 ? [entries(open)] : [])];
}
