/* What a user knows beside the files: who has died, and how a lot fell. Lists go as `findList` takes them. */

import { InputError } from "../errors.ts";
import { quoted } from "../text/language.ts";
import { namedItems } from "../text/names.ts";
import { candidateIds, findCandidate, findList } from "./names.ts";
import type { Election, Id, List, RecordedLot, Tally } from "./types.ts";

/** The articles whose lots are among the sets of a group rather than among candidates. */
const AMONG_SETS: RegExp = /^(P1[236]|U1[23]|W3)$/;

/** P 19a: on every list of the group. */
export function withDeceased(election: Election, listName: string, candidateName: string): Election {
  const list = findList(election, listName);
  const id = findCandidate(list, candidateName);
  const mark = <Own extends Tally>(tally: Own): Own =>
    tally.candidates
      ? { ...tally, candidates: tally.candidates.map((one) => (one.id === id ? { ...one, deceased: true } : one)) }
      : tally;
  const marked = list.districts ? { ...list, districts: list.districts.map(mark) } : mark(list);
  return { ...election, lists: election.lists.map((one) => (one === list ? marked : one)) };
}

/** `drawn` is a candidate or, under an article that draws among the sets of a group, a district. */
export function lotOf(election: Election, written: string, listName: string, drawn?: string): RecordedLot {
  const [, article] = /^([PUW]\d{1,2}|REFORM)(?:\.\d)?$/.exec(written.replace(/\s/g, "").toUpperCase()) ?? [];
  if (!article) throw unknownArticle(written);
  const list = findList(election, listName);
  const lot = { article: article === "REFORM" ? "reform" : article, list: list.id };
  if (drawn === undefined) return lot;
  if (AMONG_SETS.test(article)) return { ...lot, district: findDistrict(election, list, drawn) };
  return { ...lot, candidate: candidateIds(list).length > 0 ? findCandidate(list, drawn) : drawn };
}

function findDistrict({ districts = [] }: Election, list: List, typed: string): Id {
  const ids = (list.districts ?? []).map(({ district }) => district);
  const [named, other] = ids.includes(typed) ? [{ id: typed }] : namedItems(districts, typed, ({ name = "" }) => name);
  if (named && !other && ids.includes(named.id)) return named.id;
  throw new InputError("unknown-district", {
    cause: {
      en: `This lot is among districts, and the list has no district ${quoted(typed)}.`,
      nl: `Deze loting gaat tussen kieskringen, en de lijst heeft geen kieskring ${quoted(typed)}.`,
    },
    remedy: { en: "Give the district's number or name.", nl: "Geef het nummer of de naam van de kieskring." },
  });
}

function unknownArticle(written: string): InputError {
  return new InputError("invalid-lot", {
    cause: { en: `${quoted(written)} is not an article.`, nl: `${quoted(written)} is geen artikel.` },
    remedy: {
      en: "Give the article under which the lot was drawn, such as P7 or P15.",
      nl: "Geef het artikel op grond waarvan is geloot, zoals P7 of P15.",
    },
  });
}
