import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { unpack } from "../../answers/page/packing.ts";
import { isInput, isReading, type State } from "../state/model.ts";
import { useFiles } from "../state/use-files.ts";
import { DispatchContext, useDispatch, usePage, useSteadyField } from "../state/use-page.ts";
import { browserLanguage, LanguageContext, TERMS, useWords } from "../state/words.ts";
import { DropTarget, FileMessages } from "./input/opening-files.tsx";
import { nameOfPlace, Place } from "./place.tsx";
import { save } from "./result/downloads.tsx";
import { Search } from "./search.tsx";

export function App({ initial }: { initial: State }): VNode {
  const [state, dispatch] = usePage(initial);
  const files = useFiles(isReading(state) ? state.files : undefined, dispatch);
  const language = state.language ?? browserLanguage();
  useSteadyField();
  useLayoutEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  const place = nameOfPlace(state.view);
  const shown = useRef(place);
  useLayoutEffect(() => {
    if (shown.current === place) return;
    shown.current = place;
    scrollTo(0, 0);
    document.querySelector("main")?.focus({ preventScroll: true });
  }, [place]);

  return (
    <LanguageContext.Provider value={language}>
      <DispatchContext.Provider value={dispatch}>
        <Masthead isInputOpen={isInput(state.view)} isTyped={state.view.kind === "typed"} />
        <main tabIndex={-1}>
          <FileMessages state={state} progress={files.progress} />
          <Place state={state} onFiles={files.add} />
        </main>
        <Colophon />
        <DropTarget onFiles={files.add} />
      </DispatchContext.Provider>
    </LanguageContext.Provider>
  );
}

function Masthead({ isInputOpen, isTyped }: { isInputOpen: boolean; isTyped: boolean }): VNode {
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

/** The build puts them in the page, packed. */
function saveLicences(): void {
  const packed = document.getElementById("licences")?.innerHTML ?? "";
  save(new File([unpack(packed)], "kieswet-licences.txt", { type: "text/plain;charset=utf-8" }));
}

function Colophon(): VNode {
  const { say } = useWords();
  return (
    <footer class="colophon small">
      <p>
        {say({
          en: "This is an independent check. Only the central electoral committee establishes a result.",
          nl: "Dit is een onafhankelijke controle. Alleen het centraal stembureau stelt een uitslag vast.",
        })}
      </p>
      <p>
        {say({
          en: "The page calculates on your own device, works offline and sends nothing anywhere. Licence: EUPL 1.2.",
          nl: "De pagina rekent op uw eigen apparaat, werkt offline en verstuurt niets. Licentie: EUPL 1.2.",
        })}{" "}
        <button type="button" class="link" onClick={saveLicences}>
          {say({ en: "Download all licences", nl: "Alle licenties downloaden" })}
        </button>
      </p>
    </footer>
  );
}
