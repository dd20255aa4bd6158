import { onTotals, type Setup, setUp } from "../../law/index.ts";
import { withDeceased } from "../../model/election/amend.ts";
import { candidateName, listName } from "../../model/election/names.ts";
import type { Election, Id, List, Official } from "../../model/election/types.ts";
import { sum, sumOf } from "../../model/exact.ts";
import { describeChanges } from "../../model/rules/describe.ts";
import { resolveRules } from "../../model/rules/resolve.ts";
import type { Reform } from "../../model/rules/types.ts";
import { inBoth, type Language, type Phrase } from "../../model/text/language.ts";
import { formatWhole } from "../../model/text/numbers.ts";
import { attempt } from "../seats.ts";
import { findCombinations } from "./combination-search.ts";
import { canGive, officialSeats } from "./compare.ts";
import { type Cause, type Difference, type Hint, namesInBoth, type Verification, worded } from "./types.ts";

/** A mismatch in seats, reduced to list totals. */
interface Mismatch {
  election: Election;
  stated: number[];
  computed: number[];
  /** Whether this change to the election and the rules can give the official result. */
  fits(change: Partial<Election>, reform?: Reform): boolean;
}

type Found = Pick<Verification, "seats" | "differences">;

/** More deaths between nomination and result are no usual cause. */
const MOST_DECEASED: number = 3;

const OTHER_RULES: readonly Reform[] = [
  { residualSeats: "averages" },
  { residualSeats: "remainders" },
  { remainderThreshold: "none" },
  { majority: false },
  { majority: true },
  { combinations: false },
];
const OTHER_THRESHOLDS: readonly Reform[] = each("threshold", [
  "none",
  "0.75quota",
  "quota",
  "1%",
  "2%",
  "3%",
  "4%",
  "5%",
]);
const OTHER_METHODS: readonly Reform[] = each("method", ["hamilton", "jefferson", "webster", "hill", "dean", "adams"]);
const OTHER_PREFERENCES: readonly Reform[] = each("preferenceThreshold", ["10%", "25%", "50%", "100%"]);

function each(field: keyof Reform, values: readonly string[]): Reform[] {
  return values.map((value) => ({ [field]: value }));
}

/** Tries the usual causes of a mismatch, and gives those that reproduce the official result exactly. */
export function findHints(setup: Setup, reform: Reform, official: Official, found: Found): Hint[] {
  const causes = causesOf(setup, reform, official, found);
  return causes.map((cause) => ({ ...cause, ...worded(describeCause(cause, setup.election)) }));
}

function causesOf(setup: Setup, reform: Reform, official: Official, { seats, differences }: Found): Cause[] {
  const { election } = setup;
  // A change that cannot be counted explains nothing.
  const fitting =
    (base: Election): Mismatch["fits"] =>
    (change, rules) =>
      attempt(() => canGive(setUp({ ...base, ...change }, { ...reform, ...rules }), official)) === true;
  if (election.lots?.length && fitting(election)({ lots: [] })) return [{ code: "other-lot" }];
  const [stated, computed] = [officialSeats(election, official), officialSeats(election, { seats })];
  const deceased = passedOver(election, differences, fitting(election));
  if (differences.every(({ kind }) => kind !== "seats")) {
    return [...deceased, ...otherRules(fitting(election), OTHER_PREFERENCES)];
  }
  const totals = onTotals(election);
  const mismatch: Mismatch = { election: totals, stated, computed, fits: fitting(totals) };
  const alternatives = findCombinations(setup, stated, computed);
  return [
    ...otherSeats(mismatch),
    ...(alternatives.length > 0 ? [{ code: "missing-combination" as const, alternatives }] : []),
    ...exhaustedLists(mismatch),
    ...(deceased.length > 0 ? deceased : oneCandidateFewer(mismatch)),
    ...swappedRows(mismatch),
    ...blankVotes(mismatch),
    ...otherRules(mismatch.fits, OTHER_RULES),
    // Neighbouring thresholds give the same result, so the lowest stands for all.
    ...otherRules(mismatch.fits, OTHER_THRESHOLDS).slice(0, 1),
    ...otherRules(mismatch.fits, OTHER_METHODS),
  ];
}

function otherRules(fits: Mismatch["fits"], reforms: readonly Reform[]): Cause[] {
  return reforms.filter((rules) => fits({}, rules)).map((rules) => ({ code: "other-rules", rules: { ...rules } }));
}

