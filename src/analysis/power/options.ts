import { notOneOf } from "../../model/election/shape-faults.ts";
import { InputError } from "../../model/errors.ts";
import { POWER_INDICES, type PowerIndex } from "../../model/games/game.ts";
import type { Share } from "../../model/rules/types.ts";
import { quoted } from "../../model/text/language.ts";

/** "2/3" or "60%". */
export function parseNeeded(text: string): Share {
  const share = readShare(String(text).trim());
  if (share && share.numerator > 0 && share.numerator <= share.denominator) return share;
  throw new InputError("invalid-options", {
    place: "needed",
    cause: {
      en: `${quoted(String(text))} is not a share above 0 and up to the whole.`,
      nl: `${quoted(String(text))} is geen aandeel boven 0 en tot en met het geheel.`,
    },
    remedy: {
      en: "Write a fraction or a percentage, as in 2/3 or 60%.",
      nl: "Schrijf een breuk of een percentage, zoals 2/3 of 60%.",
    },
  });
}

function readShare(text: string): Share | undefined {
  const [, above, below] = /^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? [];
  if (above) return { numerator: Number(above), denominator: Number(below) };
  const [, whole, decimals = ""] = /^(\d{1,3})(?:[.,](\d{1,8}))?\s*%$/.exec(text) ?? [];
  return whole ? { numerator: Number(whole + decimals), denominator: 100 * 10 ** decimals.length } : undefined;
}

/** "shapleyShubik", or as people write it: "Shapley-Shubik". */
export function parseIndex(text: string): PowerIndex {
  const name = String(text).replace(/[ -]/g, "").toLowerCase();
  const index = POWER_INDICES.find((known) => known.toLowerCase() === name);
  if (index) return index;
  const known = ["banzhaf", "shapley-shubik", "deegan-packel"];
  throw new InputError("invalid-options", { place: "inverse", ...notOneOf(text, known) });
}
