import { InputError } from "../../model/errors.ts";
import { quoted } from "../../model/text/language.ts";

/** A number of votes as someone types it: "12000", "+500", "-2.5%". */
interface Amount {
  sign: "" | "+" | "-";
  /** The votes that it stands for; a percentage is taken of `base` and rounded half up. */
  of(base: number): number;
}

const AMOUNT: RegExp = /^([+-]?)(?:(\d{1,16})|(\d{1,6})(?:[.,](\d{1,6}))?\s*%)$/;

export function parseAmount(typed: string): Amount {
  const [matched, sign, votes, whole, decimals = ""] = AMOUNT.exec(typed.trim()) ?? [];
  if (!matched) {
    throw new InputError("invalid-what-if", {
      cause: { en: `${quoted(typed)} is not a number of votes.`, nl: `${quoted(typed)} is geen aantal stemmen.` },
      remedy: {
        en: "Write digits without separators, or a percentage: 12000, +500, -2.5%.",
        nl: "Schrijf cijfers zonder scheidingstekens, of een percentage: 12000, +500, -2,5%.",
      },
    });
  }
  const scale = 100n * 10n ** BigInt(decimals.length);
  return {
    sign: sign as Amount["sign"],
    of: (base: number): number =>
      Number(votes ?? (2n * BigInt(base) * BigInt(whole + decimals) + scale) / (2n * scale)),
  };
}
