/* The Eerste Kamer that follows from the provinces, with the lists joined and split as the reader wants. */
import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { FIELDS, linesOf, type SenatePlan } from "../../answers/page/input.ts";
import type { Divisible, SenateChoices } from "../../answers/page/sections.ts";
import {
  ownValue,
  type Phrase,
  readMerge,
  readSplit,
  type Split,
  writeMerge,
  writeSplit,
} from "../../answers/terms.ts";
import { bundledProvinces } from "../state/bundled.ts";
import { isReading, provincesIn, type SenateView, type State } from "../state/model.ts";
import { dispatch } from "../state/store.ts";
import { useJob, useTrial } from "../state/use-job.ts";
import { language, PROVINCES, say } from "../state/words.ts";
import { ChoiceField, submitting, TextField, TickField } from "./fields.tsx";
import { Blocks, Busy, Button, Entered, Problem, Section, Title } from "./parts.tsx";
import { ElectionPage } from "./result/election-page.tsx";

export function SenatePage({ state, view }: { state: State; view: SenateView }): VNode {
  const { reading, records } = state;
  const isWaiting = !view.year && isReading(state);
  const results = useMemo(
    () =>
      view.year
        ? bundledProvinces(view.year).map((subject) => ({ subject, recorded: {} }))
        : provincesIn(state).map(({ key, subject }) => ({ subject, recorded: ownValue(records, key) ?? {} })),
    [view.year, reading, records],
  );
  const { result, problem, isBusy } = useJob("senate", !isWaiting && { provinces: results, plan: view, language });
  const found = problem ? undefined : result;
  const trial = useTrial("senate", view);
  const regroup = (changes: Partial<SenatePlan>): void => {
    const plan = { ...view, ...changes };
    const open = (): void => dispatch({ type: "open", view: plan });
    // A plan that fails already, as one in an address can, may take several removals to mend.
    if (problem) open();
    else trial.start({ provinces: results, plan, language }, open);
  };
  const provinces = (
    <Section {...PROVINCES}>
      {!view.year && <Figures view={view} />}
      <Regrouping plan={view} choices={found?.choices} problem={trial.problem} onChange={regroup} />
      {found && <Blocks blocks={found.blocks} />}
    </Section>
  );
  if (found) {
    const origin = { en: "Calculated from the provinces", nl: "Berekend uit de provincies" };
    return (
      <div aria-busy={isBusy || trial.isBusy}>
        <ElectionPage subject={found.subject} place={state} isShareable={!!view.year} {...{ origin, provinces }} />
      </div>
    );
  }
  return (
    <article aria-busy={isBusy || isWaiting}>
      <Title kicker={[]} title="Eerste Kamer" />
      {problem ? <Problem text={problem} /> : <Busy />}
      {problem && provinces}
    </article>
  );
}

/** What the bundled years need not be told. */
function Figures({ view }: { view: SenateView }): VNode {
  const [plan, setPlan] = useState(view);
  useEffect(() => setPlan(view), [view]);
  return (
    <form class="entry" onSubmit={submitting(() => dispatch({ type: "open", view: plan }))}>
      <TextField
        label={FIELDS.voteValues}
        hint={{
          en: "One province on each line, as in Groningen;139",
          nl: "Eén provincie per regel, zoals Groningen;139",
        }}
        rows={2}
        value={plan.values ?? ""}
        onChange={(values) => setPlan({ ...plan, values })}
      />
      <div class="buttons">
        <TickField
          label={FIELDS.provisional}
          value={plan.provisional}
          onChange={(provisional) => setPlan({ ...plan, provisional })}
        />
        <Button type="submit" text={{ en: "Calculate again", nl: "Bereken opnieuw" }} />
      </div>
    </form>
  );
}

function describeMerge(line: string): Phrase | string {
  const merge = readMerge(line);
  if (!merge) return line;
  const [names, { name }] = [merge.names.join(" + "), merge];
  return { en: `Joined: ${names}${name ? ` as ${name}` : ""}`, nl: `Samen: ${names}${name ? ` als ${name}` : ""}` };
}

function describeSplit(line: string): Phrase | string {
  const split = readSplit(line);
  if (!split) return line;
  const parts = split.parts.map(({ name, members }) => `${name} ${members}`).join(", ");
  const text = `${split.list}${split.where ? ` in ${split.where}` : ""} (${parts})`;
  return { en: `Split: ${text}`, nl: `Gesplitst: ${text}` };
}

interface Props {
  plan: SenatePlan;
  /** Absent while the provinces give no result. */
  choices: SenateChoices | undefined;
  /** Why the last change was refused. */
  problem: Phrase | undefined;
  onChange(changes: Partial<SenatePlan>): void;
}

