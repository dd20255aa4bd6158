/* Joining and splitting lists for the Eerste Kamer. The plan keeps each as one line, spelled as the command's flag. */
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { linesOf, type SenatePlan } from "../../answers/page/input.ts";
import { FIELDS } from "../../answers/page/problem.ts";
import type { Divisible, SenateChoices } from "../../answers/page/senate-choices.ts";
import { type Phrase, readMerge, readSplit, type Split, writeMerge, writeSplit } from "../../answers/terms.ts";
import { useWords } from "../state/words.ts";
import { ChoiceField, submitting, TextField, TickField } from "./fields.tsx";
import { Button, Entered, Problem } from "./parts.tsx";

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

export function Regrouping({ plan, choices, problem, onChange }: Props): VNode {
  const { say } = useWords();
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
            <Divide choices={choices} onAdd={(line) => onChange({ split: [...splits, line].join("\n") })} />
          </details>
        </>
      )}
      <Problem text={problem} />
      <Entered
        texts={[...splits.map(describeSplit), ...merges.map(describeMerge)].map((text) => say(text))}
        onRemove={remove}
      />
    </div>
  );
}

function Join({ parties, onAdd }: { parties: string[]; onAdd(line: string): void }): VNode {
  const { say } = useWords();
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
      <button type="submit" aria-disabled={isTooFew}>
        {say({ en: "Join them", nl: "Voeg samen" })}
      </button>
    </form>
  );
}

type Parts = Split["parts"];

/** The parties in the list's name, with no members yet: how they divide is for the reader to say. */
function likelyParts(chosen: Divisible | undefined): Parts {
  const [first = "", second = "", ...others] = chosen?.likely ?? [];
  return [first, second, ...others].map((name) => ({ name, members: 0 }));
}

function Divide({
  choices: { lists, parts: parties },
  onAdd,
}: {
  choices: SenateChoices;
  onAdd(line: string): void;
}): VNode {
  const { say } = useWords();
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
        <button type="submit" aria-disabled={!isWhole}>
          {say({ en: "Split the list", nl: "Splits de lijst" })}
        </button>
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
