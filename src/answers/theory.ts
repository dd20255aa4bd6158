/* The questions of apportionment theory: voting power, paradoxes, and the two Dutch studies of Beumer (2010). */

import { eachNamed } from "../analysis/theory/coalitions.ts";
import { type Paradoxes, type ParadoxOptions, paradoxes } from "../analysis/theory/paradoxes.ts";
import { type Power, type PowerOptions, parseIndex, parseNeeded, powerWithRemarks } from "../analysis/theory/power.ts";
import { isStudied, study } from "../analysis/theory/study.ts";
import type { ReadCase } from "../formats/source.ts";
import { checkTyped } from "../model/election/names.ts";
import type { Case } from "../model/election/types.ts";
import { essentialsAmong } from "../model/notices.ts";
import { resolveRules } from "../model/rules/resolve.ts";
import type { Phrase } from "../model/text/language.ts";
import { warningBlocks } from "../report/context.ts";
import { paragraph } from "../report/document.ts";
import { comparedLists, describeParadox, paradoxBlocks } from "../report/results/paradoxes.ts";
import { coalitionBlocks, powerBlocks } from "../report/results/power.ts";
import { studyBlocks } from "../report/results/study.ts";
import type { Voice } from "../report/voice.ts";
import { type Answer, answerOn, framed, type Provenance } from "./answer.ts";
import { refuseContradictions } from "./failure.ts";
import { refuseMemberRules } from "./rules.ts";

/** @schema power */
export type PowerLine = Provenance & Power;

/** @schema paradoxes */
export type ParadoxesLine = Provenance & Paradoxes;

const WITNESS_HINT: Phrase = {
  en: "For the elections that show it, add --witnesses.",
  nl: "Met --witnesses krijgt u de verkiezingen die dit aantonen.",
};

/** So that a mistyped option is reported once, and not for every election of a batch. */
export function checkPowerOptions(options: PowerOptions): void {
  if (options.needed !== undefined) parseNeeded(options.needed);
  if (options.inverse !== undefined) parseIndex(options.inverse);
  refuseMemberRules(options);
}

export type PowerAsked = PowerOptions & { weighted?: boolean };

export function answerPower(item: ReadCase, { weighted = false, ...options }: PowerAsked): Answer<Power> {
  refuseContradictions(item);
  const typed = (texts?: readonly string[]): string[] | undefined => texts && eachNamed(item.election, texts);
  const partners = { with: typed(options.with), without: typed(options.without) };
  for (const text of [...(partners.with ?? []), ...(partners.without ?? [])]) checkTyped(item, text);
  const [found, remarks] = powerWithRemarks(item.election, { ...options, ...partners });
  return answerOn(item, {
    found,
    blocks: (v) =>
      framed(v, item, found, [
        ...powerBlocks(v, item.election, found, weighted),
        ...coalitionBlocks(v, item.election, found, partners),
        ...warningBlocks(v, remarks),
      ]),
  });
}

/** With `witnesses`, its text is the elections that show the paradoxes, as JSON Lines. */
export function answerParadoxes(item: ReadCase, asked: ParadoxOptions & { witnesses?: boolean }): Answer<Paradoxes> {
  const { witnesses, range, examples, earlier, ...reform } = asked;
  refuseContradictions(item, reform);
  const found = paradoxes(item.election, { ...reform, range, examples, earlier });
  const text = (v: Voice): string =>
    witnessCases(v, found, item.id)
      .map((each) => `${JSON.stringify(each)}\n`)
      .join("");
  return answerOn(item, {
    found,
    blocks: (v) =>
      framed(v, item, resolveRules(item.election, reform), [
        ...paradoxBlocks(v, found, earlier !== undefined),
        ...(earlier ? [comparedLists(v, earlier, item.election)] : []),
        ...(found.paradoxes.length > 0 ? [paragraph(v.say(WITNESS_HINT))] : []),
      ]),
    ...(witnesses && { text }),
  });
}

function witnessCases(v: Voice, { paradoxes: found }: Paradoxes, id: string | undefined): Case[] {
  return found.flatMap((paradox, index) =>
    (["before", "after"] as const).flatMap((side) => {
      const election = paradox.witness[side]?.election;
      const label = [id, index + 1, paradox.kind, side].filter(Boolean).join("-");
      return election ? [{ id: label, election, note: describeParadox(v, paradox) }] : [];
    }),
  );
}

/** Where the user `picked` the elections, it is said how many of them lie outside the studies. */
export function answerStudy(items: readonly ReadCase[], picked: boolean): Answer {
  const found = study(items.map(({ id, election }) => ({ id, election })));
  const others = picked ? items.filter(({ election }) => !isStudied(election)).length : 0;
  const passedOver = (v: Voice): string =>
    v.say({
      en: `Outside these studies, and passed over: ${v.count(others, "election")}.`,
      nl: `Buiten deze studies, en overgeslagen: ${v.count(others, "election")}.`,
    });
  return {
    status: "done",
    found,
    json: () => found,
    blocks: (v) => studyBlocks(v, found),
    messages: (v) => [
      ...items.flatMap(({ origin, notices }) =>
        essentialsAmong(notices).map(({ text }) => `${v.say(origin)}: ${v.say(text)}`),
      ),
      ...(others > 0 ? [passedOver(v)] : []),
    ],
  };
}
