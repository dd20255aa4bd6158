import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isInput, type State } from "../state/model.ts";
import { useFiles } from "../state/use-files.ts";
import { DispatchContext, usePage } from "../state/use-page.ts";
import { useSteadyField } from "../state/use-steady-field.ts";
import { browserLanguage, LanguageContext } from "../state/words.ts";
import { Colophon } from "./colophon.tsx";
import { DropTarget } from "./input/drop-target.tsx";
import { FileMessages } from "./input/file-messages.tsx";
import { Masthead } from "./masthead.tsx";
import { nameOfPlace, Place } from "./place.tsx";

export function App({ initial }: { initial: State }): VNode {
  const [state, dispatch] = usePage(initial);
  const files = useFiles(state.files, dispatch);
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
