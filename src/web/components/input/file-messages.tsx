import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Phrase } from "../../../model/text/language.ts";
import { TERMS } from "../../phrases.ts";
import { groupsWith, isInput, isReading, itemOnShow, type State } from "../../state/model.ts";
import { useDispatch } from "../../state/use-page.ts";
import { useWords } from "../../state/words.ts";
import type { Progress } from "../../worker/protocol.ts";
import type { FileGroup } from "../../worker/views.ts";
import { Busy, Button } from "../parts.tsx";

const MOST_TOLD: number = 3;

const OTHER_RESULT: Phrase = {
  en: "That is no part of the result below.",
  nl: "Dat maakt geen deel uit van de uitslag hieronder.",
};

function problemsIn({ files, items }: FileGroup, refused: readonly string[]): Phrase[] {
  if (items.length > 0) return items.flatMap(({ kind, verdict }) => (kind === "failure" ? verdict.headline : []));
  const names = files.flatMap(({ key, name, incidental }) => (refused.includes(key) && !incidental ? name : []));
  return names.map((name) => ({ en: `${name} is not used.`, nl: `${name} is niet gebruikt.` }));
}

/** Above any page: that files are being read, and which of those just given gave no result. */
export function FileMessages({ state, progress }: { state: State; progress: Progress | undefined }): VNode | null {
  const { say, whole } = useWords();
  const dispatch = useDispatch();
  const box = useRef<HTMLDivElement>(null);
  const { awaited, refused, view } = state;
  useEffect(() => {
    if (refused.length > 0) box.current?.focus();
  }, [refused]);
  if (progress || isReading(state)) {
    const name = progress?.name ?? "";
    return (
      <div class="file-messages reading buttons">
        <Busy label={{ en: "Reading…", nl: "Bezig met lezen…" }} done={progress?.done} />
        <bdi class="small at-hand">{say(name.slice(name.lastIndexOf("/") + 1))}</bdi>
        {awaited.length > 0 && (
          <Button look="link" text="Stop" onClick={() => dispatch({ type: "remove", keys: awaited })} />
        )}
      </div>
    );
  }
  const problems = groupsWith(state, refused).flatMap((group) => problemsIn(group, refused));
  if (problems.length === 0 || isInput(view) || itemOnShow(state)?.kind === "failure") return null;
  const more = whole(problems.length - MOST_TOLD);
  return (
    <div class="file-messages problem" role="alert" tabIndex={-1} ref={box}>
      {problems.slice(0, MOST_TOLD).map((text, index) => (
        <p key={index}>{say(text)}</p>
      ))}
      {problems.length > MOST_TOLD && <p>{say({ en: `And ${more} more.`, nl: `En nog ${more}.` })}</p>}
      <div class="buttons">
        <b>{say(OTHER_RESULT)}</b>
        <Button look="link" text={TERMS.allFiles} onClick={() => dispatch({ type: "open", view: { kind: "files" } })} />
        <Button look="link" text={{ en: "Close", nl: "Sluit" }} onClick={() => dispatch({ type: "dismiss" })} />
      </div>
    </div>
  );
}
