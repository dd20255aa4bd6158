// https://wetten.overheid.nl/BWBR0004627/2026-01-01/#AfdelingIII_HoofdstukU_Paragraaf1_ArtikelU3
import type { Election } from "../../model/election/types.ts";
import { voteValues } from "../../model/election/vote-values.ts";
import { InputError } from "../../model/errors.ts";

/**
 * U 3: the Eerste Kamer is elected by weighted votes. A bare total is taken as weighted; votes per district are as they
 * were cast, and need their values. An election that fails here can still be read, so that values can be added and a
 * stored trace opens.
 */
export function requireWeighted(election: Election): void {
  if (election.body !== "eerste-kamer" || voteValues(election).size > 0) return;
  if (election.lists.some((list) => list.districts)) throw valuesMissing();
}

function valuesMissing(): InputError {
  return new InputError("missing-vote-values", {
    place: "districts",
    cause: {
      en: "The votes are given per province, but nothing says what a vote from each counts for (U 2).",
      nl: "De stemmen zijn per provincie opgegeven, maar de stemwaarden ontbreken (U 2).",
    },
    remedy: {
      en: 'Give each district its "voteValue". For votes that are weighted already, make that 1 or give list totals.',
      nl: 'Geef elke kieskring haar "voteValue". Maak die 1 als de stemmen al gewogen zijn, of geef lijsttotalen op.',
    },
    settings: ["voteValues"],
  });
}
