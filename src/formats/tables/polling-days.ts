import type { Body } from "../../election/types.ts";

const PROVINCIAL: string = "2015-03-18 2019-03-20 2023-03-15";

/**
 * The databank's full exports have only the year in their name. Councils are not here: those that merge vote on
 * another day of the same year.
 */
const POLLING_DAYS: Partial<Record<Body, string>> = {
  "tweede-kamer": "2002-05-15 2003-01-22 2006-11-22 2010-06-09 2012-09-12 2017-03-15 2021-03-17 2023-11-22 2025-10-29",
  "eerste-kamer": "2003-05-26 2007-05-29 2011-05-23 2015-05-26 2019-05-27 2023-05-30",
  "europees-parlement": "2004-06-10 2009-06-04 2014-05-22 2019-05-23 2024-06-06",
  "provinciale-staten": PROVINCIAL,
  waterschap: PROVINCIAL,
};

export function pollingDay(body: Body, year: string): string | undefined {
  return POLLING_DAYS[body]?.split(" ").find((day) => day.startsWith(year));
}
