/*
 * The national parties, a line each. Model-labelled: the spellings are those of the bundled elections and the usual short
 * and full names; the years, dates and colours are from general knowledge. Case, accents and punctuation do not matter.
 */

export type PartyRow = readonly [
  /** The usual name first, then other spellings, parted by "|". */
  names: string,
  colour: string,
  /** When it existed. A list of the same name in an election of another year is another party. */
  years: readonly [first: number, last?: number],
  /** The party that it became part of, and the day of the first national election in which they stood as one. */
  merger?: readonly [into: string, date: string],
];

// biome-ignore format: a line for each party
export const PARTY_TABLE: readonly PartyRow[] = [
  ["VVD|Volkspartij voor Vrijheid en Democratie", "#1f3fb0", [1948]],
  ["CDA|Christen-Democratisch Appèl|CDA - Europese Volkspartij", "#007b5f", [1973]],
  ["D66|Democraten 66", "#00ae41", [1966]],
  ["GroenLinks|GL", "#6fb52c", [1989], ["GroenLinks-PvdA", "2023-11-22"]],
  ["PvdA|Partij van de Arbeid|Partij van der Arbeid|PvdA/Europese Sociaaldemocraten", "#df111a", [1946], ["GroenLinks-PvdA", "2023-11-22"]],
  ["GroenLinks-PvdA", "#c8102e", [2023]],
  ["PVV|Partij voor de Vrijheid", "#1b2f57", [2006]],
  ["SP|Socialistische Partij", "#ff4d3d", [1971]],
  ["ChristenUnie|CU", "#00a7eb", [2000]],
  ["SGP|Staatkundig Gereformeerde Partij", "#e95d0f", [1918]],
  ["Partij voor de Dieren|PvdD", "#00621e", [2002]],
  ["50PLUS", "#92278f", [2009]],
  ["Forum voor Democratie|FVD", "#841818", [2016]],
  ["DENK", "#00b7b2", [2015]],
  ["Volt|Volt Nederland", "#502379", [2018]],
  ["JA21", "#5b6591", [2020]],
  ["BBB|BoerBurgerBeweging", "#94c11f", [2019]],
  ["NSC|Nieuw Sociaal Contract", "#f0c400", [2023]],
  ["BIJ1|Artikel 1|Amsterdam BIJ1", "#e6d200", [2016]],
  ["BVNL|Belang van Nederland|BVNL / Groep Van Haga", "#2f5d7c", [2021]],
  ["Piratenpartij", "#572b85", [2010]],
  ["Libertaire Partij|LP (Libertaire Partij)|Libertarische Partij|Libertarische Partij (LP)", "#e0a800", [1993]],
  ["De Groenen", "#4c9a2a", [1983]],
  ["FNP|Fryske Nasjonale Partij|Fryske Nationale Party", "#2a6ebb", [1962]],
  ["OPNL|Onafhankelijke Politiek Nederland|OSF|Onafhankelijke Senaatsfractie", "#5b8fa8", [1999]],
  ["LPF|Lijst Pim Fortuyn", "#e8b800", [2002, 2008]],
  ["Leefbaar Nederland|LN", "#f28c28", [1999, 2007]],
  ["Centrumdemocraten|CD", "#8a6d3b", [1984, 2002]],
  ["Boerenpartij", "#7a5c2e", [1958, 1981]],
  ["DS'70|Democratisch Socialisten '70", "#c2547d", [1970, 1983]],
  ["KVP|Katholieke Volkspartij", "#d9b300", [1945, 1980], ["CDA", "1977-05-25"]],
  ["ARP|Anti-Revolutionaire Partij", "#3c8dbc", [1879, 1980], ["CDA", "1977-05-25"]],
  ["CHU|Christelijk-Historische Unie", "#e07b39", [1908, 1980], ["CDA", "1977-05-25"]],
  ["CPN|Communistische Partij van Nederland", "#a50f15", [1909, 1991], ["GroenLinks", "1989-09-06"]],
  ["PSP|Pacifistisch-Socialistische Partij", "#d6456b", [1957, 1991], ["GroenLinks", "1989-09-06"]],
  ["PPR|Politieke Partij Radikalen", "#5aa469", [1968, 1991], ["GroenLinks", "1989-09-06"]],
  ["EVP|Evangelische Volkspartij", "#8e7cc3", [1981, 1991], ["GroenLinks", "1989-09-06"]],
  ["GPV|Gereformeerd Politiek Verbond", "#e39b2d", [1948, 2003], ["ChristenUnie", "2002-05-15"]],
  ["RPF|Reformatorische Politieke Federatie", "#3a75c4", [1975, 2003], ["ChristenUnie", "2002-05-15"]],
  ["RKSP|Roomsch-Katholieke Staatspartij", "#d9b300", [1904, 1945], ["KVP", "1946-05-17"]],
  ["SDAP|Sociaal-Democratische Arbeiderspartij", "#df111a", [1894, 1946], ["PvdA", "1946-05-17"]],
  ["VDB|Vrijzinnig-Democratische Bond", "#4aa3a2", [1901, 1946], ["PvdA", "1946-05-17"]],
];
