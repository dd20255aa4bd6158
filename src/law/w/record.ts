import type { Election } from "../../model/election/types.ts";
import type { RecordedLots } from "../../model/lots/recorded.ts";
import type { Vacancy } from "./chamber.ts";
import type { Return } from "./leaves.ts";
import { reasonsFor, reasonsForReturn } from "./reasons.ts";
import { personOf } from "./today.ts";
import type { Appointment, Choice, Decision, Succession } from "./types.ts";
import type { OnDecision } from "./vacancies.ts";

/** What was decided, with the reasons. */
export class DecisionRecord {
  readonly decisions: Pick<Succession, "appointments" | "unfilled" | "returns"> = {
    appointments: [],
    unfilled: [],
    returns: [],
  };
  readonly #election: Election;
  readonly #lots: RecordedLots;
  readonly #lastIn: Map<Vacancy, Appointment> = new Map();
  #lotsTold: number = 0;

  constructor(election: Election, lots: RecordedLots) {
    this.#election = election;
    this.#lots = lots;
  }

  addReturn(event: number, { member, date }: Return): void {
    const person = personOf(member);
    this.decisions.returns.push({
      ...person,
      event,
      ...(date && { date }),
      ...reasonsForReturn(this.#election, person),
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
      if (!successor) return void unfilled.push({ ...decision, ...reasonsFor(this.#election, decision) });
      const { holder, set } = successor;
      const choice: Choice = {
        ...personOf(holder),
        ...(set !== undefined && { set }),
        ...(drawn.length > 0 && { lots: drawn }),
      };
      const appointment = { ...choice, ...decision, ...reasonsFor(this.#election, decision, choice) };
      appointments.splice(place, 0, appointment);
      this.#lastIn.set(vacancy, appointment);
    };
  }
}
