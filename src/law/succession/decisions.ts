/* Takes down each decision, with the sentences that W 1.1 asks for: "a reasoned decision". */

import { groupBy } from "../../model/collections.ts";
import { candidateNamer, listName } from "../../model/election/names.ts";
import type { Election, Id } from "../../model/election/types.ts";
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

/** What was decided, with the reasons. */
export class DecisionRecord {
  readonly decisions: Pick<Succession, "appointments" | "unfilled" | "returns"> = {
    appointments: [],
    unfilled: [],
    returns: [],
  };
  readonly #names: Names;
  readonly #lots: RecordedLots;
  readonly #lastIn: Map<Vacancy, Appointment> = new Map();
  #lotsTold: number = 0;

  constructor(election: Election, lots: RecordedLots) {
    this.#names = { candidate: candidateNamer(election), list: (id, language) => listName(election, id, language) };
    this.#lots = lots;
  }

  addReturn(event: number, { member, date }: Return): void {
    const person = personOf(member);
    this.decisions.returns.push({
      ...person,
      event,
      ...(date && { date }),
      ...reasonsForReturn(this.#names, person),
    });
  }

  /** Takes down the decisions that follow from one event. */
  listener(number: number, date: string | undefined): OnDecision {
    const { appointments, unfilled } = this.decisions;
    return (vacancy, successor, passedOver, anew) => {
      const { after, because, temporary } = vacancy;
      const withdrawn = anew ? this.#lastIn.get(vacancy) : undefined;
      const place = withdrawn ? appointments.indexOf(withdrawn) : appointments.length;
      appointments.splice(place, 1);
      const replaces = { ...personOf(after.holder), because };
      const [event, article] = [withdrawn?.event ?? number, successor?.article ?? "W4.2"];
      const decision: Decision = { event, ...(date && { date }), replaces, temporary, article, passedOver };
      const drawn = this.#lots.drawn.slice(this.#lotsTold) as NonNullable<Choice["lots"]>;
      this.#lotsTold += drawn.length;
      if (!successor) return void unfilled.push({ ...decision, ...reasonsFor(this.#names, decision) });
      const { holder, set } = successor;
      const choice: Choice = {
        ...personOf(holder),
        ...(set !== undefined && { set }),
        ...(drawn.length > 0 && { lots: drawn }),
      };
      const appointment = { ...choice, ...decision, ...reasonsFor(this.#names, decision, choice) };
      appointments.splice(place, 0, appointment);
      this.#lastIn.set(vacancy, appointment);
    };
  }
}

const CAUSES: Readonly<Record<Decision["replaces"]["because"], Phrase>> = {
  leaves: { en: "has ceased to be a member", nl: "heeft opgehouden lid te zijn" },
  declines: { en: "has not accepted the appointment", nl: "heeft de benoeming niet aangenomen" },
  dies: { en: "has died", nl: "is overleden" },
  "leave-begins": { en: "has been granted leave (article X 10)", nl: "is tijdelijk ontslagen (artikel X 10)" },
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

/** More sitting members than this are counted rather than named. */
const MOST_MEMBERS_NAMED: number = 3;

export function reasoned(text: Phrase): Reasoned {
  return { message: text.en, text };
}

function passedOverSentence(names: Names, { passedOver }: Decision, language: Language): string {
  const parts = [...groupBy(passedOver, ({ reason }) => reason)].map(([reason, people]) => {
    const named =
      reason === "member" && people.length > MOST_MEMBERS_NAMED
        ? { en: `${people.length} candidates`, nl: `${people.length} kandidaten` }[language]
        : joinNames(
            people.map(({ list, candidate }) => names.candidate(list, candidate, language)),
            language,
          );
    return `${named} (${GROUNDS[reason][language]})`;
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

/** X 10.3 and X 12.2. */
function reasonsForReturn(names: Names, { list, candidate }: Person): Reasoned {
  const who = (language: Language): string =>
    capitalised(`${names.candidate(list, candidate, language)} (${names.list(list, language)})`);
  return reasoned({
    en: `${who("en")} is a member again, since sixteen weeks of leave have passed (article X 10.3). Any stand-in ceases to be one (article X 12.2).`,
    nl: `${who("nl")} is weer lid, nu zestien weken tijdelijk ontslag zijn verstreken (artikel X 10, derde lid). Een vervanger houdt op lid te zijn (artikel X 12, tweede lid).`,
  });
}

function reasonsFor(names: Names, decision: Decision, choice?: Choice): Reasoned {
  const who = ({ list, candidate, set }: Person & Pick<Choice, "set">, language: Language): string => {
    const district = set === undefined ? "" : `, ${{ en: "district", nl: "kieskring" }[language]} ${set}`;
    return `${names.candidate(list, candidate, language)} (${names.list(list, language)}${district})`;
  };
  const verb = decision.temporary
    ? { en: "is appointed as stand-in (article X 12)", nl: "wordt benoemd tot tijdelijk vervanger (artikel X 12)" }
    : { en: "is appointed", nl: "wordt benoemd verklaard" };
  const sentences = (language: Language): string[] => [
    `${who(decision.replaces, language)} ${CAUSES[decision.replaces.because][language]}.`,
    choice
      ? `${who(choice, language)} ${verb[language]}, ${{ en: "being", nl: "als" }[language]} ${BASES[decision.article]?.[language]}.`
      : NOBODY[language],
    choice ? lotSentence(choice)[language] : "",
    passedOverSentence(names, decision, language),
  ];
  return reasoned(inBoth((language) => sentences(language).filter(Boolean).map(capitalised).join(" ")));
}
