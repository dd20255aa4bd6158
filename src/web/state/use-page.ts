import { type Context, createContext } from "preact";
import { useCallback, useContext, useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Action, advance } from "./actions.ts";
import { type Address, isNewStep, nameOfSet, readAddress, shortAddress, writeAddress } from "./address.ts";
import { type FileSet, placeAt, START, type State } from "./model.ts";
import { findSession, forgetContents, keepSession, openChosen } from "./storage.ts";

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

function currentAddress(): Address {
  return readAddress(isOwnStep() ? history.state : location.hash);
}

/** An address of files that this tab does not have leads to an item that is not there, and so to a message. */
function checked(address: Address, open: FileSet): Address {
  const { opened, place } = address;
  if (opened === undefined || opened === nameOfSet(open) || place.view.kind === "item") return address;
  return { ...address, place: placeAt({ kind: "item", key: opened }) };
}

/** The state after a reload, or in a new tab, which opens the files that the reader asked to keep. */
export async function restoredState(): Promise<State> {
  const [address, session] = [currentAddress(), findSession()];
  const before = { ...START, ...session };
  const set = session ? undefined : await openChosen();
  const state = advance(before, { type: "arrive", address: set ? address : checked(address, before), set });
  return session && isOwnStep() ? { ...state, awaited: session.awaited, refused: session.refused } : state;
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
    if (after.files === before.files) return;
    const open = new Set(after.files.map(({ key }) => key));
    const removed = before.files.map(({ key }) => key).filter((key) => !open.has(key));
    if (removed.length > 0) forgetContents(removed, after);
  }, []);
  useEffect(() => keepSession(latest.current), []);
  useWindowEvent("popstate", () => {
    const [address, { language }] = [currentAddress(), latest.current];
    const arrived = isOwnStep()
      ? { ...address, language }
      : { ...checked(address, latest.current), language: address.language ?? language };
    dispatch({ type: "arrive", address: arrived });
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
