/** Longer than any real name. A name is repeated often, so one that is longer is cut. */
const LONGEST_NAME: number = 200;

export function clipped(text: string): string {
  return text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME).replace(/\p{Cs}$/u, "")}…` : text;
}

/** "Partij van de Arbeid (P.v.d.A.)" also goes by each of its two halves. */
export function nameHalves(name: string): string[] {
  const opening = name.lastIndexOf("(");
  return opening > 0 && name.endsWith(")") ? [name.slice(0, opening).trim(), name.slice(opening + 1, -1)] : [name];
}

/** For searching: "Fryslân" is "fryslan". */
export function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
