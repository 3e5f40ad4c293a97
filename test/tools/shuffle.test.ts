import { expect, test } from "@jest/globals";
import { Shuffler } from "../../tools/shuffle/shuffler.ts";
import { projectFile } from "../support/cases.ts";
import { scratch } from "../support/scratch.ts";

const cwd = scratch({
  "Shop.csproj": projectFile(),
  "Cart.cs": `class Cart
{
    int Add(int count, string name, bool quiet = false) => Add(1, name);
    public override string ToString() => "";
}
`,
});

async function shuffle(seed) {
  const shuffler = new Shuffler({ cwd }, seed);
  const codes = [];
  for (const run of [shuffler.reorder(5), shuffler.rename(20)]) {
    for await (const { skip } of run) codes.push(skip?.code ?? "applied");
  }
  return { codes: codes.sort(), text: shuffler.workingCopy.changesSince(new Map())[0].after };
}

test("every symbol is tried once, on top of the earlier changes", async () => {
  const { codes, text } = await shuffle(1);
  expect(codes).toEqual([...Array(6).fill("applied"), "declared-outside"]);
  expect(text).toMatch(/int (AddR\d)\(string (nameR\d), int countR\d, bool quietR\d = false\) => \1\(\2, 1\)/);
});

test("the seed decides", async () => {
  const [first, again, other] = [await shuffle(1), await shuffle(1), await shuffle(2)];
  expect(again.text).toBe(first.text);
  expect(other.text).not.toBe(first.text);
});
