import { expect, test } from "@jest/globals";
import { TimeEstimate } from "../../src/engine/threads/time-estimate.ts";

test("goes by the files after the slow first ones", () => {
  const estimate = new TimeEstimate(110, 0);
  const progress = [
    [1, 600],
    [10, 1000],
    [20, 1100],
    [60, 2000],
  ];
  expect(progress.map(([done, time]) => estimate.timeLeft(done, time))).toEqual([0, 0, 0, 1000]);
});
