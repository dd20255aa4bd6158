import seedrandom from "seedrandom";
import type { Contender, Draw, Lots, Tie } from "./lots.ts";

/** A whole number from 0 up to `bound`, each exactly as likely. */
export function below(bound: number, random: Pick<seedrandom.PRNG, "int32">): number {
  const usable = 2 ** 32 - (2 ** 32 % bound);
  for (;;) {
    const value = random.int32() >>> 0;
    if (value < usable) return value % bound;
  }
}

/** Simulated lots: the same seed gives the same draws on every machine. */
export function seededLots(seed: string): Lots {
  let random: seedrandom.PRNG | undefined;
  return {
    draw<Party extends Contender>({ among, draws }: Tie<Party>): Draw<Party>[] {
      // The generator repeats a short key, so that without an end mark "1" and "11" would be one seed.
      random ??= seedrandom(`${seed}\0`);
      const source = random;
      const left = [...among];
      return Array.from({ length: draws }, () => ({
        drawn: left.splice(below(left.length, source), 1)[0] as Party,
        source: "simulated",
      }));
    },
  };
}
