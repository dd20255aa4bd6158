import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { typedDate } from "../../../answers/page/form.ts";
import { describeError, FIELDS } from "../../../answers/page/problem.ts";
import type { Known } from "../../../answers/page/question.ts";
import type { Election, Phrase, RecordedLot, SuccessionEvent } from "../../../answers/terms.ts";
import { nameOfDrawn, ownValue } from "../../../answers/terms.ts";
import { useJob } from "../../state/use-job.ts";
import { useDispatch } from "../../state/use-page.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { Answer } from "../blocks.tsx";
import { ChoiceField, submitting, TextField } from "../fields.tsx";
import { Entered, Problem, Section } from "../parts.tsx";
import { firstPerson, PersonFields } from "./members.tsx";
import { LotChoices } from "./summary.tsx";

const EVENTS: Readonly<Record<SuccessionEvent["event"], Phrase>> = {
  leaves: { en: "Resigns", nl: "Neemt ontslag" },
  declines: { en: "Declines the appointment", nl: "Neemt de benoeming niet aan" },
  dies: { en: "Dies", nl: "Overlijdt" },
  waives: { en: "Waives any appointment", nl: "Ziet af van benoeming" },
  "withdraws-waiver": { en: "Withdraws the waiver", nl: "Trekt die verklaring in" },
  "leave-begins": { en: "Goes on leave", nl: "Gaat met verlof" },
  "leave-ends": { en: "Returns from leave", nl: "Keert terug van verlof" },
};

const LEAD: Phrase = {
  en: "Enter what has happened since the election, in order, to see who is appointed and why.",
  nl: "Voer op volgorde in wat er sinds de verkiezing is gebeurd, en zie wie wordt benoemd en waarom.",
};

export function Succession({ known }: { known: Known }): VNode {
  const { say, day, language } = useWords();
  const dispatch = useDispatch();
  const { result, ...work } = useJob("succession", { ...known, language });
  const { subject, recorded } = known;
  const events = recorded.events ?? subject.events ?? [];
  const record = (all: SuccessionEvent[]): void =>
    dispatch({ type: "record", changes: { events: all.length > 0 || subject.events ? all : undefined } });
  const draw = (lot: RecordedLot): void =>
    dispatch({ type: "record", changes: { lots: [...(recorded.lots ?? subject.election.lots ?? []), lot] } });
  const describe = ({ event, date, ...person }: SuccessionEvent, index: number): string => {
    const who = say(nameOfDrawn(subject.election, { article: "W1", ...person }));
    return `${index + 1}. ${who}: ${say(ownValue(EVENTS, event) ?? event).toLowerCase()}${date ? `, ${day(date)}` : ""}`;
  };
  return (
    <Section name="next" title={TERMS.next} lead={LEAD}>
      <NewEvent election={subject.election} onAdd={(event) => record([...events, event])} />
      <Entered texts={events.map(describe)} onRemove={(index) => record(events.toSpliced(index, 1))} />
      <Problem text={result?.problem} />
      <Answer {...work} result={result?.blocks} />
      {result?.choices && !work.problem && <LotChoices choices={result.choices} onRecord={draw} />}
    </Section>
  );
}

function NewEvent({ election, onAdd }: { election: Election; onAdd(event: SuccessionEvent): void }): VNode {
  const { say } = useWords();
  const [person, setPerson] = useState(() => firstPerson(election));
  const [event, setEvent] = useState("leaves");
  const [date, setDate] = useState("");
  const [problem, setProblem] = useState<Phrase | undefined>(undefined);
  const add = (): void => {
    try {
      onAdd({ event: event as SuccessionEvent["event"], ...person, ...typedDate(date) });
      setProblem(undefined);
    } catch (error) {
      setProblem(describeError(error));
    }
  };
  return (
    <form class="entry" onSubmit={submitting(add)}>
      <PersonFields election={election} person={person} onChange={setPerson} />
      <ChoiceField
        label={{ en: "Event", nl: "Gebeurtenis" }}
        value={event}
        choices={Object.entries(EVENTS)}
        onChange={setEvent}
      />
      <TextField
        label={FIELDS.date}
        value={date}
        placeholder={say({ en: "optional", nl: "mag leeg" })}
        onChange={setDate}
      />
      <button type="submit">{say({ en: "Add the event", nl: "Voeg toe" })}</button>
      <Problem text={problem} />
    </form>
  );
}
