import { isUnshown } from "../../analysis/simulate/simulate.ts";
import type { Failed, Scenario } from "../../analysis/simulate/types.ts";
import { warningsAmong } from "../../model/notices.ts";
import type { Simulated } from "../../report/simulation/answer.ts";
import { labelled, reformLabel } from "../../report/simulation/labels.ts";
import type { Voice } from "../../report/voice.ts";
import { EXIT, printMessage, raiseExitCode } from "../exit.ts";
import type { ErrorLine } from "../lines.ts";

/* What goes to standard error. */

interface Obstacles {
  /** The first. */
  error?: ErrorLine["error"];
  exitCode: number;
}

/** Each tie and each failure is named, whatever the form of the output. `LeftOut` has what the data of a batch lacks. */
export function printObstacles({ id, simulation, inBatch }: Simulated, voice: Voice): Obstacles {
  const found: Obstacles = { exitCode: EXIT.done };
  for (const { label, scenario } of labelled(simulation, voice)) {
    if (scenario.status === "counted") continue;
    const { code, message, text, settings } = scenario.error;
    found.error ??= { code, message };
    if (inBatch && isUnshown(scenario)) continue;
    printMessage(`${id}, ${label}: ${voice.advise(text, settings)}`);
    // A gap in the reconstruction is no fault of the input: a batch leaves that election out, and says so.
    if (inBatch && code === "no-known-rule") continue;
    found.exitCode = Math.max(found.exitCode, scenario.status === "tied" ? EXIT.lotNeeded : EXIT.badInput);
  }
  return found;
}

/** The elections that a batch leaves out and yet goes on. A reform that is left with none has had no answer. */
export class LeftOut {
  readonly #answered: Set<number> = new Set();
  /** By reform and by code. */
  readonly #unshown: Map<string, { scenario: Failed; elections: number }> = new Map();
  #reforms: number = 0;

  add(reforms: readonly Scenario[]): void {
    this.#reforms = reforms.length;
    for (const [index, scenario] of reforms.entries()) {
      if (scenario.status !== "failed") this.#answered.add(index);
      else if (isUnshown(scenario)) {
        const key = `${index} ${scenario.error.code}`;
        this.#unshown.set(key, { scenario, elections: (this.#unshown.get(key)?.elections ?? 0) + 1 });
      }
    }
  }

  report(voice: Voice): void {
    for (const { scenario, elections } of this.#unshown.values()) {
      const { reform, error } = scenario;
      const count = voice.count(elections, "election");
      const leftOut = voice.say({ en: `${count} left out`, nl: `${count} weggelaten` });
      printMessage(`${reformLabel(reform, voice)}, ${leftOut}: ${voice.advise(error.text, error.settings)}`);
    }
    if (this.#answered.size < this.#reforms) raiseExitCode(EXIT.badInput);
  }
}

/** For output that has no room for them: CSV, and the lines of a batch. A reform's assumptions are said once. */
export function printWarnings({ item, id, isFirst, simulation: { law, reforms } }: Simulated, voice: Voice): void {
  const warnings = [
    ...warningsAmong(item.notices ?? []),
    ...[law, ...reforms].flatMap((scenario) => (scenario.status === "counted" ? scenario.warnings : [])),
  ].filter(({ code }) => isFirst || !code.endsWith("-assumptions"));
  for (const text of new Set(warnings.map(({ text }) => voice.say(text)))) printMessage(`${id}: ${text}`);
}
