/* The form for votes that are typed or pasted, and what the library makes of them. */

import type { ComponentChildren, VNode } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { FormReading } from "../../../answers/page/form.ts";
import { EMPTY_LIST, type Facts, FIELDS, type Form, isFilled, type TypedList } from "../../../answers/page/input.ts";
import type { Item, OpenedFailure } from "../../../answers/page/views.ts";
import { BODY_NAMES, LIST, type Phrase, VOTES } from "../../../answers/terms.ts";
import { KNOWN } from "../../state/bundled.ts";
import type { State } from "../../state/model.ts";
import { dispatch } from "../../state/store.ts";
import { useJob } from "../../state/use-job.ts";
import { language, OWN_VOTES, say } from "../../state/words.ts";
import { ChoiceField, submitting, TextField, TickField } from "../fields.tsx";
import { Busy, Button, type Column, Problem, Table, Title } from "../parts.tsx";
import { AS_READ, ReadTable, WaysOut } from "./read-table.tsx";

interface FormWork {
  /** The last that was made of the form, which may be of a moment ago. */
  reading: FormReading | undefined;
  /** The rest is there only once the reader has asked for the seats. */
  item: Exclude<Item, OpenedFailure> | undefined;
  problem: Phrase | undefined;
  isBusy: boolean;
}

/** A table is read while it is being edited, so that its roles can be shown. */
export function useForm({ view, form, counted }: State): FormWork {
  const isCounted = view.kind === "typed";
  const isRead = isCounted || (view.kind === "form" && form.way === "paste" && form.pasted.trim() !== "");
  const { result, resultOf, problem, isBusy } = useJob("form", isRead && { form, language, known: KNOWN });
  const reading = isRead && !problem ? result : undefined;
  const good = reading?.kind === "failure" ? undefined : reading;
  const untold = resultOf?.form === form && counted?.form !== form && good;
  useLayoutEffect(() => {
    if (!untold) return;
    const lists = untold.kind === "election" ? untold.subject.election.lists : [];
    const isPoll = untold.kind === "election" && !!untold.subject.election.projection;
    dispatch({ type: "form-read", form, isPoll, lists: lists.map(({ id, name }) => ({ id, name })) });
  }, [untold, form]);

  // A result stays while its own table is read another way.
  const wasShown = useRef(false);
  const stays = wasShown.current && form.way === "paste" && resultOf?.form.pasted === form.pasted;
  const item = isCounted && (!isBusy || stays) ? good : undefined;
  const isShown = item !== undefined;
  useLayoutEffect(() => {
    if (wasShown.current === isShown) return;
    wasShown.current = isShown;
    scrollTo(0, 0);
    document.querySelector("main")?.focus({ preventScroll: true });
  }, [isShown]);

  const refusal = reading?.kind === "failure" ? reading.headline : problem;
  return { reading, item, problem: isCounted && !isBusy ? refusal : undefined, isBusy };
}

type Way = Form["way"] | "files";

const WAYS: readonly [Way, Phrase][] = [
  ["files", { en: "Open files", nl: "Bestanden openen" }],
  ["paste", { en: "Paste a table", nl: "Tabel plakken" }],
  ["type", { en: "Type votes", nl: "Stemmen typen" }],
];

export function InputPage({ way: chosen, children }: { way: Way; children: ComponentChildren }): VNode {
  const choose = (way: Way): void =>
    dispatch(way === "files" ? { type: "open", view: { kind: "files" } } : { type: "edit", changes: { way } });
  return (
    <article class="input-page">
      <Title kicker={[]} title={OWN_VOTES} />
      <p class="lead">
        {say({
          en: "Check a result from the published files, or count an election or a poll of your own.",
          nl: "Controleer een uitslag met de gepubliceerde bestanden, of reken een eigen verkiezing of peiling door.",
        })}
      </p>
      <fieldset class="ways">
        <legend class="spoken">{say({ en: "How to give the votes", nl: "Hoe geeft u de stemmen op" })}</legend>
        {WAYS.map(([way, label]) => (
          <label key={way}>
            <input type="radio" name="way" checked={chosen === way} onChange={() => choose(way)} />
            {say(label)}
          </label>
        ))}
      </fieldset>
      {children}
    </article>
  );
}

const PASTED: Phrase = {
  en: "Names with votes or percentages, copied from a spreadsheet",
  nl: "Namen met stemmen of percentages, gekopieerd uit een spreadsheet",
};

