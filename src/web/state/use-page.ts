import { type Context, createContext } from "preact";
import { useCallback, useContext, useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Action, advance } from "./actions.ts";
import { isNewStep, nameOfSet, readAddress, shortAddress, writeAddress } from "./address.ts";
import { START, type State } from "./model.ts";
import { findSession, findSet, forgetContents, keepSession, keepSet } from "./storage.ts";

export function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  useLayoutEffect(() => {
    addEventListener(type, listener);
    return () => removeEventListener(type, listener);
  }, [type, listener]);
}

export type Dispatch = (action: Action) => void;

export const DispatchContext: Context<Dispatch> = createContext<Dispatch>(() => {});

export function useDispatch(): Dispatch {
  return useContext(DispatchContext);
}

/** A step that the page made itself carries its whole address. Any other address came from outside. */
function isOwnStep(): boolean {
  return typeof history.state === "string";
}

function currentAddress(): ReturnType<typeof readAddress> {
  return readAddress(isOwnStep() ? history.state : location.hash);
}

/** The state after a reload, or in a new tab. */
export async function restoredState(): Promise<State> {
  const [address, session] = [currentAddress(), findSession()];
  const isReload = session !== undefined && isOwnStep();
  const set = isReload ? undefined : await findSet(address.opened);
  const state = advance({ ...START, ...session }, { type: "arrive", address, set });
  return isReload ? { ...state, awaited: session.awaited, refused: session.refused } : state;
}

function writeStep(state: State, isNew: boolean): void {
  const address = writeAddress(state);
  try {
    if (isNew || address !== history.state)
      history[isNew ? "pushState" : "replaceState"](address, "", shortAddress(address));
  } catch {
    // A browser refuses a burst of changes. The next one, at the latest on leaving the field, catches up.
  }
}

/** The state, kept in step with the address, the history and the storage. */
export function usePage(initial: State): [State, Dispatch] {
  const [state, setState] = useState(initial);
  const latest = useRef(initial);
  const dispatch = useCallback<Dispatch>((action) => {
    const [before, after] = [latest.current, advance(latest.current, action)];
    latest.current = after;
    setState(after);
    writeStep(after, action.type !== "arrive" && isNewStep(before, after));
    keepSession(after);
    if (action.type === "remove") forgetContents(action.keys);
    const hasOtherSet = after.files !== before.files || after.records !== before.records;
    if (hasOtherSet && after.files.length > 0) keepSet(nameOfSet(after), after);
  }, []);
  useEffect(() => keepSession(latest.current), []);
  useWindowEvent("popstate", async () => {
    const [address, { language }] = [currentAddress(), latest.current];
    if (isOwnStep()) dispatch({ type: "arrive", address: { ...address, language } });
    else
      dispatch({
        type: "arrive",
        address: { ...address, language: address.language ?? language },
        set: await findSet(address.opened),
      });
  });
  const pause = (): void => {
    if (latest.current.typing !== undefined || latest.current.view.kind === "form") dispatch({ type: "pause" });
  };
  useWindowEvent("focusout", pause);
  useWindowEvent("keydown", ({ key }) => key === "Enter" && pause());
  return [state, dispatch];
}

/** Keeps the field that has the focus where it is on the screen, while the results above it grow and shrink. */
export function useSteadyField(): void {
  useEffect(() => {
    let held: { field: Element; top: number } | undefined;
    const topOf = (field: Element): number => field.getBoundingClientRect().top;
    const hold = (): void => {
      const field = document.activeElement;
      held = field?.matches("section :is(input, select, form button)") ? { field, top: topOf(field) } : undefined;
    };
    const observer = new MutationObserver(() => {
      if (held?.field === document.activeElement) scrollBy(0, topOf(held.field) - held.top);
    });
    observer.observe(document.body, { childList: true, characterData: true, subtree: true });
    const events = ["focusin", "scroll", "resize"];
    for (const type of events) addEventListener(type, hold);
    addEventListener("input", hold, true);
    return () => {
      observer.disconnect();
      for (const type of events) removeEventListener(type, hold);
      removeEventListener("input", hold, true);
    };
  }, []);
}