/** The plan keeps each join and each split as one line, spelled as the command's flag. */
function Regrouping({ plan, choices, problem, onChange }: Props): VNode {
  const [splits, merges] = [linesOf(plan.split), linesOf(plan.merge)];
  const remove = (at: number): void =>
    onChange(
      at < splits.length
        ? { split: splits.toSpliced(at, 1).join("\n") }
        : { merge: merges.toSpliced(at - splits.length, 1).join("\n") },
    );
  return (
    <div class="regrouping">
      {choices && (
        <>
          <details>
            <summary>{say(FIELDS.merge)}</summary>
            <Join parties={choices.parties} onAdd={(line) => onChange({ merge: [...merges, line].join("\n") })} />
          </details>
          <details>
            <summary>{say(FIELDS.split)}</summary>
            <Divide {...choices} onAdd={(line) => onChange({ split: [...splits, line].join("\n") })} />
          </details>
        </>
      )}
      <Problem text={problem} />
      <Entered texts={[...splits.map(describeSplit), ...merges.map(describeMerge)].map(say)} onRemove={remove} />
    </div>
  );
}

function Join({ parties, onAdd }: { parties: string[]; onAdd(line: string): void }): VNode {
  const [names, setNames] = useState<string[]>([]);
  const [name, setName] = useState("");
  useEffect(() => {
    setNames([]);
    setName("");
  }, [parties.join()]);
  const isTooFew = names.length < 2;
  return (
    <form class="entry" onSubmit={submitting(() => isTooFew || onAdd(writeMerge({ names, name: name.trim() })))}>
      <fieldset class="ticks">
        <legend class="small">{say({ en: "Tick two or more.", nl: "Vink er twee of meer aan." })}</legend>
        {parties.map((party) => (
          <TickField
            key={party}
            label={{ en: party, nl: party }}
            value={names.includes(party)}
            onChange={(isOn) => setNames(isOn ? [...names, party] : names.filter((other) => other !== party))}
          />
        ))}
      </fieldset>
      <TextField
        label={{ en: "Name of their list", nl: "Naam van hun lijst" }}
        value={name}
        placeholder={names.join(" + ") || say({ en: "optional", nl: "mag leeg" })}
        onChange={setName}
      />
      <Button type="submit" text={{ en: "Join them", nl: "Voeg samen" }} isOff={isTooFew} />
    </form>
  );
}

type Parts = Split["parts"];

/** The parties in the list's name, with no members yet: how they divide is for the reader to say. */
function likelyParts(chosen: Divisible | undefined): Parts {
  const [first = "", second = "", ...others] = chosen?.likely ?? [];
  return [first, second, ...others].map((name) => ({ name, members: 0 }));
}

function Divide({ lists, parts: parties, onAdd }: SenateChoices & { onAdd(line: string): void }): VNode {
  const [at, setAt] = useState(0);
  const chosen = lists[at];
  const [parts, setParts] = useState(() => likelyParts(chosen));
  const choose = (index: number): void => {
    setAt(index);
    setParts(likelyParts(lists[index]));
  };
  useEffect(() => choose(0), [JSON.stringify(lists)]);
  const total = chosen?.members ?? 0;
  const given = parts.filter(({ name }) => name);
  const divided = given.reduce((sum, { members }) => sum + members, 0);
  const isWhole = chosen !== undefined && divided === total;
  const setPart = (index: number, changes: Partial<Parts[number]>): void =>
    setParts(parts.map((part, other) => (other === index ? { ...part, ...changes } : part)));
  return (
    <form class="entry" onSubmit={submitting(() => isWhole && onAdd(writeSplit({ ...chosen, parts: given })))}>
      <ChoiceField
        label={{ en: "List to split", nl: "Te splitsen lijst" }}
        value={String(at)}
        choices={lists.map(({ where, list, members }, index) => [String(index), `${where}: ${list} (${members})`])}
        onChange={(index) => choose(Number(index))}
      />
      {parts.map(({ name, members }, index) => (
        <div key={index} class="share">
          <ChoiceField
            label={{ en: `Party ${index + 1}`, nl: `Partij ${index + 1}` }}
            value={name}
            choices={["", ...parties].map((party) => [party, party || "–"])}
            onChange={(party) => setPart(index, { name: party })}
          />
          <ChoiceField
            label={{ en: `Members for ${index + 1}`, nl: `Leden voor ${index + 1}` }}
            value={String(members)}
            choices={Array.from({ length: total + 1 }, (_, count) => [String(count), String(count)])}
            onChange={(count) => setPart(index, { members: Number(count) })}
          />
        </div>
      ))}
      <div class="buttons">
        <Button type="submit" text={{ en: "Split the list", nl: "Splits de lijst" }} isOff={!isWhole} />
        <Button
          look="link"
          text={{ en: "Another party", nl: "Nog een partij" }}
          onClick={() => setParts([...parts, { name: "", members: 0 }])}
        />
        <span class="small" role="status">
          {say({ en: `Members divided: ${divided} of ${total}`, nl: `Leden verdeeld: ${divided} van ${total}` })}
        </span>
      </div>
    </form>
  );
}
