/* Takes down each decision, with the sentences that W 1.1 asks for: "a reasoned decision". */

import { groupBy } from "../../model/collections.ts";
import { candidateNamer, listName } from "../../model/election/names.ts";
import type { Election, Id, SuccessionEvent } from "../../model/election/types.ts";
import type { RecordedLots } from "../../model/lots/recorded.ts";
import { capitalised, inBoth, joinNames, type Language, type Phrase } from "../../model/text/language.ts";
import type { OnDecision } from "../w/chapter-w.ts";
import type { Return } from "../w/x10-leave.ts";
import type { Vacancy } from "./chamber.ts";
import { personOf } from "./chamber.ts";
import type { Appointment, Choice, Decision, Ground, Person, Reasoned, Succession } from "./types.ts";

interface Names {
  candidate: ReturnType<typeof candidateNamer>;
  list(id: Id, language: Language): string;
}

/** What has happened since the last decision about a vacancy, so that it needs another. */
type Sequel =
  | { who: Person; what: "declines" | "leaves" | "dies" | "moves-up" | "withdraws-waiver" }
  | { who?: undefined; what: "leave-ends" };

/** `last` is absent where nobody could be appointed. `happened` is absent where a leave ran out. */
function sequelTo(last: Person | undefined, happened: SuccessionEvent | undefined): Sequel {
  const event = happened?.event;
  if (!last) return happened && event === "withdraws-waiver" ? { who: happened, what: event } : { what: "leave-ends" };
  const isOwn = happened?.list === last.list && happened.candidate === last.candidate;
  const givesUp = event === "declines" || event === "leaves" || event === "dies";
  return { who: last, what: isOwn && givesUp ? event : "moves-up" };
}

/** What was decided, with the reasons. */
export class DecisionRecord {
  readonly decisions: Pick<Succession, "appointments" | "unfilled" | "returns"> = {
    appointments: [],
    unfilled: [],
    returns: [],
  };
  readonly #names: Names;
  readonly #lots: RecordedLots;
  readonly #lastIn: Map<Vacancy, { appointment?: Appointment; sequel: Sequel | undefined }> = new Map();
  #lotsTold: number = 0;

  constructor(election: Election, lots: RecordedLots) {
    this.#names = { candidate: candidateNamer(election), list: (id, language) => listName(election, id, language) };
    this.#lots = lots;
  }

