/* What the reader filled in beside the votes. */

import type { ReadCase, ReadOptions } from "../../formats/source.ts";
import { resized } from "../../formats/supplied.ts";
import { parseCount } from "../../formats/tables/count.ts";
import { parseDate } from "../../formats/tables/dates.ts";
import { checkSeats } from "../../model/election/consistency.ts";
import type { Body } from "../../model/election/types.ts";
import { within } from "../../model/errors.ts";
import { warning } from "../../model/notices.ts";
import { FIELDS } from "../phrases.ts";
import type { Facts } from "../state/form.ts";

export function optionsOf({ seats, body, date, region, provisional }: Facts): ReadOptions {
  const options: ReadOptions = {
    ...(seats.trim() && { seats: within(FIELDS.seats, () => parseCount(seats)) }),
    ...(body && { body: body as Body }),
    ...(date.trim() && { date: within(FIELDS.date, () => parseDate(date.trim())) }),
    ...(region.trim() && { region: region.trim() }),
    ...(provisional && { provisional }),
    stationVotes: true,
  };
  checkSeats(options.seats ?? 1);
  return options;
}

/** The field goes before a column of seats, which may be of another year. That column is then no result to check. */
export function withGivenSeats(item: ReadCase, { seats }: ReadOptions): ReadCase {
  const stated = item.election.seats;
  if (seats === undefined || seats === stated) return item;
  const { official, evidence: _, ...rest } = item;
  const other = warning("other-seats", {
    en: `Counted with ${seats} seats, as you filled in. The input has ${stated}${official ? ", so its seats are not compared" : ""}.`,
    nl: `Berekend met ${seats} zetels, zoals u invulde. De invoer heeft er ${stated}${official ? "; daarmee is dus niet vergeleken" : ""}.`,
  });
  const notices = item.notices.filter(({ code }) => code !== "seats-source" && code !== "unusual-seats");
  return resized({ ...rest, notices: [other, ...notices] }, seats);
}
