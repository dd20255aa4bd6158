/* What stays and what goes as votes are pasted, corrected and read another way. */
import { EMPTY_FORM, type Facts, type Form } from "../../answers/page/input.ts";
import type { TableOption } from "../../answers/page/table.ts";
import type { Id, List, TableOptions } from "../../answers/terms.ts";
import type { Place, State, View } from "./model.ts";

export function isOwnVotes({ kind }: View): boolean {
  return kind === "form" || kind === "typed";
}

/** Nothing passes from the last votes to these. Only what was filled in while the form waited for a table stays. */
export function pastedForm({ view, form, left }: State, pasted: string): Form {
  const isAwaited = view.kind === "form" && form.way === "paste" && !form.pasted.trim() && !left?.form.pasted.trim();
  return { ...(isAwaited ? form : EMPTY_FORM), way: "paste", pasted };
}

/** A lot was drawn for one count, so only a new name leaves it standing. */
export function withChanges(state: State, changes: Partial<Form> = {}): State {
  const form = { ...state.form, ...changes };
  if (shapeOf(form.pasted) !== shapeOf(state.form.pasted))
    form.table = without(form.table, (name) => /^(?:row|column) \d+$/.test(name));
  if (Object.keys(changes).every((field) => field === "name")) return { ...state, form };
  return { ...state, form, whatIf: { ...state.whatIf, lots: undefined }, recorded: {} };
}

/** Where this changes, "row 7" may be another row. */
function shapeOf(pasted: string): string {
  return pasted.replace(/[^\n\t;,|]/g, "");
}

export type ListNames = Pick<List, "id" | "name">[];

/** The id of a pasted list is often its place, so a what-if and a coalition follow the name. A list that is gone takes its part along. */
export function following(
  { whatIf, coalition }: Place,
  before: ListNames,
  after: ListNames,
): Pick<Place, "whatIf" | "coalition"> {
  const successor = (id: Id): Id[] => {
    const name = before.find((list) => list.id === id)?.name;
    const namesakes = after.filter((list) => list.name === name);
    if (namesakes.length === 1) return namesakes.map((list) => list.id);
    const isRenamed = (list: ListNames[number]): boolean =>
      before.length === after.length && (list.name === name || before.every((old) => old.name !== list.name));
    return after.some((list) => list.id === id && isRenamed(list)) ? [id] : [];
  };
  return {
    coalition: coalition?.flatMap(successor),
    whatIf: {
      ...whatIf,
      votes: new Map([...whatIf.votes].flatMap(([id, typed]) => successor(id).map((next) => [next, typed] as const))),
      combinations: whatIf.combinations?.map((members) => members.flatMap(successor)),
    },
  };
}

/** Undefined where nothing is left. */
function without(table: TableOptions = {}, isDropped: (name: string) => boolean): TableOptions | undefined {
  const left = Object.entries(table).flatMap(([option, value]: [string, string | string[]]) => {
    const names = [value].flat().filter((name) => !isDropped(name));
    return names.length > 0 ? [[option, Array.isArray(value) ? names : value]] : [];
  });
  return left.length > 0 ? Object.fromEntries(left) : undefined;
}

/** The latest word on a row or a column is the only one. */
export function withAdded({ table }: Facts, adds: Partial<Facts>): Partial<Facts> {
  if (!adds.table) return adds;
  const named = Object.values(adds.table).flat();
  const joined = { ...without(table, (name) => named.includes(name)) };
  const all = (option: "ignore" | "keep"): TableOptions =>
    adds.table?.[option] ? { [option]: [...(joined[option] ?? []), ...adds.table[option]] } : {};
  return { ...adds, table: { ...joined, ...adds.table, ...all("ignore"), ...all("keep") } };
}

/** The option that names the line, if any does. */
export function optionOn({ table = {} }: Facts, names: readonly string[]): TableOption | undefined {
  const options = Object.keys(table) as TableOption[];
  return options.find((option) => names.some((name) => [table[option]].flat().includes(name)));
}

/** Without an option, the line gets the role that the reader of files gives it. */
export function withOption(facts: Facts, names: readonly string[], option: TableOption | ""): Partial<Facts> {
  const table = without(facts.table, (name) => names.includes(name));
  if (!option) return { table };
  const value = option === "ignore" || option === "keep" ? names.slice(0, 1) : names[0];
  return withAdded({ ...facts, table }, { table: { [option]: value } });
}

/** An address may hold anything. */
export function isTableOptions(value: unknown): boolean {
  const isText = (name: unknown): boolean => typeof name === "string";
  return Object.entries(Object(value)).every(([option, names]) =>
    ["ignore", "keep"].includes(option)
      ? Array.isArray(names) && names.every(isText)
      : ["votesColumn", "by"].includes(option) && isText(names),
  );
}
