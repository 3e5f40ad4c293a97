import { expect, test } from "@jest/globals";
import { Pace } from "../../src/engine/pace.ts";

test("goes by the files after the slow first ones", () => {
  const pace = new Pace(110, 0);
  const progress = [
    [1, 600],
    [10, 1000],
    [20, 1100],
    [60, 2000],
  ];
  expect(progress.map(([done, time]) => pace.timeLeft(done, time))).toEqual([0, 0, 0, 1000]);
});
