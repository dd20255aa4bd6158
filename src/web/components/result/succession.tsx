import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { EventChange } from "../../../answers/page/events.ts";
import { typedDate } from "../../../answers/page/form.ts";
import { describeError, FIELDS } from "../../../answers/page/problem.ts";
import type { Known } from "../../../answers/page/question.ts";
import type { Phrase, RecordedLot, SuccessionEvent } from "../../../answers/terms.ts";
import { nameOfDrawn, ownValue } from "../../../answers/terms.ts";
import { useJob, useTrial } from "../../state/use-job.ts";
import { useDispatch } from "../../state/use-page.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { Answer } from "../blocks.tsx";
import { ChoiceField, submitting, TextField } from "../fields.tsx";
import { Button, Entered, Problem, Section } from "../parts.tsx";
import { save } from "./downloads.tsx";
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
  en: "Enter what has happened since the election, to see who is appointed and why. Each event takes its place by date.",
  nl: "Voer in wat er sinds de verkiezing is gebeurd, en zie wie wordt benoemd en waarom. De datum bepaalt de volgorde.",
};

/** What the form holds: a new event, or the one at this place. */
type Draft = Required<SuccessionEvent> & Pick<EventChange, "at">;

export function Succession({ known }: { known: Known }): VNode {
  const { say, day, language } = useWords();
  const dispatch = useDispatch();
  const { result, ...work } = useJob("succession", { ...known, language });
  const { subject, recorded } = known;
  const events = recorded.events ?? subject.events ?? [];
  const [draft, setDraft] = useState<Draft>(() => ({ ...firstPerson(subject.election), event: "leaves", date: "" }));
  const trial = useTrial("changeEvents", recorded.events);
  const form = useRef<HTMLFormElement>(null);
  const startNew = (): void => {
    setDraft((last) => ({ ...last, date: "", at: undefined }));
    trial.refuse(undefined);
  };
  // After Back, another event may stand at the place that was being edited.
  useEffect(
    () => setDraft((last) => (last.at === undefined ? last : { ...last, date: "", at: undefined })),
    [recorded.events],
  );

  const change = (asked: EventChange): void =>
    trial.start({ ...known, change: asked }, (all) => {
      dispatch({ type: "record", changes: { events: all.length > 0 || subject.events ? all : undefined } });
      if (asked.event) startNew();
    });
  const submit = (): void => {
    const { at, date, ...event } = draft;
    try {
      change({ at, event: { ...event, ...typedDate(date) } });
    } catch (error) {
      trial.refuse(describeError(error));
    }
  };
  const edit = (at: number): void => {
    const { date = "", ...event } = events[at] as SuccessionEvent;
    setDraft({ ...event, date: date.split("-").reverse().join("-"), at });
    trial.refuse(undefined);
    form.current?.querySelector("select")?.focus();
  };
  const draw = (lot: RecordedLot): void =>
    dispatch({ type: "record", changes: { lots: [...(recorded.lots ?? subject.election.lots ?? []), lot] } });
  const describe = ({ event, date, ...person }: SuccessionEvent, index: number): string => {
    const who = say(nameOfDrawn(subject.election, { article: "W1", ...person }));
    return `${index + 1}. ${who}: ${say(ownValue(EVENTS, event) ?? event).toLowerCase()}${date ? `, ${day(date)}` : ""}`;
  };
  const isCurrent = !work.isBusy && !work.problem;
  return (
    <Section name="next" title={TERMS.next} lead={LEAD}>
      <form ref={form} class="entry" aria-busy={trial.isBusy} onSubmit={submitting(submit)}>
        <PersonFields
          election={subject.election}
          person={draft}
          onChange={(person) => setDraft({ ...draft, ...person })}
        />
        <ChoiceField
          label={{ en: "Event", nl: "Gebeurtenis" }}
          value={draft.event}
          choices={Object.entries(EVENTS)}
          onChange={(event) => setDraft({ ...draft, event: event as Draft["event"] })}
        />
        <TextField
          label={FIELDS.date}
          value={draft.date}
          placeholder={say({ en: "optional", nl: "mag leeg" })}
          onChange={(date) => setDraft({ ...draft, date })}
        />
        <button type="submit">
          {say(
            draft.at === undefined
              ? { en: "Add the event", nl: "Voeg toe" }
              : { en: `Save event ${draft.at + 1}`, nl: `Bewaar gebeurtenis ${draft.at + 1}` },
          )}
        </button>
        {draft.at !== undefined && <Button text={{ en: "Cancel", nl: "Annuleer" }} onClick={startNew} />}
        <Problem text={trial.problem} />
      </form>
      <Entered texts={events.map(describe)} onEdit={edit} onRemove={(at) => change({ at })} />
      {isCurrent &&
        [...(result?.leftOut ?? [])].map(([at, { en, nl }]) => (
          <Problem
            key={at}
            text={{ en: `Event ${at + 1} is left out. ${en}`, nl: `Gebeurtenis ${at + 1} telt niet mee. ${nl}` }}
          />
        ))}
      <Answer {...work} result={result?.blocks} />
      {result?.choices && !work.problem && <LotChoices choices={result.choices} onRecord={draw} />}
      {isCurrent && result?.printed && (
        <Takeaway name={subject.id ?? "kieswet"} printed={result.printed} reasons={result.reasons} />
      )}
    </Section>
  );
}

const COPIED: Phrase = { en: "Copied.", nl: "Gekopieerd." };
const NOT_COPIED: Phrase = {
  en: "The browser does not allow copying. Use the download.",
  nl: "De browser staat kopiëren niet toe. Gebruik de download.",
};

function Takeaway({ name, printed, reasons }: { name: string; printed: string; reasons: string | undefined }): VNode {
  const { say } = useWords();
  const [outcome, setOutcome] = useState<Phrase | "">("");
  const copy = async (text: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome(COPIED);
    } catch {
      setOutcome(NOT_COPIED);
    }
  };
  const fileName = name + say({ en: "-succession.txt", nl: "-opvolging.txt" });
  return (
    <div class="buttons takeaway">
      {reasons && (
        <Button text={{ en: "Copy the reasoning", nl: "Kopieer de motivering" }} onClick={() => copy(reasons)} />
      )}
      <Button
        text={{ en: "Download the reasoning", nl: "Download de motivering" }}
        onClick={() => save(new File([printed], fileName, { type: "text/plain" }))}
      />
      <span class="small" role="status">
        {say(outcome)}
      </span>
    </div>
  );
}
