import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Phrase } from "../../text/language.ts";
import { useWords } from "../state/words.ts";
import type { OpenedItem, Verdict } from "../worker/views.ts";
import { TextField } from "./fields.tsx";
import { Button } from "./parts.tsx";
import { Title } from "./title.tsx";
import { Sign } from "./verdict.tsx";

/** In the order in which they are listed: what needs attention comes first. */
const GROUPS: readonly [Verdict["tone"], Phrase][] = [
  ["bad", { en: "Wrong or unreadable", nl: "Onjuist of onleesbaar" }],
  ["open", { en: "Not settled", nl: "Niet beslist" }],
  ["good", { en: "Confirmed", nl: "Bevestigd" }],
  ["plain", { en: "Counted", nl: "Berekend" }],
];

const AT_A_TIME: number = 50;

export function BatchPage({ items, onOpen }: { items: OpenedItem[]; onOpen(index: number): void }): VNode {
  const { say, whole } = useWords();
  const [filter, setFilter] = useState("");
  const [room, setRoom] = useState(AT_A_TIME);
  const numbered = items.map((item, index) => ({ ...item, index }));
  const groups = GROUPS.map(([tone, label]) => ({
    tone,
    label,
    members: numbered.filter(({ verdict }) => verdict.tone === tone),
  })).filter(({ members }) => members.length > 0);
  const wanted = filter.trim().toLowerCase();
  const listed = groups
    .flatMap(({ members }) => members)
    .filter(({ title }) => say(title).toLowerCase().includes(wanted));
  return (
    <article>
      <Title
        kicker={[{ en: "Your files", nl: "Uw bestanden" }]}
        title={{ en: `${whole(items.length)} elections`, nl: `${whole(items.length)} verkiezingen` }}
      />
      <dl class="key-figures tally">
        {groups.map(({ tone, label, members }) => (
          <div key={tone}>
            <dt>{say(label)}</dt>
            <dd>
              <Sign tone={tone} /> {whole(members.length)}
            </dd>
          </div>
        ))}
      </dl>
      <TextField label={{ en: "Filter by name", nl: "Filter op naam" }} value={filter} onChange={setFilter} />
      <ul class="batch">
        {listed.slice(0, room).map(({ index, kind, title, verdict }) => (
          <li key={index}>
            <Sign tone={verdict.tone} />
            {kind === "failure" ? (
              <b>{say(title)}</b>
            ) : (
              <Button look="link" text={title} onClick={() => onOpen(index)} />
            )}
            <span>{[verdict.headline, ...(verdict.warnings ?? [])].map(say).join(" ")}</span>
          </li>
        ))}
      </ul>
      {listed.length > room && (
        <Button text={{ en: "Show more", nl: "Toon meer" }} onClick={() => setRoom(room + 10 * AT_A_TIME)} />
      )}
    </article>
  );
}
