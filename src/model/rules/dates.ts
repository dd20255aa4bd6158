/* Each day on which the law changed, as the first day of the new rule. */

/** Stands in for a date that is not given, so that the latest law applies. */
export const LATEST: string = "9999-12-31";

/** The first election by proportional representation. Each reconstruction holds from 1 January of its first year. */
export const FIRST_NATIONAL: string = "1918-01-01";
export const THREE_QUARTERS_FROM: string = "1922-01-01";
export const SHARE_PER_SEAT_FROM: string = "1925-01-01";
/** The largest averages came with the election of 1937. Nothing is known of other bodies before then. */
export const AVERAGES_FROM: string = "1937-01-01";
/** The Grondwet enlarged both houses in the autumn of 1956. */
export const HOUSES_ENLARGED: string = "1956-09-01";
/** No source was found for the year in which combinations began. */
export const COMBINATIONS_FROM: string = "1973-01-01";
/** The present Kieswet. */
export const KIESWET_FROM: string = "1989-11-01";
/** The preference threshold of P 15. Earlier preference rules are not covered. */
export const CANDIDATES_FROM: string = "1997-12-01";
/** X 10 to X 12; Stb. 2006, 418. */
export const LEAVE_FROM: string = "2006-10-11";
/** Water boards are elected under the Waterschapsbesluit. */
export const WATER_BOARDS_FROM: string = "2008-01-01";
/** W 2.1 g. */
export const ALSO_LEFT_FROM: string = "2008-12-01";
/** Bonaire becomes a district. */
export const BONAIRE_FROM: string = "2010-10-10";
/** U 6 and U 15; Stb. 2010, 790. */
export const SENATE_REVISED: string = "2011-01-01";
/** W 1.4 no longer applies W 1.3 to the Eerste Kamer, and W 4.1 holds for every council under 13 seats. */
export const SUCCESSION_REVISED: string = "2013-12-01";
/** P 19.5 ranks every list in more bodies than councils. */
export const RANKING_WIDENED: string = "2014-01-01";
/** Water boards come under the Kieswet, and W 4.1 holds for every small body. */
export const WATER_BOARDS_IN_KIESWET: string = "2014-07-01";
/** Combinations leave I 10, P 4 and W 3. */
export const COMBINATIONS_ABOLISHED: string = "2017-12-01";
/** Ya 29a, for the Caribbean colleges. */
export const COLLEGES_FROM: string = "2019-01-01";
/** O 21, P 19.5, Pa 25, W 4.1 and Ya 29; among others Stb. 2022, 410 and 444. */
export const REVISED_2023: string = "2023-01-01";
/** Pa 25a, Xa 4a, Ya 29b and Ya 29c; Stb. 2024, 391. */
export const COLLEGES_REVISED: string = "2025-02-12";
/** Bill 36867 would enlarge the island councils from these elections on. */
export const ISLANDS_ENLARGED: string = "2027-03-17";