function otherSeats({ stated, fits }: Mismatch): Cause[] {
  const seats = sum(stated);
  return fits({}, { seats }) ? [{ code: "other-seats", seats }] : [];
}

/** Lists that have fewer seats than their votes give may have had just that many candidates, unless the input says how many. */
function exhaustedLists({ election: { lists }, stated, computed, fits }: Mismatch): Cause[] {
  const short = lists.flatMap(({ id, candidateCount: known }, index) => {
    const candidateCount = stated[index] as number;
    const isShort = candidateCount > 0 && candidateCount < (computed[index] as number);
    return isShort && known === undefined ? [{ id, candidateCount }] : [];
  });
  const cut = lists.map((list) => ({ ...list, ...short.find(({ id }) => id === list.id) }));
  return short.length > 0 && fits({ lists: cut }) ? [{ code: "list-exhausted", lists: short }] : [];
}

/** P 19a: members whom the official result passes over may have died. Each is tried alone, and then all together. */
function passedOver(election: Election, differences: readonly Difference[], fits: Mismatch["fits"]): Cause[] {
  const all = differences.flatMap((one) =>
    one.kind === "members" ? one.computed.map((candidate) => ({ list: one.list, candidate })) : [],
  );
  if (all.length > MOST_DECEASED) return [];
  const candidates = [...all.map((one) => [one]), all].find((some) =>
    fits(some.reduce((marked, { list, candidate }) => withDeceased(marked, list, candidate), election)),
  );
  return candidates ? [{ code: "deceased-candidate", candidates }] : [];
}

/** P 19a and P 10: a list that won a seat for each of its candidates loses one if any of them has died. */
function oneCandidateFewer({ election: { lists }, stated, computed, fits }: Mismatch): Cause[] {
  const short = lists.find(
    ({ candidateCount }, index) =>
      candidateCount === computed[index] && candidateCount === (stated[index] as number) + 1,
  );
  if (!short) return [];
  const cut = lists.map((list, index) => (list === short ? { ...list, candidateCount: stated[index] } : list));
  return fits({ lists: cut }) ? [{ code: "deceased-candidate", candidates: [{ list: short.id }] }] : [];
}

function swappedRows({ election: { lists }, stated, computed }: Mismatch): Cause[] {
  const [first, second, third] = [...lists.keys()].filter((index) => stated[index] !== computed[index]);
  if (first === undefined || second === undefined || third !== undefined) return [];
  if (stated[first] !== computed[second] || stated[second] !== computed[first]) return [];
  return [{ code: "rows-swapped", lists: [first, second].map((index) => (lists[index] as List).id) }];
}

/** "Blanco stemmen", but not "Blanco lijst" or "Blanco (Jansen)", which are lists without a name. */
const BLANK_ROW: RegExp =
  /^(?=.*(blan|ongeldig|invalid))(\W|aantal|blanco|blank|ongeldige?|invalid|stemmen|votes|en|and)+$/i;

/** Where the blank votes are not given: steps of 0.05% of the votes, up to 5%. */
const BLANK_GUESSES: readonly number[] = Array.from({ length: 100 }, (_, step) => (step + 1) / 2000);

function blankVotes({ election, stated, fits }: Mismatch): Cause[] {
  const { lists, blankVotes: blank, invalidVotes: invalid = 0 } = election;
  const rows = lists.filter(({ id, name = id }, index) => stated[index] === 0 && BLANK_ROW.test(name)).slice(0, 10);
  for (const dropped of [...rows.map((row) => [row]), rows]) {
    if (!dropped[0] || !fits({ lists: lists.filter((list) => !dropped.includes(list)) })) continue;
    return [{ code: "blank-votes", votes: sumOf(dropped, (row) => row.votes ?? 0), list: dropped[0].id }];
  }
  const total = sumOf(lists, ({ votes = 0 }) => votes);
  const amounts =
    blank === undefined ? BLANK_GUESSES.map((share) => Math.ceil(share * total)) : [blank, blank + invalid];
  // A list without candidates raises the quota, and keeps no seat.
  const id = `${lists.map((list) => list.id).join()}+`;
  const votes = [...new Set(amounts)].find((amount) =>
    fits({ lists: [...lists, { id, votes: amount, candidateCount: 0 }] }),
  );
  return votes === undefined ? [] : [{ code: "blank-votes", votes }];
}

