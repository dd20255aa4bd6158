import type { VNode } from "preact";
import type { Language } from "../../text/language.ts";
import { TERMS } from "../phrases.ts";
import { useWords } from "../state/words.ts";
import { Search } from "./search.tsx";

interface Props {
  isInputOpen: boolean;
  onToggleInput(): void;
  onPick(id: string): void;
  onLanguage(language: Language): void;
}

export function Masthead({ isInputOpen, onToggleInput, onPick, onLanguage }: Props): VNode {
  const { say, language } = useWords();
  const other = language === "nl" ? "en" : "nl";
  return (
    <header class="masthead">
      <p class="wordmark">
        kieswet{" "}
        <span>{say({ en: "From votes to seats, step by step", nl: "Van stemmen naar zetels, stap voor stap" })}</span>
      </p>
      <Search onPick={onPick} />
      <button type="button" id="own-votes" class="primary" aria-expanded={isInputOpen} onClick={onToggleInput}>
        {say(TERMS.ownVotes)}
      </button>
      <button type="button" class="link" lang={other} onClick={() => onLanguage(other)}>
        {say({ en: "Nederlands", nl: "English" })}
      </button>
    </header>
  );
}
