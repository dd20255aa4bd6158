import { onTotals } from "../../model/election/slates.ts";
import type { Body, Case, Election } from "../../model/election/types.ts";
import { validateCase } from "../../model/election/validate.ts";
import { InputError } from "../../model/errors.ts";
import { studyChamber } from "./chamber.ts";
import { studyCouncils } from "./councils.ts";
import type { Sample } from "./sample.ts";
import { THESIS } from "./thesis.ts";
import type { Study } from "./types.ts";

/** Reruns the two Dutch studies of the thesis on the Tweede Kamer and council elections among these. */
export function study(cases: Iterable<Case>): Study {
  const samples = samplesOf(cases);
  if (samples.length === 0) throw nothingToStudy();
  const of = (body: Body): Sample[] => samples.filter(({ election }) => election.body === body);
  const councils = of("gemeenteraad");
  return {
    source: THESIS,
    chamber: studyChamber(of("tweede-kamer")),
    councils: councils.length > 0 ? studyCouncils(councils) : null,
  };
}

export function isStudied({ body }: Election): boolean {
  return body === "tweede-kamer" || body === "gemeenteraad";
}

/** In order of date. An election that is given twice, as with and without its candidates, counts once. */
function samplesOf(cases: Iterable<Case>): Sample[] {
  const samples = new Map<string, Sample>();
  for (const each of cases) {
    const { id, election } = validateCase(each);
    const { body, date, name } = election;
    if (!isStudied(election)) continue;
    if (date === undefined) throw undated(id ?? name);
    const totals = onTotals(election);
    const key = `${date} ${body} ${totals.lists.map(({ votes }) => votes).sort((a, b) => a - b)}`;
    const label = id ?? name ?? date;
    if (label.length < (samples.get(key)?.label.length ?? Number.POSITIVE_INFINITY)) {
      samples.set(key, { label, year: Number(date.slice(0, 4)), election: totals });
    }
  }
  return [...samples.values()].sort((a, b) => a.year - b.year);
}

function undated(place: string | undefined): InputError {
  return new InputError("missing-date", {
    place,
    cause: {
      en: "A study needs the date of each election.",
      nl: "Een studie heeft van elke verkiezing de datum nodig.",
    },
    remedy: { en: "Give it its date.", nl: "Geef de datum op." },
    settings: ["date"],
  });
}

function nothingToStudy(): InputError {
  return new InputError("nothing-to-study", {
    cause: {
      en: "The studies are of the Tweede Kamer and of municipal councils, and the input has neither.",
      nl: "De studies gaan over de Tweede Kamer en over gemeenteraden, en de invoer bevat geen van beide.",
    },
    remedy: {
      en: "Give such elections, or no input to use the bundled ones.",
      nl: "Geef zulke verkiezingen op, of geen invoer om de meegeleverde te gebruiken.",
    },
  });
}
