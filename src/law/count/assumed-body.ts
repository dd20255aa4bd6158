/* An assumed body may not decide anything: an answer stands only if every possible body gives it. */
import { groupBy } from "../../model/collections.ts";
import type { Election } from "../../model/election/types.ts";
import { InputError, KieswetError } from "../../model/errors.ts";
import { collegeOfSize } from "../../model/rules/statute.ts";
import { inBoth, type Phrase } from "../../model/text/language.ts";

/** The election as each of its possible bodies would hold it. None where there is nothing to choose. */
export function asEachBody({ possibleBodies = [], ...election }: Election): Election[] {
  const bodies = [...new Set([election.body, ...possibleBodies])];
  if (bodies.length === 1) return [];
  const college = election.college ?? collegeOfSize(election.seats);
  return bodies.map((body) => ({ ...election, body, ...(body === "kiescollege" && { college }) }));
}

/** Refuses unless `factsOf` says the same, in the same order, for each. A fact reads as in `seats of "A" = 3`. */
export function checkBodiesAgree<One extends Pick<Election, "body">>(
  each: readonly One[],
  factsOf: (one: One) => Phrase[],
): void {
  const answers = each.map((one) => ({ body: one.body, facts: unlessRefused(() => factsOf(one)) }));
  const most = Math.max(...answers.map(({ facts }) => facts.length));
  for (let index = 0; index < most; index++) {
    const told = answers.map(({ body, facts }) => ({ body, fact: facts[index] ?? NOTHING }));
    const camps = [...groupBy(told, ({ fact }) => fact.en).values()];
    if (camps.length === 1) continue;
    const { en, nl } = inBoth((language) =>
      camps.map((camp) => `${camp.map(({ body }) => body).join(", ")}: ${camp[0]?.fact[language]}`).join("; "),
    );
    throw bodyNeeded({
      en: `The body is not stated, and the bodies of this size give different answers (${en}).`,
      nl: `Het orgaan staat er niet bij, en de organen van deze omvang geven verschillende antwoorden (${nl}).`,
    });
  }
}

const NOTHING: Phrase = { en: "nothing of the kind", nl: "niets van dien aard" };

/** That one body has no answer where another has is a difference too. */
function unlessRefused(facts: () => Phrase[]): Phrase[] {
  try {
    return facts();
  } catch (error) {
    if (!(error instanceof KieswetError)) throw error;
    if (error.code === "too-many-outcomes") throw bodyNeeded(TOO_MANY_LOTS);
    return [inBoth((language) => error.problem.cause[language].replace(/\.$/, ""))];
  }
}

const TOO_MANY_LOTS: Phrase = {
  en: "The body is not stated, and there are too many ties to see whether the bodies of this size agree.",
  nl: "Het orgaan staat er niet bij, en er zijn te veel lotingen om te zien of de organen van deze omvang overeenstemmen.",
};

export function noBodyOfSize(seats: number): InputError {
  return bodyNeeded(
    {
      en: `The body is not stated, and none has ${seats} seats, so no law says how to divide them.`,
      nl: `Het orgaan staat er niet bij, en geen enkel heeft ${seats} zetels; geen wet zegt dus hoe ze worden verdeeld.`,
    },
    {
      en: "Give the body whose rules apply, or name a method.",
      nl: "Geef het orgaan op waarvan de regels gelden, of noem een methode.",
    },
    ["body", "method"],
  );
}

function bodyNeeded(
  cause: Phrase,
  remedy: Phrase = { en: "Give the body.", nl: "Geef het orgaan op." },
  settings: string[] = ["body"],
): InputError {
  return new InputError("missing-body", { cause, remedy, settings });
}
