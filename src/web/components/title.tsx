import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Phrase } from "../../model/text/language.ts";
import { useWords } from "../state/words.ts";

/** The heading of the page, which is also the name of its tab. */
export function Title({ kicker, title }: { kicker: (Phrase | string | undefined)[]; title: Phrase | string }): VNode {
  const { say } = useWords();
  const text = say(title);
  useEffect(() => {
    document.title = `${text} · kieswet`;
  }, [text]);
  return (
    <hgroup>
      <p class="kicker">
        {kicker.flatMap((part) => (part ? say(part).replace(/(?<=\d) /g, "\u00a0") : [])).join("\u00a0· ")}
      </p>
      <h1 tabIndex={-1}>
        <bdi>{text}</bdi>
      </h1>
    </hgroup>
  );
}
