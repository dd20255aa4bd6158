import { describeWhatIf } from "./changes.ts";
/* What a simulation changed and found, in sentences. */

import type { Summaries } from "../../analysis/simulate/batch.ts";
import type { Draws } from "../../analysis/simulate/draws.ts";
import { usesSimulatedLot } from "../../analysis/simulate/simulate.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { House, Simulation } from "../../analysis/simulate/types.ts";
import { agreeing } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import type { Voice } from "../voice.ts";
import { asNote, changeEntries, changesIn } from "./changes.ts";
import { namesOf, shortDecimal } from "./labels.ts";

/** Empty where there is nothing to compare with. */
export function describeShift({ versusLaw, coalition }: House, simulation: Simulation, voice: Voice): string {
  if (!versusLaw) return "";
  const { won, lost, enter, leave } = versusLaw;
  const [entering, leaving] = [namesOf(enter, simulation, voice), namesOf(leave, simulation, voice)];
  const { law } = simulation;
  return [
    describeMoves(won, lost, voice),
    entering &&
      `${entering} ${agreeing(enter.length, voice.say({ en: "enters", nl: "komt erin" }), voice.say({ en: "enter", nl: "komen erin" }))}.`,
    leaving &&
      `${leaving} ${agreeing(leave.length, voice.say({ en: "leaves", nl: "valt eruit" }), voice.say({ en: "leave", nl: "vallen eruit" }))}.`,
    coalition &&
      law.status === "counted" &&
      describeMajority(law.coalition?.majority === true, coalition.majority, voice),
  ]
    .filter(Boolean)
    .join(" ");
}

function describeMoves(won: number, lost: number, voice: Voice): string {
  const [seats, others] = [voice.count(won, "seat"), voice.whole(lost)];
  if (won + lost === 0)
    return voice.say({ en: "No list wins or loses a seat.", nl: "Geen lijst wint of verliest een zetel." });
  if (lost === 0)
    return voice.say({
      en: `Lists win ${seats}, and none loses any.`,
      nl: `Lijsten winnen ${seats}, en geen verliest er een.`,
    });
  if (won === 0)
    return voice.say({
      en: `Lists lose ${voice.count(lost, "seat")}, and none wins any.`,
      nl: `Lijsten verliezen ${voice.count(lost, "seat")}, en geen wint er een.`,
    });
  if (won !== lost)
    return voice.say({
      en: `Lists win ${seats} and lose ${others}.`,
      nl: `Lijsten winnen ${seats} en verliezen er ${others}.`,
    });
  return voice.say({
    en: `${seats} ${agreeing(won, "changes", "change")} hands.`,
    nl: `${seats} ${agreeing(won, "wisselt", "wisselen")} van lijst.`,
  });
}

function describeMajority(before: boolean, after: boolean, voice: Voice): string {
  if (before) {
    return after
      ? voice.say({ en: "The coalition keeps its majority.", nl: "De coalitie houdt haar meerderheid." })
      : voice.say({ en: "The coalition loses its majority.", nl: "De coalitie verliest haar meerderheid." });
  }
  return after
    ? voice.say({ en: "The coalition gains a majority.", nl: "De coalitie krijgt een meerderheid." })
    : voice.say({ en: "The coalition still has no majority.", nl: "De coalitie heeft nog steeds geen meerderheid." });
}

/** How the summaries treat lots, and rules without an answer. Empty where there were neither. */
export function describeTreatment({ law, reforms }: Summaries, voice: Voice): string {
  const any = (kind: "tied" | "failed" | "unshown" | "seeded"): boolean =>
    [law, ...reforms].some((summary) => summary[kind] > 0);
  return [
    any("tied") &&
      voice.say({
        en: "A count that needs a lot is left out.",
        nl: "Een telling die een loting vraagt, is weggelaten.",
      }),
    any("failed") &&
      voice.say({
        en: "A count that the rules cannot make is left out.",
        nl: "Een telling waarop de regels geen antwoord geven, is weggelaten.",
      }),
    any("unshown") &&
      voice.say({
        en: "An election whose data cannot show the reform is left out.",
        nl: "Een verkiezing waarvan de gegevens de hervorming niet kunnen tonen, is weggelaten.",
      }),
    any("seeded") && simulatedLots(voice),
  ]
    .filter(Boolean)
    .join(" ");
}

function simulatedLots(voice: Voice): string {
  return voice.say({
    en: "Lots that were not recorded are simulated.",
    nl: "Niet vastgelegde lotingen zijn gesimuleerd.",
  });
}

export function explainMeasures(voice: Voice): string {
  return voice.say({
    en: "The Gallagher index is 0 where seats match votes exactly. The effective number of parties weighs each by its seats.",
    nl: "De Gallagher-index is 0 als zetels en stemmen precies overeenkomen. Het effectieve aantal partijen weegt elke partij naar haar zetels.",
  });
}

/** What a chart of one election must own up to. */
export function chartNotes(simulation: Simulation, voice: Voice, sweep?: Sweep): string[] {
  const whatIf = describeWhatIf(simulation, voice);
  const coalition = namesOf(simulation.coalition ?? [], simulation, voice);
  const seeded = [simulation.law, ...simulation.reforms].some(usesSimulatedLot);
  return [
    ...changeEntries(simulation, changesIn(simulation), sweep, voice).map(asNote),
    whatIf && `${voice.say({ en: "What if", nl: "Wat als" })}: ${whatIf}`,
    coalition && `${voice.say({ en: "Coalition", nl: "Coalitie" })}: ${coalition}.`,
    seeded ? simulatedLots(voice) : "",
  ];
}

export function describeModel({ count, spread, sample, seed }: Draws, voice: Voice): string {
  const [draws, percent] = [voice.whole(count), `${shortDecimal(spread, voice)}%`];
  if (sample) {
    return voice.say({
      en: `${draws} random draws, in which the shares vary as in a random sample of ${voice.whole(sample)} voters, in the normal approximation (seed "${clipped(seed)}"). A real poll has other errors too.`,
      nl: `${draws} trekkingen, waarin de aandelen variëren als in een aselecte steekproef van ${voice.whole(sample)} kiezers, normaal benaderd (startwaarde "${clipped(seed)}"). Een echte peiling kent ook andere fouten.`,
    });
  }
  return voice.say({
    en: `${draws} random draws, in which each list's votes vary independently and normally, with a standard deviation of ${percent} of its votes (seed "${clipped(seed)}").`,
    nl: `${draws} trekkingen, waarin de stemmen van elke lijst onafhankelijk en normaal variëren, met een standaardafwijking van ${percent} van haar stemmen (startwaarde "${clipped(seed)}").`,
  });
}
