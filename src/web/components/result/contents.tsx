import type { VNode } from "preact";
import type { Phrase } from "../../../model/text/language.ts";
import { useWords } from "../../state/words.ts";
import { Button } from "../parts.tsx";

function jumpTo(name: string): void {
  document.getElementById(name)?.scrollIntoView();
  document.getElementById(`${name}-title`)?.focus({ preventScroll: true });
}

/** Buttons rather than links, since the "#" of the address holds the scenario. */
export function Contents({ sections }: { sections: { name: string; title: Phrase }[] }): VNode {
  const { say } = useWords();
  return (
    <nav class="contents" aria-label={say({ en: "On this page", nl: "Op deze pagina" })}>
      {sections.map(({ name, title }) => (
        <Button key={name} look="link" text={title} onClick={() => jumpTo(name)} />
      ))}
    </nav>
  );
}
