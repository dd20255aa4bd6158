/* The members: who is elected, who died before the count, and who succeeds those that leave. */
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { EventChange } from "../../../answers/page/events.ts";
import { typedDate } from "../../../answers/page/form.ts";
import { FIELDS, type Recorded } from "../../../answers/page/input.ts";
import { describeError } from "../../../answers/page/problem.ts";
import type { CountView, Known, MemberView } from "../../../answers/page/views.ts";
import {
  CANDIDATE,
  candidateIds,
  candidateNames,
  type Election,
  type Id,
  LIST,
  type List,
  nameOfDrawn,
  nameOfList,
  ownValue,
  type Person,
  type Phrase,
  type RecordedLot,
  type SuccessionEvent,
} from "../../../answers/terms.ts";
import { dispatch } from "../../state/store.ts";
import { useJob, useTrial } from "../../state/use-job.ts";
import { day, language, MEMBERS, NEXT, say, whole } from "../../state/words.ts";
import { ChoiceField, submitting, TextField } from "../fields.tsx";
import { Answer, Button, Entered, PartyName, Problem, Section } from "../parts.tsx";
import { LotChoices } from "../verdict.tsx";
import { save } from "./downloads.tsx";

function leadFor(members: readonly MemberView[]): Phrase | undefined {
  if (members.length === 0) return undefined;
  if (members.every(({ votes }) => votes === undefined)) {
    return {
      en: "As the official result names them. These names have not been checked.",
      nl: "Zoals de officiële uitslag ze noemt. Deze namen zijn niet gecontroleerd.",
    };
  }
  const count = members.filter(({ inPlaceOf }) => inPlaceOf).length;
  const order =
    count > 0
      ? {
          en: `A star marks those whom list order alone would not have elected (${count}).`,
          nl: `Een ster staat bij wie op lijstvolgorde alleen geen zetel had gekregen (${count}).`,
        }
      : {
          en: "List order alone would have elected the same members.",
          nl: "Op lijstvolgorde alleen waren dezelfde kandidaten gekozen.",
        };
  return {
    en: `In order of election, with their own votes. ${order.en}`,
    nl: `In volgorde van verkiezing, met hun eigen stemmen. ${order.nl}`,
  };
}

/** With `known`, a candidate can be marked as deceased. */
export function Members({ lists, known }: { lists: CountView["members"]; known: Known | false | undefined }): VNode {
  const lead = leadFor(lists.flatMap(({ members }) => members));
  return (
    <Section {...MEMBERS} lead={lead}>
      <div class="members">
        {lists.map(({ party, members }) => (
          <div key={party.id}>
            <h3>
              <PartyName party={party} />
            </h3>
            <ol>
              {members.map((member) => (
                <Member key={member.id} member={member} />
              ))}
            </ol>
          </div>
        ))}
      </div>
      {known && <Deceased known={known} />}
    </Section>
  );
}

function Member({ member: { name, votes, inPlaceOf } }: { member: MemberView }): VNode {
  return (
    <li>
      <span>
        <bdi>{say(name)}</bdi>
        {inPlaceOf && (
          <>
            <span class="star" aria-hidden="true">
              ★
            </span>
            <small class="small">
              {say({ en: "in place of", nl: "in plaats van" })} <bdi>{say(inPlaceOf)}</bdi>
            </small>
          </>
        )}
      </span>
      {votes !== undefined && <span class="small">{whole(votes)}</span>}
    </li>
  );
}

