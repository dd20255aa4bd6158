/* The one state of the page, kept in step with the address, the history and the storage. */
import { useLayoutEffect, useState } from "preact/hooks";
import { type Action, advance } from "./actions.ts";
import { type Address, isNewStep, nameOfSet, readAddress, shortAddress, writeAddress } from "./address.ts";
import { type FileSet, placeAt, START, type State } from "./model.ts";
import { findSession, forgetContents, keepSession, openChosen, startStorage } from "./storage.ts";
import { setLanguage } from "./words.ts";

let state: State = START;

let redraw: (state: State) => void = () => {};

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
async function restoredState(): Promise<State> {
  const [address, session] = [currentAddress(), findSession()];
  const before = { ...START, ...session };
  const set = session ? undefined : await openChosen();
  const arrived = advance(before, { type: "arrive", address: set ? address : checked(address, before), set });
  return session && isOwnStep() ? { ...arrived, awaited: session.awaited, refused: session.refused } : arrived;
}

function writeStep(isNew: boolean): void {
  const address = writeAddress(state);
  try {
    if (isNew || address !== history.state)
      history[isNew ? "pushState" : "replaceState"](address, "", shortAddress(address));
  } catch {
    // A browser refuses a burst of changes. The next one, at the latest on leaving the field, catches up.
  }
}

export function dispatch(action: Action): void {
  const before = state;
  state = advance(before, action);
  setLanguage(state.language);
  redraw(state);
  writeStep(action.type !== "arrive" && isNewStep(before, state));
  keepSession(state);
  if (state.files === before.files) return;
  const open = new Set(state.files.map(({ key }) => key));
  const removed = before.files.map(({ key }) => key).filter((key) => !open.has(key));
  if (removed.length > 0) forgetContents(removed, state);
}

/** A step back or forward keeps the language, while an address from outside may name its own. */
function followHistory(): void {
  const address = currentAddress();
  const language = (!isOwnStep() && address.language) || state.language;
  dispatch({ type: "arrive", address: { ...(isOwnStep() ? address : checked(address, state)), language } });
}

function pause(): void {
  if (state.typing !== undefined || state.view.kind === "form") dispatch({ type: "pause" });
}

export async function startStore(): Promise<void> {
  startStorage();
  state = await restoredState();
  setLanguage(state.language);
  keepSession(state);
  addEventListener("popstate", followHistory);
  addEventListener("focusout", pause);
  addEventListener("keydown", ({ key }) => key === "Enter" && pause());
}

/** For the one component at the top, which is drawn anew after each action. */
export function usePage(): State {
  const [shown, setShown] = useState(state);
  redraw = setShown;
  return shown;
}

export function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  useLayoutEffect(() => {
    addEventListener(type, listener);
    return () => removeEventListener(type, listener);
  }, [type, listener]);
}
