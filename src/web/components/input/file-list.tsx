import type { ComponentChildren, VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { NO_FACTS, type OpenFile } from "../../../answers/page/input.ts";
import type { FileGroup, Item } from "../../../answers/page/views.ts";
import { inLanguage, type Phrase } from "../../../answers/terms.ts";
import { groupsOf, provincesIn, type State, senateView } from "../../state/model.ts";
import { matching, whichPlace } from "../../state/search.ts";
import { useJob } from "../../state/use-job.ts";
import { useDispatch } from "../../state/use-page.ts";
import { TERMS, useWords } from "../../state/words.ts";
import { submitting, TextField } from "../fields.tsx";
import { Button, Entered, KeyFigures, Section } from "../parts.tsx";
import { Sign } from "../verdict.tsx";
import { FactFields } from "./votes-form.tsx";

type Kind = Item["tone"] | "failure";

/** In the order in which they are listed: what needs attention comes first. */
const KINDS: readonly [Kind, Phrase][] = [
  ["bad", { en: "Wrong", nl: "Onjuist" }],
  ["failure", { en: "Cannot be counted", nl: "Niet te berekenen" }],
  ["open", { en: "With reservations", nl: "Met voorbehoud" }],
  ["good", { en: "Confirmed", nl: "Bevestigd" }],
  ["plain", { en: "Counted", nl: "Berekend" }],
];

function kindOf({ kind, tone }: Item): Kind {
  return kind === "failure" ? kind : tone;
}

const AT_A_TIME: number = 50;

/** Fewer are taken in at a glance. */
const TALLY_FROM: number = 4;

function urgencyOf(item: Item | undefined): number {
  return item ? KINDS.findIndex(([kind]) => kind === kindOf(item)) : KINDS.length;
}

function wordsFor(item: Item): string {
  const place = item.kind === "election" ? whichPlace(item.subject) : "";
  return `${inLanguage(item.title, "en")} ${place ?? ""}`;
}

/** Each verdict follows what the reader recorded for its election, such as a lot. */
function useGroups(state: State): { groups: FileGroup[]; isBusy: boolean } {
  const [read, { records }] = [groupsOf(state), state];
  const amended = useMemo(() => {
    const items = read.flatMap((group) => group.items).filter(({ key }) => Object.hasOwn(records, key));
    const known = items.flatMap((item) =>
      item.kind === "election" ? { key: item.key, subject: item.subject, recorded: records[item.key] ?? {} } : [],
    );
    return known.length > 0 && { elections: known };
  }, [read, records]);
  const { result, isBusy } = useJob("verdicts", amended);
  const current = (item: Item): Item => ({ ...item, ...(amended && result?.get(item.key)) });
  return { groups: read.map(({ files, items }) => ({ files, items: items.map(current) })), isBusy };
}

function listed(groups: readonly FileGroup[], filter: string): (FileGroup & { total: number })[] {
  const matches = matching(filter);
  return groups
    .map(({ files, items }) => ({
      files,
      total: items.length,
      items: items.filter((item) => matches(wordsFor(item))).sort((a, b) => urgencyOf(a) - urgencyOf(b)),
    }))
    .filter(({ items }) => items.length > 0 || !filter.trim())
    .sort((a, b) => urgencyOf(a.items[0]) - urgencyOf(b.items[0]));
}

export function FileList({ state }: { state: State }): VNode | null {
  const { whole } = useWords();
  const dispatch = useDispatch();
  const [room, setRoom] = useState(AT_A_TIME);
  const { groups, isBusy } = useGroups(state);
  if (groups.length === 0) return null;
  const items = groups.flatMap((group) => group.items);
  const isLong = items.length >= TALLY_FROM;
  const shown = listed(groups, isLong ? state.filter : "");
  const tally = KINDS.flatMap(([kind, label]): [Phrase, ComponentChildren][] => {
    const count = items.filter((item) => kindOf(item) === kind).length;
    const sign = <Sign tone={kind === "failure" ? "bad" : kind} />;
    return count > 0 ? [[label, [sign, ` ${whole(count)}`]]] : [];
  });
  const keys = state.files.map(({ key }) => key);
  return (
    <Section name="files" title={TERMS.allFiles}>
      {isLong && <KeyFigures figures={tally} look="tally" />}
      {isLong && (
        <TextField
          label={{ en: "Filter by name", nl: "Filter op naam" }}
          value={state.filter}
          onChange={(filter) => dispatch({ type: "filter", filter })}
        />
      )}
      <ul class="groups" aria-busy={isBusy}>
        {shown.slice(0, room).map(({ files, items, total }) => (
          <Group key={files[0]?.key} files={files} items={items.slice(0, room)} total={total} />
        ))}
      </ul>
      <div class="buttons">
        {(shown.length > room || shown.some((group) => group.items.length > room)) && (
          <Button text={{ en: "Show more", nl: "Toon meer" }} onClick={() => setRoom(room + 10 * AT_A_TIME)} />
        )}
        {provincesIn(state).length > 1 && (
          <Button text={TERMS.senate} onClick={() => dispatch({ type: "open", view: senateView() })} />
        )}
        <Button
          text={{ en: "Remove all files", nl: "Verwijder alle bestanden" }}
          onClick={() => dispatch({ type: "remove", keys })}
        />
      </div>
    </Section>
  );
}

/** More files than this are folded. */
const MOST_FILES: number = 8;

const NOT_USED: Phrase = {
  en: "Not used: documents, copies, and files that say nothing about seats.",
  nl: "Niet gebruikt: documenten, kopieën, en bestanden die niets over zetels zeggen.",
};

/** Files that belong together. `total` counts its elections, also those that are filtered out. */
function Group({ files, items, total }: FileGroup & { total: number }): VNode {
  const { say } = useWords();
  const elections = items.map((item) => <Line key={item.key} item={item} isAlone={total === 1} />);
  const hasFacts = files.some(({ facts }) => facts);
  const needsFacts = items.some((item) => item.kind === "failure" && item.needsFacts);
  return (
    <li>
      {total === 0 && <p>{say(NOT_USED)}</p>}
      {total === 1 && elections}
      <Files files={files} />
      {(hasFacts || needsFacts || items.some(({ kind }) => kind === "election")) && (
        <GivenFacts files={files} isOpen={hasFacts || (needsFacts && total === 1)} />
      )}
      {total > 1 && elections}
    </li>
  );
}

function Line({ item, isAlone }: { item: Item; isAlone: boolean }): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const { kind, key, title, tone, headline } = item;
  const place = item.kind === "election" ? whichPlace(item.subject) : undefined;
  const name = place ? `${say(title)}, ${place}` : title;
  return (
    <div class="item">
      <Sign tone={tone} />
      {kind === "failure" ? (
        <b>{say(name)}</b>
      ) : (
        <Button look="link" text={name} onClick={() => dispatch({ type: "open", view: { kind: "item", key } })} />
      )}
      <span role={kind === "failure" && isAlone ? "alert" : undefined}>{say(headline)}</span>
    </div>
  );
}