function Deceased({ known: { subject, recorded } }: { known: Known }): VNode {
  const [{ election }, { deceased = [] }] = [subject, recorded];
  const [person, setPerson] = useState(() => firstPerson(election));
  const record = (marked: NonNullable<Recorded["deceased"]>): void =>
    dispatch({ type: "record", changes: { deceased: marked.length > 0 ? marked : undefined } });
  const mark = (): void => {
    const others = deceased.filter(([list, candidate]) => list !== person.list || candidate !== person.candidate);
    record([...others, [person.list, person.candidate]]);
  };
  return (
    <details class="deceased" open={deceased.length > 0 || undefined}>
      <summary>{say(FIELDS.deceased)}</summary>
      <p class="small">
        {say({
          en: "Someone who died before the result was established is passed over (P 19a). The votes still count for the list.",
          nl: "Wie vóór de vaststelling van de uitslag is overleden, blijft buiten beschouwing (P 19a). De stemmen tellen wel voor de lijst.",
        })}
      </p>
      <form class="entry" onSubmit={submitting(mark)}>
        <PersonFields election={election} person={person} onChange={setPerson} />
        <Button type="submit" text={{ en: "Mark as deceased", nl: "Merk aan als overleden" }} />
      </form>
      <Entered
        texts={deceased.map(([list, candidate]) => say(nameOfDrawn(election, { article: "P19a", list, candidate })))}
        onRemove={(index) => record(deceased.toSpliced(index, 1))}
      />
    </details>
  );
}

function namedLists({ lists }: Election): List[] {
  return lists.filter((list) => (list.districts ?? [list]).some(({ candidates }) => candidates?.length));
}

export function hasCandidates(election: Election): boolean {
  return namedLists(election).length > 0;
}

function firstPerson(election: Election, listId?: Id): Person {
  const list = namedLists(election).find(({ id }) => listId === undefined || id === listId);
  return { list: list?.id ?? "", candidate: (list && candidateIds(list)[0]) ?? "" };
}

interface Props {
  election: Election;
  person: Person;
  onChange(person: Person): void;
}

function PersonFields({ election, person, onChange }: Props): VNode {
  const lists = namedLists(election);
  const list = lists.find(({ id }) => id === person.list) ?? { id: person.list };
  const names = candidateNames(list);
  const labelOf = (id: Id, place: number): string =>
    names.has(id) ? `${place + 1}. ${names.get(id)}` : `${say(CANDIDATE)} ${id}`;
  return (
    <>
      <ChoiceField
        label={LIST}
        value={person.list}
        choices={lists.map((one) => [one.id, nameOfList(one, language)])}
        onChange={(id) => onChange(firstPerson(election, id))}
      />
      <ChoiceField
        label={CANDIDATE}
        value={person.candidate}
        choices={candidateIds(list).map((id, place) => [id, labelOf(id, place)])}
        onChange={(candidate) => onChange({ ...person, candidate })}
      />
    </>
  );
}

const EVENTS: Readonly<Record<SuccessionEvent["event"], Phrase>> = {
  leaves: { en: "Resigns", nl: "Neemt ontslag" },
  declines: { en: "Declines the appointment", nl: "Neemt de benoeming niet aan" },
  dies: { en: "Dies", nl: "Overlijdt" },
  waives: { en: "Waives any appointment", nl: "Ziet af van benoeming" },
  "withdraws-waiver": { en: "Withdraws the waiver", nl: "Trekt die verklaring in" },
  "leave-begins": { en: "Goes on leave", nl: "Gaat met verlof" },
  "leave-ends": { en: "Returns from leave", nl: "Keert terug van verlof" },
};

const ENTER_EVENTS: Phrase = {
  en: "Enter what has happened since the election, to see who is appointed and why. Each event takes its place by date.",
  nl: "Voer in wat er sinds de verkiezing is gebeurd, en zie wie wordt benoemd en waarom. De datum bepaalt de volgorde.",
};

/** What the form holds: a new event, or the one at this place. */
type Draft = Required<SuccessionEvent> & Pick<EventChange, "at">;

export function Succession({ known }: { known: Known }): VNode {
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
  const action =
    draft.at === undefined
      ? { en: "Add the event", nl: "Voeg toe" }
      : { en: `Save event ${draft.at + 1}`, nl: `Bewaar gebeurtenis ${draft.at + 1}` };
  const isCurrent = !work.isBusy && !work.problem;
  return (
    <Section {...NEXT} lead={ENTER_EVENTS}>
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
        <Button type="submit" text={action} />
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
