/* How a merge and a split are spelled: "A,B=NAME" and "PROVINCE:LIST=A:2,B:1". A name may stand between double quotes. */

export interface Merge {
  names: string[];
  name?: string | undefined;
}

export interface Split {
  where?: string | undefined;
  list: string;
  parts: { name: string; members: number }[];
}

/** Splits at each separator outside quotes. A quote that is never closed is part of a name. */
function cut(text: string, separator: string): string[] {
  const stretches = text.split('"');
  if (stretches.length % 2 === 0) return text.split(separator);
  const marked = stretches.map((stretch, at) => (at % 2 === 0 ? stretch.replaceAll(separator, "\0") : stretch));
  return marked.join('"').split("\0");
}

function readName(text: string): string {
  return /^"(.*)"$/s.exec(text.trim())?.[1]?.replaceAll('""', '"') ?? text.trim();
}

function writeName(name: string): string {
  return /[,:="]|^\s|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

export function readMerge(text: string): Merge | undefined {
  const [names = "", name, surplus] = cut(text, "=");
  if (name?.trim() === "" || surplus !== undefined) return undefined;
  return { names: cut(names, ",").map(readName), name: name && readName(name) };
}

export function writeMerge({ names, name }: Merge): string {
  return names.map(writeName).join(",") + (name ? `=${writeName(name)}` : "");
}

export function readSplit(text: string): Split | undefined {
  const [head = "", ...rest] = cut(text, "=");
  const shares = cut(rest.join("="), ",").map((share) => /^\s*(\S.*):\s*(\d{1,6})\s*$/.exec(share));
  if (!head || !shares.every((share) => share !== null)) return undefined;
  const parts = shares.map(([, name = "", members]) => ({ name: readName(name), members: Number(members) }));
  const [where = "", ...list] = cut(head, ":");
  return list.length > 0
    ? { where: readName(where), list: readName(list.join(":")), parts }
    : { list: readName(head), parts };
}

export function writeSplit({ where, list, parts }: Split): string {
  const shares = parts.map(({ name, members }) => `${writeName(name)}:${members}`);
  return `${where ? `${writeName(where)}:` : ""}${writeName(list)}=${shares.join(",")}`;
}
