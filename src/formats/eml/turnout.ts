/* Figures that decide no seat, and cannot be right. */

import { groupBy } from "../../model/collections.ts";
import type { Election, Station } from "../../model/election/types.ts";
import { sumOf } from "../../model/exact.ts";
import type { Notice } from "../../model/notices.ts";
import { warning } from "../../model/notices.ts";
import { type Phrase, quoted } from "../../model/text/language.ts";
import { isLocal } from "../bodies.ts";

export function turnoutNotices({ body, electorate, admittedVoters }: Election, stations: readonly Station[]): Notice[] {
  const found: Phrase[] = [];
  const admitted = sumOf(stations, (station) => station.admitted ?? Number.NaN);
  if (stations.length > 0 && admittedVoters && !Number.isNaN(admitted) && admitted !== admittedVoters) {
    found.push({
      en: `The count states ${admittedVoters} voters admitted, but its polling stations add up to ${admitted}.`,
      nl: `De telling vermeldt ${admittedVoters} toegelaten kiezers, maar de stembureaus tellen op tot ${admitted}.`,
    });
  }
  // In a larger election, people from elsewhere may vote here.
  if (isLocal(body) && electorate && admittedVoters && admittedVoters > electorate) {
    found.push({
      en: `More voters were admitted (${admittedVoters}) than were entitled to vote (${electorate}).`,
      nl: `Er zijn meer kiezers toegelaten (${admittedVoters}) dan er kiesgerechtigd waren (${electorate}).`,
    });
  }
  const [twice] = [...groupBy(stations, ({ id }) => id)].flatMap(([id, own]) =>
    id && own.length > 1 ? quoted(id) : [],
  );
  if (twice)
    found.push({ en: `Two polling stations have the id ${twice}.`, nl: `Twee stembureaus hebben het id ${twice}.` });
  return found.map((text) => warning("unlikely-turnout", text));
}