export function VotesForm({ form, reading, problem, isBusy }: FormWork & { form: Form }): VNode {
  const outcome = useRef<HTMLDivElement>(null);
  // On a phone the message lies below the edge of the screen.
  useEffect(() => {
    if (problem) outcome.current?.scrollIntoView({ block: "nearest" });
  }, [problem]);
  const edit = (changes: Partial<Form>): void => dispatch({ type: "edit", changes });
  const count = (changes?: Partial<Form>): void => dispatch({ type: "count", changes });
  const table = form.way === "paste" && reading?.table;
  return (
    <form class="votes-form beside" aria-labelledby="own-votes" onSubmit={submitting(count)}>
      {form.way === "type" ? (
        <div class="story">
          <TypedLists lists={form.typed} inShares={!!form.inShares} onChange={(typed) => edit({ typed })} />
          <TickField
            label={{ en: "These are percentages", nl: "Dit zijn percentages" }}
            value={!!form.inShares}
            onChange={(inShares) => edit({ inShares })}
          />
        </div>
      ) : (
        <TextField
          label={PASTED}
          rows={9}
          value={form.pasted}
          placeholder={"Lokaal Belang\t4210\nDorpspartij\t2875\nGroen & Sociaal\t1630"}
          onChange={(pasted) => edit({ pasted })}
          onReplace={(pasted) => dispatch({ type: "paste", pasted, view: { kind: "form" } })}
        />
      )}
      <div class="story">
        <TextField
          label={{ en: "Name of the election", nl: "Naam van de verkiezing" }}
          value={form.name}
          onChange={(name) => edit({ name })}
        />
        <FactFields facts={form} hasRegions={form.way === "paste"} onChange={edit} />
      </div>
      <div class="outcome story" ref={outcome}>
        <Problem text={problem} />
        {form.way === "paste" && (
          <WaysOut
            ways={reading?.ways}
            question={problem ? undefined : reading?.headline}
            facts={form}
            onChange={reading?.ways?.length ? count : edit}
          />
        )}
        <div class="buttons">
          <Button type="submit" look="primary" text={{ en: "Calculate the seats", nl: "Bereken de zetels" }} />
          <Button text={{ en: "Close", nl: "Sluit" }} onClick={() => dispatch({ type: "close" })} />
          {isBusy && <Busy />}
        </div>
      </div>
      {table && (
        <div class="outcome">
          <h2>{say(AS_READ)}</h2>
          <ReadTable table={table} facts={form} onChange={edit} />
        </div>
      )}
    </form>
  );
}

interface TypedProps {
  lists: TypedList[];
  inShares: boolean;
  onChange(lists: TypedList[]): void;
}

/** There is always an empty row at the end, for the next list. */
function TypedLists({ lists, inShares, onChange }: TypedProps): VNode {
  const change = (index: number, list: TypedList): void => {
    const next = lists.with(index, list);
    onChange(index === lists.length - 1 && isFilled(list) ? [...next, EMPTY_LIST] : next);
  };
  const fields = (part: keyof TypedList, heading: Phrase, label: Phrase): Column<TypedList> => ({
    heading,
    cell: (list, index) => (
      <input
        type="text"
        autocomplete="off"
        inputMode={part === "name" ? "text" : inShares ? "decimal" : "numeric"}
        aria-label={`${say(label)} ${index + 1}`}
        value={list[part]}
        onInput={(event) => change(index, { ...list, [part]: event.currentTarget.value })}
      />
    ),
  });
  const columns: Column<TypedList>[] = [
    { heading: LIST, cell: (_, index) => index + 1 },
    fields("name", { en: "Name", nl: "Naam" }, { en: "Name of list", nl: "Naam van lijst" }),
    fields("votes", { en: "Votes, or %", nl: "Stemmen, of %" }, { en: "Votes for list", nl: "Stemmen op lijst" }),
  ];
  return <Table class="typed" aria-label={say(VOTES)} rows={lists} columns={columns} />;
}

interface FactsProps {
  /** For several elections at once. */
  lacksSeats?: boolean;
  facts: Facts;
  /** A table or a file may hold several regions, or a part of one. */
  hasRegions: boolean;
  onChange(changes: Partial<Facts>): void;
}

export function FactFields({ facts, hasRegions, lacksSeats, onChange }: FactsProps): VNode {
  return (
    <fieldset class="facts">
      <legend class="small">
        {say({ en: "Where the votes do not say so themselves:", nl: "Als dit niet bij de stemmen staat:" })}
      </legend>
      {!lacksSeats && (
        <TextField label={FIELDS.seats} value={facts.seats} isFigure onChange={(seats) => onChange({ seats })} />
      )}
      <ChoiceField
        label={FIELDS.body}
        value={facts.body}
        choices={[["", { en: "Automatic", nl: "Automatisch" }], ...Object.entries(BODY_NAMES)]}
        onChange={(body) => onChange({ body })}
      />
      <TextField
        label={FIELDS.date}
        value={facts.date}
        placeholder={say({ en: "yyyy-mm-dd", nl: "dd-mm-jjjj" })}
        onChange={(date) => onChange({ date })}
      />
      {hasRegions && (
        <>
          <TextField label={FIELDS.region} value={facts.region} onChange={(region) => onChange({ region })} />
          <TickField
            label={FIELDS.provisional}
            value={facts.provisional}
            onChange={(provisional) => onChange({ provisional })}
          />
        </>
      )}
    </fieldset>
  );
}