const ALTERNATIVES_NAMED: number = 3;

/** Each is worded as a possibility. */
export function describeCause(cause: Cause, election: Election): Phrase {
  const name = (id: Id, language: Language): string => listName(election, id, language);
  switch (cause.code) {
    case "missing-combination": {
      const named = cause.alternatives
        .slice(0, ALTERNATIVES_NAMED)
        .map((way) => namesInBoth(way, (members, language) => members.map((id) => name(id, language)).join(" + ")));
      const ways = { en: named.map(({ en }) => en).join("; or "), nl: named.map(({ nl }) => nl).join("; of ") };
      const more = cause.alternatives.length > ALTERNATIVES_NAMED;
      return {
        en: `A list combination may have been left out. The official seats would follow with ${ways.en}${more ? "; and others fit too" : ""}.`,
        nl: `Mogelijk ontbreekt een lijstencombinatie. De officiële zetels zouden volgen met ${ways.nl}${more ? "; en ook andere passen" : ""}.`,
      };
    }
    case "list-exhausted": {
      const counts = namesInBoth(
        cause.lists,
        ({ id, candidateCount }, language) =>
          `${candidateCount} ${{ en: "for", nl: "voor" }[language]} ${name(id, language)}`,
      );
      return {
        en: `A list may have run out of candidates (P 10). The official seats would follow if their number was ${counts.en}.`,
        nl: `Mogelijk had een lijst te weinig kandidaten (P 10). De officiële zetels zouden volgen bij een aantal van ${counts.nl}.`,
      };
    }
    case "deceased-candidate": {
      const who = namesInBoth(cause.candidates, ({ list, candidate }, language) =>
        candidate === undefined
          ? `${{ en: "one of the candidates of", nl: "een van de kandidaten van" }[language]} ${name(list, language)}`
          : `${candidateName(election, list, candidate, language)} (${name(list, language)})`,
      );
      return {
        en: `A candidate may have died (P 19a), which the input does not record. The official result would follow without ${who.en}.`,
        nl: `Mogelijk is een kandidaat overleden (P 19a); de invoer vermeldt dat niet. De officiële uitslag zou volgen zonder ${who.nl}.`,
      };
    }
    case "other-seats":
      return {
        en: `The number of seats may be wrong. The official seats would follow with ${cause.seats}.`,
        nl: `Mogelijk klopt het aantal zetels niet. De officiële zetels zouden volgen bij ${cause.seats}.`,
      };
    case "blank-votes": {
      const votes = inBoth((language) => formatWhole(cause.votes, language));
      return cause.list === undefined
        ? {
            en: `Blank or invalid votes may have been counted in the total. The official seats would follow with ${votes.en} of them in the quota.`,
            nl: `Mogelijk zijn blanco of ongeldige stemmen meegeteld. De officiële zetels zouden volgen met ${votes.nl} daarvan in de kiesdeler.`,
          }
        : {
            en: `The row ${name(cause.list, "en")} may hold blank or invalid votes. The official seats would follow without those ${votes.en}.`,
            nl: `Mogelijk bevat de rij ${name(cause.list, "nl")} blanco of ongeldige stemmen. De officiële zetels zouden volgen zonder die ${votes.nl}.`,
          };
    }
    case "other-rules": {
      const resolved = resolveRules({ ...election, combinations: [] }, cause.rules);
      const changed = inBoth((language) =>
        describeChanges(election, resolved)
          .map((change) => change[language])
          .join(", "),
      );
      return {
        en: `Another method or threshold may have been applied. The official result would follow with ${changed.en || "the law's own rule"}.`,
        nl: `Mogelijk is een andere methode of drempel toegepast. De officiële uitslag zou volgen met ${changed.nl || "de wettelijke regel"}.`,
      };
    }
    case "rows-swapped":
      return {
        en: `Two rows may have been swapped: ${namesInBoth(cause.lists, name).en} have each other's seats.`,
        nl: `Mogelijk zijn twee rijen verwisseld: ${namesInBoth(cause.lists, name).nl} hebben elkaars zetels.`,
      };
    case "other-lot":
      return {
        en: "A recorded lot may name the wrong party. The official result would follow if it fell another way.",
        nl: "Mogelijk noemt een vastgelegde loting de verkeerde partij. De officiële uitslag zou volgen als het lot anders viel.",
      };
  }
}
