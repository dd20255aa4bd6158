import type { OpenedItem } from "../worker/views.ts";
import type { Address } from "./address.ts";

/** What came of the files, the pasted table or the typed votes that were read last. */
export interface Opened {
  /** Tells an address of these from an address of earlier ones. */
  token: string;
  items: OpenedItem[];
}

export function openedFrom(items: OpenedItem[]): Opened {
  return { token: Math.random().toString(36).slice(2, 8), items };
}

/** Of one item, or without `index` of the list of all. */
export function addressOf({ token, items }: Opened, index?: number): Partial<Address> {
  if (index === undefined) return { opened: token };
  const item = items[index];
  return { opened: token, item: String(index + 1), data: item?.kind === "election" ? item.packed : undefined };
}
