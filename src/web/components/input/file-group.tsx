import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Phrase } from "../../../model/text/language.ts";
import type { OpenFile } from "../../state/files.ts";
import { NO_FACTS } from "../../state/form.ts";
import { whichPlace } from "../../state/search.ts";
import { useDispatch } from "../../state/use-page.ts";
import { useWords } from "../../state/words.ts";
import type { FileGroup, Item } from "../../worker/views.ts";
import { Button, Entered } from "../parts.tsx";
import { Sign } from "../verdict.tsx";
import { FactFields } from "./fact-fields.tsx";

/** More files than this are folded. */
const MOST_FILES: number = 8;

const NOT_USED: Phrase = {
  en: "Not used: documents, copies, and files that say nothing about seats.",
  nl: "Niet gebruikt: documenten, kopieën, en bestanden die niets over zetels zeggen.",
};

/** Files that belong together. `total` counts its elections, also those that are filtered out. */
export function Group({ files, items, total }: FileGroup & { total: number }): VNode {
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
  const { kind, key, title, verdict } = item;
  const place = item.kind === "election" ? whichPlace(item.subject) : undefined;
  const name = place ? `${say(title)}, ${place}` : title;
  return (
    <div class="item">
      <Sign tone={verdict.tone} />
      {kind === "failure" ? (
        <b>{say(name)}</b>
      ) : (
        <Button look="link" text={name} onClick={() => dispatch({ type: "open", view: { kind: "item", key } })} />
      )}
      <span role={kind === "failure" && isAlone ? "alert" : undefined}>
        {[verdict.headline, ...(verdict.warnings ?? [])].map(say).join(" ")}
      </span>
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
  const submit = (event: Event): void => {
    event.preventDefault();
    dispatch({ type: "facts", keys: files.map(({ key }) => key), facts });
  };
  return (
    <details open={isOpen} onToggle={(event) => setUnfolded(event.currentTarget.open)}>
      <summary>{say({ en: "Seats, body and date", nl: "Zetels, orgaan en datum" })}</summary>
      {(isOpen || isUnfolded) && (
        <form class="story" onSubmit={submit}>
          <FactFields facts={facts} hasRegions onChange={(changes) => setFacts({ ...facts, ...changes })} />
          <button type="submit">{say({ en: "Read again", nl: "Lees opnieuw" })}</button>
        </form>
      )}
    </details>
  );
}
