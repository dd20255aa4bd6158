import { expect, test } from "vitest";
import { succession } from "../../src/index.ts";
import { council, events } from "./support.ts";

const election = council(2, { A: { a: 90, b: 4, c: 3, d: 2, e: 1 } });
const answer = (...lines) => succession(election, events(...lines));
const plain = ({ message }) => message.replace(/candidate | \((list )?A\)/gi, "");
const LEAVE = "leave-begins A a 2026-04-01";
const WAIVERS = ["waives A c", "waives A d", "waives A e"];

test.for([
  [["leaves A a 2026-04-01", "declines A c 2026-05-01"], "c has not accepted the appointment in the place of a."],
  [["declines A a 2026-04-01", "declines A c 2026-05-01"], "c has not accepted the appointment in the place of a."],
  [[LEAVE, "leaves A c 2026-05-01"], "c has ceased to stand in for a."],
  [[LEAVE, "dies A c 2026-05-01"], "c, who stood in for a, has died."],
  [[LEAVE, "dies A b 2026-05-01"], "c is appointed in a lasting vacancy, and no longer stands in for a."],
  [
    [...WAIVERS, "leaves A a 2026-04-01", "withdraws-waiver A d 2026-05-01"],
    "d has withdrawn the waiver, while the place of a is still open.",
  ],
])("after %j the last appointment opens with its own cause", ([lines, cause]) => {
  const last = answer(...lines).appointments.at(-1);
  expect(last).toMatchObject({ candidate: "d", date: "2026-05-01", replaces: { candidate: "a" } });
  expect(plain(last).slice(0, cause.length)).toBe(cause);
});

test("all who are passed over are named", () => {
  const large = council(6, { A: { a: 90, b: 4, c: 3, d: 2, e: 1, f: 0, g: 0 } });
  const [appointment] = succession(large, events("leaves A a")).appointments;
  expect(plain(appointment)).toContain("a (own vacancy, under c); b, c, d, e and f (already a member");
});

test.for([LEAVE, "leave-begins A a"])("a return after %s has one line, which names the stand-in", (leave) => {
  expect(answer(leave, "leave-ends A a 2026-07-22").returns.map((one) => [one.date, plain(one)])).toEqual([
    ["2026-07-22", expect.stringMatching(/^a is a member again.*The stand-in, c, ceases/)],
  ]);
});
