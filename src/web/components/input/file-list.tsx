import { Fragment, type VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Facts, FIELDS, NO_FACTS, type OpenFile } from "../../../answers/page/input.ts";
import type { FileGroup, Item } from "../../../answers/page/views.ts";
import { inLanguage, type Phrase } from "../../../answers/terms.ts";
import { groupsOf, provincesIn, type State, senateView } from "../../state/model.ts";
import { matching, whichPlace } from "../../state/search.ts";
import { dispatch } from "../../state/store.ts";
import { useJob } from "../../state/use-job.ts";
import { FILES, say, TO_SENATE, whole } from "../../state/words.ts";
import { submitting, TextField } from "../fields.tsx";
import { Button, Entered, type KeyFigure, KeyFigures, Section } from "../parts.tsx";
import { Sign } from "../verdict.tsx";
import { WaysOut } from "./read-table.tsx";
import { VersionsOf } from "./versions.tsx";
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

/** What the files of the last drop gave comes first. */
function listed(groups: readonly FileGroup[], filter: string, last: readonly string[]): GroupProps[] {
  const dropped = new Set(last);
  const isNew = ({ from }: Item): number => Number(from?.some((key) => dropped.has(key)) ?? false);
  const matches = matching(filter);
  return groups
    .map(({ files, items }) => ({
      files,
      total: items.length,
      isNew: files.some(({ key }) => dropped.has(key)),
      items: items
        .filter((item) => matches(wordsFor(item)))
        .sort((a, b) => isNew(b) - isNew(a) || urgencyOf(a) - urgencyOf(b)),
    }))
    .filter(({ items }) => items.length > 0 || !filter.trim())
    .sort((a, b) => Number(b.isNew) - Number(a.isNew) || urgencyOf(a.items[0]) - urgencyOf(b.items[0]));
}

export function FileList({ state }: { state: State }): VNode | null {
  const [room, setRoom] = useState(AT_A_TIME);
  const { groups, isBusy } = useGroups(state);
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    if (state.refused.length > 0) list.current?.querySelector("li > *")?.scrollIntoView({ block: "nearest" });
  }, [state.refused]);
  if (groups.length === 0) return null;
  const items = groups.flatMap((group) => group.items);
  const isLong = items.length >= TALLY_FROM;
  const shown = listed(groups, isLong ? state.filter : "", state.refused);
  const tally = KINDS.flatMap(([kind, label]): KeyFigure[] => {
    const count = items.filter((item) => kindOf(item) === kind).length;
    const sign = <Sign tone={kind === "failure" ? "bad" : kind} />;
    return count > 0 ? [[label, [sign, ` ${whole(count)}`]]] : [];
  });
  const keys = state.files.map(({ key }) => key);
  return (
    <Section {...FILES}>
      {isLong && <KeyFigures figures={tally} look="tally" />}
      {isLong && (
        <TextField
          label={{ en: "Filter by name", nl: "Filter op naam" }}
          value={state.filter}
          onChange={(filter) => dispatch({ type: "set", changes: { filter } })}
        />
      )}
      <ul class="groups" aria-busy={isBusy} ref={list}>
        {shown.slice(0, room).map((group) => (
          <Group key={group.files[0]?.key} {...group} items={group.items.slice(0, room)} />
        ))}
      </ul>
      <div class="buttons">
        {(shown.length > room || shown.some((group) => group.items.length > room)) && (
          <Button text={{ en: "Show more", nl: "Toon meer" }} onClick={() => setRoom(room + 10 * AT_A_TIME)} />
        )}
        {provincesIn(state).length > 1 && (
          <Button text={TO_SENATE} onClick={() => dispatch({ type: "open", view: senateView() })} />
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
  en: "Not used: documents, and files that say nothing about seats.",
  nl: "Niet gebruikt: documenten, en bestanden die niets over zetels zeggen.",
};

interface GroupProps extends FileGroup {
  /** Its elections, also those that are filtered out. */
  total: number;
  isNew: boolean;
}

function needsFacts(item: Item): boolean {
  return item.kind === "counts" ? !!item.subject.seatsUnknown : item.kind === "failure" && !!item.needsFacts;
}

/** Files that belong together. A number of seats is filled in for one election, never for all. */
function Group({ files, items, total }: GroupProps): VNode {
  const elections = items.map((item) => (
    <Fragment key={item.key}>
      <Line item={item} isAlone={total === 1} />
      <VersionsOf item={item} />
      {total > 1 && (item.seats || needsFacts(item)) && <GivenSeats files={files} item={item} />}
    </Fragment>
  ));
  const only = total === 1 ? items[0] : undefined;
  const about = { files, item: only };
  const ways = only?.kind === "failure" ? only.ways : [];
  const isOpen = files.some(({ facts }) => facts) || !!(only && (only.seats || needsFacts(only)));
  return (
    <li>
      {total === 0 && <p>{say(NOT_USED)}</p>}
      {total === 1 && elections}
      <WaysOut ways={ways} facts={factsOf(about)} onChange={(changes) => readAgain(about, changes)} />
      <Files files={files} />
      {(isOpen || items.some((item) => "subject" in item || needsFacts(item))) && (
        <GivenFacts key={only?.counts?.[0]} {...about} isOpen={isOpen} />
      )}
      {total > 1 && elections}
    </li>
  );
}

function Line({ item, isAlone }: { item: Item; isAlone: boolean }): VNode {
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

const READ_AGAIN: Phrase = { en: "Read again", nl: "Lees opnieuw" };

interface FactsProps {
  files: OpenFile[];
  /** The election that a number of seats is for. */
  item: Item | undefined;
}

function factsOf({ files, item }: FactsProps): Facts {
  return { ...NO_FACTS, ...files.find((file) => file.facts)?.facts, seats: item?.seats ?? "" };
}

function readAgain(about: FactsProps, changes: Partial<Facts>): void {
  const keys = about.files.map(({ key }) => key);
  dispatch({ type: "facts", keys, facts: { ...factsOf(about), ...changes }, counts: about.item?.counts });
}

function GivenFacts({ isOpen, ...about }: FactsProps & { isOpen: boolean }): VNode {
  const [changed, setChanged] = useState<Partial<Facts>>({});
  const facts = { ...factsOf(about), ...changed };
  const change = (changes: Partial<Facts>): void => setChanged({ ...changed, ...changes });
  const [isUnfolded, setUnfolded] = useState(false);
  const title = about.item
    ? { en: "Seats, body and date", nl: "Zetels, orgaan en datum" }
    : { en: "Body and date", nl: "Orgaan en datum" };
  return (
    <details open={isOpen} onToggle={(event) => setUnfolded(event.currentTarget.open)}>
      <summary>{say(title)}</summary>
      {(isOpen || isUnfolded) && (
        <form class="story" onSubmit={submitting(() => readAgain(about, changed))}>
          <FactFields facts={facts} hasRegions lacksSeats={!about.item} onChange={change} />
          <Button type="submit" text={READ_AGAIN} />
        </form>
      )}
    </details>
  );
}

function GivenSeats(about: FactsProps): VNode {
  const [changed, setChanged] = useState<Partial<Facts>>({});
  const { seats } = { ...factsOf(about), ...changed };
  return (
    <form class="buttons seats-given" onSubmit={submitting(() => readAgain(about, changed))}>
      <TextField label={FIELDS.seats} value={seats} isFigure onChange={(seats) => setChanged({ seats })} />
      <Button type="submit" text={READ_AGAIN} />
    </form>
  );
}
