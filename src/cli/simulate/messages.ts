import { warningsAmong } from "../../formats/notices.ts";
import type { Simulated } from "../../report/simulation/answer.ts";
/* What goes to standard error. */
import { labelled } from "../../report/simulation/labels.ts";
import type { Voice } from "../../report/voice.ts";
import { EXIT, printMessage } from "../exit.ts";
import type { ErrorLine } from "../lines.ts";

interface Obstacles {
  /** The first. */
  error?: ErrorLine["error"];
  exitCode: number;
}

/** Each tie and each failure is named, whatever the form of the output. */
export function printObstacles({ id, simulation, inBatch }: Simulated, voice: Voice): Obstacles {
  const found: Obstacles = { exitCode: EXIT.done };
  for (const { label, scenario } of labelled(simulation, voice)) {
    if (scenario.status === "counted") continue;
    const { code, message, text, settings } = scenario.error;
    printMessage(`${id}, ${label}: ${voice.advise(text, settings)}`);
    found.error ??= { code, message };
    // A gap in the reconstruction is no fault of the input: a batch leaves that election out, and says so.
    if (inBatch && code === "no-known-rule") continue;
    found.exitCode = Math.max(found.exitCode, scenario.status === "tied" ? EXIT.lotNeeded : EXIT.badInput);
  }
  return found;
}

/** For output that has no room for them: CSV, and the lines of a batch. A reform's assumptions are said once. */
export function printWarnings({ item, id, isFirst, simulation: { law, reforms } }: Simulated, voice: Voice): void {
  const warnings = [
    ...warningsAmong(item.notices ?? []),
    ...[law, ...reforms].flatMap((scenario) => (scenario.status === "counted" ? scenario.warnings : [])),
  ].filter(({ code }) => isFirst || !code.endsWith("-assumptions"));
  for (const text of new Set(warnings.map(({ text }) => voice.say(text)))) printMessage(`${id}: ${text}`);
}
