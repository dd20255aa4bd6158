import type { VNode } from "preact";
import { noteOf, sourceNamed } from "../../../report/source-notes.ts";
import { useWords } from "../../state/words.ts";
import type { Subject } from "../../worker/views.ts";

/** Where the votes came from, and what was assumed in reading them. */
export function Sources({ subject: { source, note, files = [], notices = [] } }: { subject: Subject }): VNode {
  const { say } = useWords();
  return (
    <div class="sources small">
      {source && (
        <p>
          {say({ en: "Source", nl: "Bron" })}: {say(sourceNamed(source))}
        </p>
      )}
      {note && <p>{say(noteOf(note))}</p>}
      {notices.map(({ level, text }) => level === "info" && <p key={text.en}>{say(text)}</p>)}
      {files.length > 0 && (
        <details>
          <summary>
            {say({ en: "The files used, with their SHA-256", nl: "De gebruikte bestanden, met hun SHA-256" })}
          </summary>
          {files.map(({ name, sha256 }) => (
            <p key={name}>
              <bdi>{say(name)}</bdi>
              <br />
              <code>{sha256}</code>
            </p>
          ))}
        </details>
      )}
    </div>
  );
}
