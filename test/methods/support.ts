import fc from "fast-check";
import { apportion } from "../../src/law/count/apportion.ts";

/** The running example of Beumer (2010), Figure 2, for 26 seats. */
export const RUNNING = [9061, 7179, 5259, 3319, 1182];

export const DIVISOR = ["jefferson", "webster", "hill", "dean", "adams"];
export const ALL = ["hamilton", "lowndes", ...DIVISOR, "quota", "quota-webster", "minimax", "minimax-nb"];

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const value = ({ numerator, denominator }) => Number(numerator) / Number(denominator);

/** Every solution; none where the method has none. */
export function solve(method, votes, seats, options) {
  try {
    return apportion(method, votes, seats, options).solutions;
  } catch (error) {
    if (error.code === "no-solution") return [];
    throw error;
  }
}

/** Solutions as sorted text, to compare them as sets. */
export const asSet = (solutions) => [...new Set(solutions.map(String))].sort();

/** Votes and seats. Half have such small votes that ties are common. */
export const problems = (mostLists = 6, mostSeats = 25) =>
  fc.tuple(
    fc
      .constantFrom(12, 5000)
      .chain((max) => fc.array(fc.integer({ min: 1, max }), { minLength: 2, maxLength: mostLists, size: "max" })),
    fc.integer({ min: 1, max: mostSeats }),
  );
