import type { Regional, Simulation } from "../../analysis/simulate/types.ts";
import { ownValue } from "../../model/collections.ts";
import type { Id } from "../../model/election/types.ts";
import { sum } from "../../model/exact.ts";
import { type Block, heading, paragraph, table } from "../document.ts";
import type { Voice } from "../voice.ts";
import type { Labelled } from "./labels.ts";
import { namesOf } from "./lists.ts";

function levellingText(
  { overhang, shortfall, unplaced }: Regional,
  named: (seats: Record<Id, number>) => string,
  v: Voice,
): string[] {
  const [more, fewer, open] = [named(overhang), named(shortfall), named(unplaced)];
  return [
    more
      ? v.say({
          en: `Levelling falls short. Seats beyond the national share: ${more}. Seats short of it: ${fewer}.`,
          nl: `De vereffening schiet tekort. Zetels boven het landelijke aandeel: ${more}. Zetels eronder: ${fewer}.`,
        })
      : v.say({
          en: "Levelling gives every list its national share.",
          nl: "De vereffening geeft elke lijst haar landelijke aandeel.",
        }),
    open &&
      v.say({
        en: `Levelling seats whose province is open: ${open}.`,
        nl: `Vereffeningszetels waarvan de provincie openstaat: ${open}.`,
      }),
  ];
}

/** The seats by province, and where levelling falls short. */
export function regionalBlocks({ label, scenario }: Labelled, simulation: Simulation, v: Voice): Block[] {
  const regional = scenario.status === "counted" && scenario.regional;
  if (!regional || regional.provinces.length === 0) return [];
  const named = (seats: Record<Id, number>): string =>
    simulation.lists
      .flatMap(({ id }) =>
        ownValue(seats, id) ? `${namesOf([id], simulation, v)} ${v.whole(seats[id] as number)}` : [],
      )
      .join(", ");
  const rows = regional.provinces.map(({ name, districtSeats, direct, levelling }) => [
    name,
    v.whole(districtSeats + sum(Object.values(levelling))),
    named(direct),
    named(levelling),
  ]);
  const columns = [
    { heading: v.say({ en: "Province", nl: "Provincie" }), align: "left" as const },
    { heading: v.say({ en: "Seats", nl: "Zetels" }) },
    { heading: v.say({ en: "Won there", nl: "Daar behaald" }), align: "left" as const },
    { heading: v.say({ en: "Levelling", nl: "Vereffening" }), align: "left" as const },
  ];
  return [
    heading(3, `${label}: ${v.say({ en: "seats by province", nl: "zetels per provincie" })}`),
    paragraph(...levellingText(regional, named, v)),
    table({ columns, rows }),
  ];
}
