import type { Id } from "../election/types.ts";
import type { Count } from "../exact/fraction.ts";

/** The seats that a named method gives. */
export interface MethodSeatsStep {
  kind: "method-seats";
  article: string;
  parties: { id: Id; seats: Count }[];
}

export type MethodStep = MethodSeatsStep;
