import { inBoth } from "../../model/text/language.ts";
import type { Check, CheckName, Finding } from "./types.ts";

const ORDER: readonly CheckName[] = ["files", "house-size", "sums", "names", "seats", "members", "preference"];
const WORST_FIRST: readonly Check["status"][] = ["failed", "not-checked", "passed"];

/** One check for each subject: the worst that was found, with every reason for doubt. */
export function checksOf(findings: readonly Finding[]): Check[] {
  return ORDER.flatMap((check) => {
    const [worst, ...rest] = WORST_FIRST.flatMap((status) =>
      findings.filter((one) => one.check === check && one.status === status),
    );
    if (!worst) return [];
    const { status } = worst;
    const told = [worst, ...rest].filter((one) => one.status !== "passed" || status === "passed");
    const text = inBoth((language) => [...new Set(told.flatMap(({ reason }) => reason?.[language] ?? []))].join(" "));
    return { check, status, ...(text.en && { reason: text.en, text }) };
  });
}
