import { useState } from "preact/hooks";
import { type Address, readAddress, writeAddress } from "./address.ts";
import { useWindowEvent } from "./use-window-event.ts";

export interface Navigation {
  address: Address;
  /** Goes to another election, with a step in the history. */
  visit(place: Partial<Address>): void;
  /** Changes the scenario or the language where the reader is. */
  amend(changes: Partial<Address>): void;
}

/** The address is the state of the page: what is on show can be bookmarked, shared and gone back to. */
export function useAddress(): Navigation {
  const [address, setAddress] = useState(() => readAddress(location.hash));
  useWindowEvent("popstate", () => setAddress(readAddress(location.hash)));
  return {
    address,
    visit: (place) => {
      const next = { ...readAddress(""), language: address.language, ...place };
      setAddress(next);
      history.pushState(null, "", writeAddress(next));
    },
    amend: (changes) => {
      const next = { ...address, ...changes };
      setAddress(next);
      history.replaceState(null, "", writeAddress(next));
    },
  };
}