  addReturn(event: number, { member, standIn, date }: Return): void {
    const person = personOf(member);
    this.decisions.returns.push({
      ...person,
      event,
      ...(date && { date }),
      ...reasonsForReturn(this.#names, person, standIn),
    });
  }

  /** Takes down the decisions that follow from one event, or from leaves that ran out before it. */
  listener(number: number, date: string | undefined, happened?: SuccessionEvent): OnDecision {
    const { appointments, unfilled } = this.decisions;
    return (vacancy, successor, passedOver, anew) => {
      const { after, because, temporary } = vacancy;
      const last = this.#lastIn.get(vacancy);
      const withdrawn = anew ? last?.appointment : undefined;
      const sequel = anew ? last?.sequel : last && sequelTo(last.appointment, happened);
      const place = withdrawn ? appointments.indexOf(withdrawn) : appointments.length;
      appointments.splice(place, 1);
      const replaces = { ...personOf(after.holder), because };
      const [event, article] = [withdrawn?.event ?? number, successor?.article ?? "W4.2"];
      const decision: Decision = { event, ...(date && { date }), replaces, temporary, article, passedOver };
      const drawn = this.#lots.drawn.slice(this.#lotsTold) as NonNullable<Choice["lots"]>;
      this.#lotsTold += drawn.length;
      if (!successor) {
        this.#lastIn.set(vacancy, { sequel });
        return void unfilled.push({ ...decision, ...reasonsFor(this.#names, decision, sequel) });
      }
      const { holder, set } = successor;
      const choice: Choice = {
        ...personOf(holder),
        ...(set !== undefined && { set }),
        ...(drawn.length > 0 && { lots: drawn }),
      };
      const appointment = { ...choice, ...decision, ...reasonsFor(this.#names, decision, sequel, choice) };
      appointments.splice(place, 0, appointment);
      this.#lastIn.set(vacancy, { appointment, sequel });
    };
  }
}

const CAUSES: Readonly<Record<Decision["replaces"]["because"], Phrase>> = {
  leaves: { en: "has ceased to be a member", nl: "heeft opgehouden lid te zijn" },
  declines: { en: "has not accepted the appointment", nl: "heeft de benoeming niet aangenomen" },
  dies: { en: "has died", nl: "is overleden" },
  "leave-begins": { en: "has been granted leave (article X 10)", nl: "is tijdelijk ontslagen (artikel X 10)" },
};

const SEQUELS: Readonly<Record<Sequel["what"], (who: string, member: string) => Phrase>> = {
  declines: (who, member) => ({
    en: `${who} has not accepted the appointment in the place of ${member}.`,
    nl: `${who} heeft de benoeming in de plaats van ${member} niet aangenomen.`,
  }),
  leaves: (who, member) => ({
    en: `${who} has ceased to stand in for ${member}.`,
    nl: `${who} heeft opgehouden ${member} te vervangen.`,
  }),
  dies: (who, member) => ({
    en: `${who}, who stood in for ${member}, has died.`,
    nl: `${who}, die ${member} verving, is overleden.`,
  }),
  "moves-up": (who, member) => ({
    en: `${who} is appointed in a lasting vacancy, and no longer stands in for ${member}.`,
    nl: `${who} wordt in een blijvende vacature benoemd, en vervangt ${member} niet langer.`,
  }),
  "withdraws-waiver": (who, member) => ({
    en: `${who} has withdrawn the waiver, while the place of ${member} is still open.`,
    nl: `${who} ziet niet langer af van benoeming, terwijl de plaats van ${member} nog openstaat.`,
  }),
  "leave-ends": (_, member) => ({
    en: `A leave has ended, while the place of ${member} is still open.`,
    nl: `Een tijdelijk ontslag is geëindigd, terwijl de plaats van ${member} nog openstaat.`,
  }),
};

const GROUNDS: Readonly<Record<Ground, Phrase>> = {
  deceased: { en: "deceased, under a", nl: "overleden, onder a" },
  "on-leave": { en: "on leave, under b", nl: "tijdelijk ontslagen, onder b" },
  "own-vacancy": { en: "own vacancy, under c", nl: "eigen vacature, onder c" },
  declined: { en: "declined this seat, under d", nl: "deze benoeming niet aangenomen, onder d" },
  member: { en: "already a member or appointed, under e", nl: "al lid of benoemd, onder e" },
  "stand-in": { en: "already standing in for another, under e", nl: "vervangt al een ander, onder e" },
  waived: { en: "does not wish to be appointed, under f", nl: "wenst niet te worden benoemd, onder f" },
  "also-left": { en: "gave up a seat on the same day, under g", nl: "op dezelfde dag afgetreden, onder g" },
};

const BASES: Readonly<Record<string, Phrase>> = {
  "W1.1": {
    en: "the eligible candidate who is ranked highest on that list (article W 1.1)",
    nl: "de hoogst gerangschikte kandidaat van die lijst die voor benoeming in aanmerking komt (artikel W 1, eerste lid)",
  },
  "W1.2": {
    en: "the first eligible candidate on the list from which P 16.2 withheld this seat (article W 1.2)",
    nl: "de eerste in aanmerking komende kandidaat van de lijst waaraan deze zetel ingevolge artikel P 16, tweede lid, was onthouden (artikel W 1, tweede lid)",
  },
  "W1.3": {
    en: "of the group's candidates who passed the preference threshold without being elected by it, the one with most votes (article W 1.3)",
    nl: "van de kandidaten van de lijstengroep die de voorkeurdrempel haalden zonder daardoor te zijn gekozen, degene met de meeste stemmen (artikel W 1, derde lid)",
  },
  "W1.5": {
    en: "the first eligible candidate on the list from which W 1.3 withheld this seat (article W 1.5)",
    nl: "de eerste in aanmerking komende kandidaat van de lijst waaraan deze zetel ingevolge het derde lid was onthouden (artikel W 1, vijfde lid)",
  },
  W3: {
    en: "the first eligible candidate on the connected list to which the seat passes under P 13, since the member's own list has nobody left (article W 3)",
    nl: "de eerste in aanmerking komende kandidaat van de verbonden lijst waarop de zetel volgens artikel P 13 overgaat, nu de eigen lijst is uitgeput (artikel W 3)",
  },
  W6: {
    en: "next on several lists of the group on that day, and placed on the one with most of his or her votes (articles W 6 and P 18)",
    nl: "degene die op die dag op meer lijsten van de groep aan de beurt is, en op deze lijst de meeste stemmen heeft (artikelen W 6 en P 18)",
  },
  "W4.1": {
    en: "the first eligible candidate on the list to which the seat passes under P 10, since the member's own list has nobody left (article W 4.1)",
    nl: "de eerste in aanmerking komende kandidaat van de lijst waarop de zetel volgens artikel P 10 overgaat, nu de eigen lijst is uitgeput (artikel W 4, eerste lid)",
  },
};

const NOBODY: Phrase = {
  en: "No list that can take the seat has an eligible candidate, so no successor can be appointed (article W 4.2).",
  nl: "Op geen lijst waaraan de plaats kan toevallen komt nog een kandidaat in aanmerking, zodat geen opvolger kan worden benoemd (artikel W 4, tweede lid).",
};

export function reasoned(text: Phrase): Reasoned {
  return { message: text.en, text };
}

/** The sitting members come last, since they are many and surprise nobody. */
function passedOverSentence(names: Names, { passedOver }: Decision, language: Language): string {
  const parts = [...groupBy(passedOver, ({ reason }) => reason)]
    .sort(([a], [b]) => Number(a === "member") - Number(b === "member"))
    .map(([reason, people]) => {
      const named = people.map(({ list, candidate }) => names.candidate(list, candidate, language));
      return `${joinNames(named, language)} (${GROUNDS[reason][language]})`;
    });
  const lead = {
    en: "Passed over under article W 2.1",
    nl: "Buiten rekening gelaten op grond van artikel W 2, eerste lid",
  };
  return parts.length > 0 ? `${lead[language]}: ${parts.join("; ")}.` : "";
}

function lotSentence({ lots = [] }: Choice): Phrase {
  if (lots.length === 0) return { en: "", nl: "" };
  return lots.some(({ source }) => source === "simulated")
    ? { en: "A simulated lot decided this, not a real one.", nl: "Een gesimuleerde loting besliste dit, geen echte." }
    : { en: "A lot decided this (article W 5).", nl: "Het lot heeft dit beslist (artikel W 5)." };
}

function nameOf(names: Names, { list, candidate, set }: Person & Pick<Choice, "set">, language: Language): string {
  const district = set === undefined ? "" : `, ${{ en: "district", nl: "kieskring" }[language]} ${set}`;
  return `${names.candidate(list, candidate, language)} (${names.list(list, language)}${district})`;
}

/** X 10.3 and X 12.2. */
function reasonsForReturn(names: Names, member: Person, standIn: Person | undefined): Reasoned {
  const who = inBoth((language) => capitalised(nameOf(names, member, language)));
  const other = standIn && inBoth((language) => nameOf(names, standIn, language));
  const goes = other && {
    en: ` The stand-in, ${other.en}, ceases to be one (article X 12.2).`,
    nl: ` De vervanger, ${other.nl}, houdt op lid te zijn (artikel X 12, tweede lid).`,
  };
  return reasoned({
    en: `${who.en} is a member again, since sixteen weeks of leave have passed (article X 10.3).${goes?.en ?? ""}`,
    nl: `${who.nl} is weer lid, nu zestien weken tijdelijk ontslag zijn verstreken (artikel X 10, derde lid).${goes?.nl ?? ""}`,
  });
}

/** A decision opens with what happened on its own day. Only for the first in a vacancy is that what became of the member. */
function causeSentence(names: Names, { replaces }: Decision, sequel: Sequel | undefined, language: Language): string {
  const member = nameOf(names, replaces, language);
  if (!sequel) return `${member} ${CAUSES[replaces.because][language]}.`;
  return SEQUELS[sequel.what](sequel.who ? nameOf(names, sequel.who, language) : "", member)[language];
}

function reasonsFor(names: Names, decision: Decision, sequel: Sequel | undefined, choice?: Choice): Reasoned {
  const verb = decision.temporary
    ? { en: "is appointed as stand-in (article X 12)", nl: "wordt benoemd tot tijdelijk vervanger (artikel X 12)" }
    : { en: "is appointed", nl: "wordt benoemd verklaard" };
  const sentences = (language: Language): string[] => [
    causeSentence(names, decision, sequel, language),
    choice
      ? `${nameOf(names, choice, language)} ${verb[language]}, ${{ en: "being", nl: "als" }[language]} ${BASES[decision.article]?.[language]}.`
      : NOBODY[language],
    choice ? lotSentence(choice)[language] : "",
    passedOverSentence(names, decision, language),
  ];
  return reasoned(inBoth((language) => sentences(language).filter(Boolean).map(capitalised).join(" ")));
}
