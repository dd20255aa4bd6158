/** "leaves A a", "leave-begins A b 2026-05-01". */
export const events = (...lines) =>
  lines
    .map((line) => line.split(" "))
    .map(([event, list, candidate, date]) => ({ event, list, candidate, ...(date && { date }) }));
const people = (votes) => Object.entries(votes).map(([id, count]) => ({ id, votes: count }));
export const council = (seats, lists, rest) => ({
  body: "gemeenteraad",
  date: "2026-03-18",
  seats,
  lists: Object.entries(lists).map(([id, votes]) => ({ id, candidates: people(votes) })),
  ...rest,
});
export const group = (seats, ...sets) => ({
  body: "tweede-kamer",
  date: "2025-10-29",
  seats,
  lists: [{ id: "A", districts: sets.map((votes, at) => ({ district: `${at + 1}`, candidates: people(votes) })) }],
});
export const codes = ({ warnings }) => warnings.map(({ code }) => code);
