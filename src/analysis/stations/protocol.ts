interface Protocol {
  /** Of the ballots counted. Each threshold is reached at that figure. */
  invalidPercent: number;
  blankPercent: number;
  /** Between counted and admitted: in ballots, or as a share of those counted. */
  difference: number;
  differencePercent: number;
  /** Between a list's share at a station and its share at the others. */
  listPoints: number;
  /** The votes, or the expected votes, from which a candidate is looked at. */
  swapVotes: number;
  /** How many times more, or fewer, than expected. */
  swapFactor: number;
  /** The reasons for a difference, as EML words them. */
  reasons: Record<"surplus" | "missing", readonly string[]>;
}

/**
 * Part A of the Kiesraad's control protocol, with the figures of its own tool as of September 2025: Hulpmiddel
 * ControleProtocol, https://github.com/kiesraad/HCP. Its comparison within neighbourhoods is left out.
 */
export const PROTOCOL: Readonly<Protocol> = {
  invalidPercent: 3,
  blankPercent: 3,
  difference: 15,
  differencePercent: 2,
  listPoints: 50,
  swapVotes: 15,
  swapFactor: 5,
  reasons: {
    surplus: ["te veel uitgereikte stembiljetten", "te veel briefstembiljetten", "andere verklaring"],
    missing: [
      "meegenomen stembiljetten",
      "te weinig uitgereikte stembiljetten",
      "geen briefstembiljetten",
      "kwijtgeraakte stembiljetten",
      "andere verklaring",
    ],
  },
};

/** Stated like a reason, and not one. */
export const NO_EXPLANATION: string = "geen verklaring";

/** The most findings in one count. */
export const MOST_FINDINGS: number = 20_000;
