import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Address } from "../state/address.ts";
import { type Draft, EMPTY_DRAFT, NO_FACTS } from "../state/draft.ts";
import { withMissingFiles } from "../state/dropped-files.ts";
import { addressOf, type Opened, openedFrom } from "../state/opened.ts";
import { useAddress } from "../state/use-address.ts";
import { useAction } from "../state/use-job.ts";
import { useWindowEvent } from "../state/use-window-event.ts";
import { browserLanguage, LanguageContext } from "../state/words.ts";
import { Colophon } from "./colophon.tsx";
import { DropTarget } from "./input/drop-target.tsx";
import { InputPanel } from "./input/input-panel.tsx";
import { Masthead } from "./masthead.tsx";
import { Place } from "./place.tsx";

export function App(): VNode {
  const { address, visit, amend } = useAddress();
  const [draft, setDraft] = useState(EMPTY_DRAFT);
  const [isInputOpen, setInputOpen] = useState(false);
  const [opened, setOpened] = useState<Opened | undefined>(undefined);
  const language = address.language ?? browserLanguage();
  useLayoutEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  const reading = useAction("read", (items) => {
    const next = openedFrom(items);
    setOpened(next);
    go(addressOf(next, items.length === 1 ? 0 : undefined));
  });
  const go = (place: Partial<Address>): void => {
    reading.cancel();
    setInputOpen(false);
    visit(place);
    scrollTo(0, 0);
    document.querySelector("main")?.focus({ preventScroll: true });
  };
  const read = (changes: Partial<Draft>): void => {
    // Fields that are out of sight were filled in for other votes.
    const next = { ...draft, ...(!isInputOpen && NO_FACTS), ...changes };
    if (isInputOpen && reading.problem && changes.files) next.files = withMissingFiles(draft.files, changes.files);
    setDraft(next);
    setInputOpen(true);
    reading.start({ draft: next, language });
  };
  const closeInput = (): void => {
    reading.cancel();
    setInputOpen(false);
    document.getElementById("own-votes")?.focus();
  };
  useWindowEvent("popstate", () => setInputOpen(false));

  return (
    <LanguageContext.Provider value={language}>
      <Masthead
        isInputOpen={isInputOpen}
        onToggleInput={isInputOpen ? closeInput : () => setInputOpen(true)}
        onPick={(election) => go({ election })}
        onLanguage={(chosen) => amend({ language: chosen })}
      />
      <main tabIndex={-1}>
        {isInputOpen && (
          <InputPanel
            draft={draft}
            reading={reading}
            onChange={(changes) => setDraft({ ...draft, ...changes })}
            onRead={read}
            onClose={closeInput}
          />
        )}
        {/* The verdict on another election must not pass for the verdict on a file that failed. */}
        <div hidden={isInputOpen}>
          <Place address={address} opened={opened} onGo={go} onScenario={(scenario) => amend({ scenario })} />
        </div>
      </main>
      <Colophon />
      <DropTarget onRead={read} />
    </LanguageContext.Provider>
  );
}
