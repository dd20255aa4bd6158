import { ownValue } from "../election/collections.ts";
import { candidateName, listName } from "../election/names.ts";
import type { Id, Official } from "../election/types.ts";
import { sum, sumOf } from "../exact/sum.ts";
import { type Language, type Phrase, spacedArticle } from "../text/language.ts";
import { listsByParty } from "../trace/parties.ts";
import type { Step, Trace } from "../trace/types.ts";
import { type Difference, type Parting, worded } from "./types.ts";

/** The first step that awards a seat, or elects a member, that the official result does not have. */
export function findParting(trace: Trace, official: Official, differences: readonly Difference[]): Parting | undefined {
  const found = differences.some(({ kind }) => kind === "seats")
    ? (surplusSeat(trace, official, differences) ?? missingSeats(trace, official))
    : otherMember(trace, differences);
  if (!found) return undefined;
  const [index, what] = found;
  const [number, { article }] = [index + 1, trace.steps[index] as Step];
  const [en, nl] = [`Step ${number} (${spacedArticle(article)})`, `Stap ${number} (${spacedArticle(article)})`];
  return { number, article, ...worded({ en: `${en} ${what.en}`, nl: `${nl} ${what.nl}` }) };
}

/** How a step changes the seats of parties. */
function seatsMoved(step: Step): [Id, number][] {
  switch (step.kind) {
    case "full-seats":
    case "method-seats":
      return step.parties.map(({ id, seats }) => [id, seats]);
    case "residual-seat":
      return step.lists.map((id) => [id, 1]);
    case "majority":
      return [[step.to, 1]];
    default:
      return [];
  }
}

function surplusSeat(
  trace: Trace,
  official: Official,
  differences: readonly Difference[],
): [number, Phrase] | undefined {
  const { steps, election } = trace;
  const listsOf = listsByParty(steps);
  const surplus = new Map(
    differences.flatMap((one) => (one.kind === "seats" ? [[one.list, one.computed - one.official]] : [])),
  );
  const held = new Map<Id, number>();
  for (const [index, step] of steps.entries()) {
    if ("within" in step && step.within && "group" in step.within) break;
    for (const [id, seats] of seatsMoved(step)) {
      const members = listsOf(id);
      const due = sumOf(members, (member) => ownValue(official.seats, member) ?? 0);
      const has = (held.get(id) ?? 0) + seats;
      held.set(id, has);
      if (has <= due || sumOf(members, (member) => surplus.get(member) ?? 0) <= 0) continue;
      const name = (language: Language): string =>
        members.map((list) => listName(election, list, language)).join(" + ");
      const seat = step.kind === "residual-seat" ? step.seat + step.lists.indexOf(id) : undefined;
      return [
        index,
        {
          en: `brings ${name("en")} to ${has}${seat ? ` with residual seat ${seat}` : ""}, where the official result has ${due}.`,
          nl: `brengt ${name("nl")}${seat ? ` met restzetel ${seat}` : ""} op ${has}, waar de officiële uitslag er ${due} heeft.`,
        },
      ];
    }
  }
  return undefined;
}

/** No list has too many, so the official result hands out seats that the count does not. */
function missingSeats({ steps, rules }: Trace, official: Official): [number, Phrase] {
  const stated = sum(Object.values(official.seats));
  const vacant = steps.find((step) => step.kind === "vacant");
  const filled = rules.seats - (vacant?.seats ?? 0);
  return [
    steps.findIndex((step) => step.kind === (vacant && stated <= rules.seats ? "vacant" : "quota")),
    {
      en: `leads to ${filled} filled seats, where the official result has ${stated}.`,
      nl: `leidt tot ${filled} bezette zetels, waar de officiële uitslag er ${stated} heeft.`,
    },
  ];
}

function membersElected(step: Step): Id[] {
  if (step.kind === "preference" || step.kind === "list-order") return step.elected;
  return step.kind === "call" ? step.calls.filter(({ elected }) => elected).map(({ candidate }) => candidate) : [];
}

function otherMember({ steps, election }: Trace, differences: readonly Difference[]): [number, Phrase] | undefined {
  const others = new Map(differences.flatMap((one) => (one.kind === "members" ? [[one.list, one.computed]] : [])));
  for (const [index, step] of steps.entries()) {
    const list = ("list" in step && step.list) || "";
    const id = membersElected(step).find((member) => others.get(list)?.includes(member));
    if (id === undefined) continue;
    const name = (language: Language): string =>
      `${candidateName(election, list, id, language)} (${listName(election, list, language)})`;
    return [
      index,
      {
        en: `elects ${name("en")}, who is not in the official result.`,
        nl: `kiest ${name("nl")}, die niet in de officiële uitslag staat.`,
      },
    ];
  }
  return undefined;
}
