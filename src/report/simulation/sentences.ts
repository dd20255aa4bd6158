import type { Phrase } from "../../model/text/language.ts";
import { noteText } from "../document.ts";
import { COALITION, WHAT_IF } from "../words.ts";
import { describeWhatIf } from "./changes.ts";
/* What a simulation changed and found, in sentences. */

import type { Summaries } from "../../analysis/simulate/batch.ts";
import type { Draws } from "../../analysis/simulate/draws.ts";
import type { Sweep } from "../../analysis/simulate/sweep.ts";
import type { House, Simulation } from "../../analysis/simulate/types.ts";
import { usesSimulatedLot } from "../../model/scenario.ts";
import { agreeing } from "../../model/text/language.ts";
import { clipped } from "../../model/text/names.ts";
import type { Voice } from "../voice.ts";
import { changeEntries, changesIn } from "./changes.ts";
import { namesOf, shortDecimal } from "./labels.ts";

/** Empty where there is nothing to compare with. */
export function describeShift({ versusLaw, coalition }: House, simulation: Simulation, v: Voice): string {
  if (!versusLaw) return "";
  const { won, lost, enter, leave } = versusLaw;
  const [entering, leaving] = [namesOf(enter, simulation, v), namesOf(leave, simulation, v)];
  const { law } = simulation;
  return v.sentences(
    describeMoves(won, lost, v),
    entering &&
      `${entering} ${v.say(enter.length === 1 ? { en: "enters", nl: "komt erin" } : { en: "enter", nl: "komen erin" })}.`,
    leaving &&
      `${leaving} ${v.say(leave.length === 1 ? { en: "leaves", nl: "valt eruit" } : { en: "leave", nl: "vallen eruit" })}.`,
    coalition && law.status === "counted" && describeMajority(law.coalition?.majority === true, coalition.majority),
  );
}

export function describeMoves(won: number, lost: number, v: Voice): Phrase {
  const [seats, others] = [v.count(won, "seat"), v.whole(lost)];
  if (won + lost === 0) return { en: "No list wins or loses a seat.", nl: "Geen lijst wint of verliest een zetel." };
  if (lost === 0)
    return { en: `Lists win ${seats}, and none loses any.`, nl: `Lijsten winnen ${seats}, en geen verliest er een.` };
  if (won === 0)
    return {
      en: `Lists lose ${v.count(lost, "seat")}, and none wins any.`,
      nl: `Lijsten verliezen ${v.count(lost, "seat")}, en geen wint er een.`,
    };
  if (won !== lost)
    return { en: `Lists win ${seats} and lose ${others}.`, nl: `Lijsten winnen ${seats} en verliezen er ${others}.` };
  return {
    en: `${seats} ${agreeing(won, "changes", "change")} hands.`,
    nl: `${seats} ${agreeing(won, "wisselt", "wisselen")} van lijst.`,
  };
}

function describeMajority(before: boolean, after: boolean): Phrase {
  if (before) {
    return after
      ? { en: "The coalition keeps its majority.", nl: "De coalitie houdt haar meerderheid." }
      : { en: "The coalition loses its majority.", nl: "De coalitie verliest haar meerderheid." };
  }
  return after
    ? { en: "The coalition gains a majority.", nl: "De coalitie krijgt een meerderheid." }
    : { en: "The coalition still has no majority.", nl: "De coalitie heeft nog steeds geen meerderheid." };
}

/** How the summaries treat lots, and rules without an answer. Empty where there were neither. */
export function describeTreatment({ law, reforms }: Summaries, v: Voice): string {
  const any = (kind: "tied" | "failed" | "unshown" | "seeded"): boolean =>
    [law, ...reforms].some((summary) => summary[kind] > 0);
  return v.sentences(
    any("tied") && {
      en: "A count that needs a lot is left out.",
      nl: "Een telling die een loting vraagt, is weggelaten.",
    },
    any("failed") && {
      en: "A count that the rules cannot make is left out.",
      nl: "Een telling waarop de regels geen antwoord geven, is weggelaten.",
    },
    any("unshown") && {
      en: "An election whose data cannot show the reform is left out.",
      nl: "Een verkiezing waarvan de gegevens de hervorming niet kunnen tonen, is weggelaten.",
    },
    any("seeded") && SIMULATED_LOTS,
  );
}

const SIMULATED_LOTS: Phrase = {
  en: "Lots that were not recorded are simulated.",
  nl: "Niet vastgelegde lotingen zijn gesimuleerd.",
};

export function explainMeasures(v: Voice): string {
  return v.say({
    en: "The Gallagher index is 0 where seats match votes exactly. The effective number of parties weighs each by its seats.",
    nl: "De Gallagher-index is 0 als zetels en stemmen precies overeenkomen. Het effectieve aantal partijen weegt elke partij naar haar zetels.",
  });
}

/** What a chart of one election must own up to. */
export function chartNotes(simulation: Simulation, v: Voice, sweep?: Sweep): string[] {
  const whatIf = describeWhatIf(simulation, v);
  const coalition = namesOf(simulation.coalition ?? [], simulation, v);
  const seeded = [simulation.law, ...simulation.reforms].some(usesSimulatedLot);
  return [
    ...changeEntries(simulation, changesIn(simulation), sweep, v).map(noteText),
    whatIf && `${v.say(WHAT_IF)}: ${whatIf}`,
    coalition && `${v.say(COALITION)}: ${coalition}.`,
    seeded ? v.say(SIMULATED_LOTS) : "",
  ];
}

export function describeModel({ count, spread, sample, seed }: Draws, v: Voice): string {
  const [draws, percent] = [v.whole(count), `${shortDecimal(spread, v)}%`];
  if (sample) {
    return v.say({
      en: `${draws} random draws, in which the shares vary as in a random sample of ${v.whole(sample)} voters, in the normal approximation (seed "${clipped(seed)}"). A real poll has other errors too.`,
      nl: `${draws} trekkingen, waarin de aandelen variëren als in een aselecte steekproef van ${v.whole(sample)} kiezers, normaal benaderd (startwaarde "${clipped(seed)}"). Een echte peiling kent ook andere fouten.`,
    });
  }
  return v.say({
    en: `${draws} random draws, in which each list's votes vary independently and normally, with a standard deviation of ${percent} of its votes (seed "${clipped(seed)}").`,
    nl: `${draws} trekkingen, waarin de stemmen van elke lijst onafhankelijk en normaal variëren, met een standaardafwijking van ${percent} van haar stemmen (startwaarde "${clipped(seed)}").`,
  });
}