function Files({ files }: { files: OpenFile[] }): VNode {
  const { say, whole } = useWords();
  const dispatch = useDispatch();
  const remove = (index: number): void => dispatch({ type: "remove", keys: [files[index]?.key ?? ""] });
  const list = <Entered texts={files.map(({ name }) => name)} onRemove={remove} />;
  if (files.length <= MOST_FILES) return list;
  return (
    <details>
      <summary>{`${whole(files.length)} ${say({ en: "files", nl: "bestanden" })}`}</summary>
      {list}
    </details>
  );
}

function GivenFacts({ files, isOpen }: { files: OpenFile[]; isOpen: boolean }): VNode {
  const { say } = useWords();
  const dispatch = useDispatch();
  const [facts, setFacts] = useState(files.find((file) => file.facts)?.facts ?? NO_FACTS);
  const [isUnfolded, setUnfolded] = useState(false);
  return (
    <details open={isOpen} onToggle={(event) => setUnfolded(event.currentTarget.open)}>
      <summary>{say({ en: "Seats, body and date", nl: "Zetels, orgaan en datum" })}</summary>
      {(isOpen || isUnfolded) && (
        <form
          class="story"
          onSubmit={submitting(() => dispatch({ type: "facts", keys: files.map(({ key }) => key), facts }))}
        >
          <FactFields facts={facts} hasRegions onChange={(changes) => setFacts({ ...facts, ...changes })} />
          <button type="submit">{say({ en: "Read again", nl: "Lees opnieuw" })}</button>
        </form>
      )}
    </details>
  );
}
