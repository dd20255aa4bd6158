import Big from "big.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDay, formatDecimal } from "../../src/model/text/numbers.ts";

test("a day reads as Intl writes it, in every month", () => {
  for (const [language, locale] of Object.entries({ en: "en-GB", nl: "nl-NL" })) {
    for (let month = 0; month < 12; month++) {
      const day = new Date(Date.UTC(2022, month, 1 + 2 * month));
      const expected = day.toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" });
      expect(formatDay(day.toISOString().slice(0, 10), language)).toBe(expected);
    }
  }
});

test("a decimal is rounded half away from zero", () => {
  expect(formatDecimal({ numerator: 1, denominator: 8 }, 2, "nl")).toBe("0,13");
  expect(formatDecimal({ numerator: "-2469", denominator: 2 }, 0, "en")).toBe("-1,235");
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 4000 }), fc.nat(8), (numerator, denominator, decimals) => {
      const shown = formatDecimal({ numerator, denominator }, decimals, "en").replaceAll(",", "");
      expect(shown).toBe(new Big(numerator).div(denominator).toFixed(decimals));
    }),
  );
});
