import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { EMPTY_LIST, type Facts, type Form, isFilled, type TypedList } from "../../../answers/page/input.ts";
import { FIELDS } from "../../../answers/page/problem.ts";
import type { Phrase } from "../../../answers/terms.ts";
import { BODY_NAMES } from "../../../answers/terms.ts";
import type { FormWork } from "../../state/use-form.ts";
import { useDispatch } from "../../state/use-page.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { ChoiceField, submitting, TextField, TickField } from "../fields.tsx";
import { Busy, Button, Headings, Problem, Title } from "../parts.tsx";
import { AS_READ, ReadTable, WaysOut } from "./read-table.tsx";

type Way = Form["way"] | "files";

const WAYS: readonly [Way, Phrase][] = [
  ["files", { en: "Open files", nl: "Bestanden openen" }],
  ["paste", { en: "Paste a table", nl: "Tabel plakken" }],
  ["type", { en: "Type votes", nl: "Stemmen typen" }],
];

export function InputPage({ way: chosen, children }: { way: Way; children: ComponentChildren }): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const choose = (way: Way): void =>
    dispatch(way === "files" ? { type: "open", view: { kind: "files" } } : { type: "edit", changes: { way } });
  return (
    <article class="input-page">
      <Title kicker={[]} title={TERMS.ownVotes} />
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
  const { say } = useWords();
  const dispatch = useDispatch();
  const outcome = useRef<HTMLDivElement>(null);
  // On a phone the message lies below the edge of the screen.
  useEffect(() => {
    if (problem) outcome.current?.scrollIntoView({ block: "nearest" });
  }, [problem]);
  const edit = (changes: Partial<Form>): void => dispatch({ type: "edit", changes });
  const count = (changes: Partial<Form>): void => dispatch({ type: "count", changes });
  const table = form.way === "paste" && reading?.table;
  return (
    <form
      class="votes-form beside"
      aria-labelledby="own-votes"
      onSubmit={submitting(() => dispatch({ type: "count" }))}
    >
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
          <button type="submit" class="primary">
            {say({ en: "Calculate the seats", nl: "Bereken de zetels" })}
          </button>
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
  const { say } = useWords();
  const change = (index: number, list: TypedList): void => {
    const next = lists.with(index, list);
    onChange(index === lists.length - 1 && isFilled(list) ? [...next, EMPTY_LIST] : next);
  };
  const cell = (index: number, part: keyof TypedList, label: Phrase): VNode => (
    <td>
      <input
        type="text"
        autocomplete="off"
        inputMode={part === "name" ? "text" : inShares ? "decimal" : "numeric"}
        aria-label={say(label)}
        value={lists[index]?.[part]}
        onInput={(event) => change(index, { ...EMPTY_LIST, ...lists[index], [part]: event.currentTarget.value })}
      />
    </td>
  );
  return (
    <table class="typed" aria-label={say(TERMS.votes)}>
      <Headings columns={[TERMS.list, { en: "Name", nl: "Naam" }, { en: "Votes, or %", nl: "Stemmen, of %" }]} />
      <tbody>
        {lists.map((_, index) => (
          <tr key={index}>
            <th scope="row">{index + 1}</th>
            {cell(index, "name", { en: `Name of list ${index + 1}`, nl: `Naam van lijst ${index + 1}` })}
            {cell(index, "votes", { en: `Votes for list ${index + 1}`, nl: `Stemmen op lijst ${index + 1}` })}
          </tr>
        ))}
      </tbody>
    </table>
  );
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
  const { say } = useWords();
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
