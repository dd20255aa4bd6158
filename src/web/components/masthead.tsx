import type { VNode } from "preact";
import { TERMS } from "../phrases.ts";
import { useDispatch } from "../state/use-page.ts";
import { useWords } from "../state/words.ts";
import { Search } from "./search.tsx";

export function Masthead({ isInputOpen, isTyped }: { isInputOpen: boolean; isTyped: boolean }): VNode {
  const { say, language } = useWords();
  const dispatch = useDispatch();
  const toggle = (): void =>
    dispatch(isInputOpen ? { type: "close" } : { type: "open", view: { kind: isTyped ? "form" : "files" } });
  const other = language === "nl" ? "en" : "nl";
  return (
    <header class="masthead">
      <p class="wordmark">
        kieswet{" "}
        <span>{say({ en: "From votes to seats, step by step", nl: "Van stemmen naar zetels, stap voor stap" })}</span>
      </p>
      <Search onPick={(id) => dispatch({ type: "open", view: { kind: "bundled", id } })} />
      <button type="button" id="own-votes" class="primary" aria-expanded={isInputOpen} onClick={toggle}>
        {say(TERMS.ownVotes)}
      </button>
      <button type="button" class="link" lang={other} onClick={() => dispatch({ type: "language", language: other })}>
        {say({ en: "Nederlands", nl: "English" })}
      </button>
    </header>
  );
}
