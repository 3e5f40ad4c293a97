import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { chromium } from "playwright-core";
import { scratch } from "../support/scratch.ts";
import { describeWithTool, findProgram } from "../support/tools.ts";
import { FILES, respell } from "./example.ts";

const executablePath = findProgram(process.env.CHROMIUM ?? "chromium");

describeWithTool("Chromium", executablePath !== undefined, "the review page", () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());

  /** `troubles` gathers errors, and requests for anything but the page. */
  async function open(files, colorScheme = "light") {
    const html = respell(scratch(files), ["--format", "html"]).stdout;
    const url = pathToFileURL(join(scratch({ "review.html": html }), "review.html")).href;
    const page = await browser.newPage({ colorScheme });
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => troubles.push(message.text()));
    page.on("request", (request) => request.url() !== url && troubles.push(request.url()));
    await page.goto(url);
    return { page, troubles, texts: (selector) => page.locator(selector).allTextContents() };
  }

  test("shows totals, and fixes by key and by file, side by side and coloured", async () => {
    const { page, troubles, texts } = await open(FILES);
    expect(await texts(".totals li")).toEqual(["4 fixes", "3 files to change", "1 site skipped", "3 files searched"]);
    expect(await texts("nav button")).toEqual(["All4", "oldA2", "oldB1", "oldC1"]);
    expect(await texts("article:first-child mark")).toEqual(["oldA", "newA"]);
    expect(await texts("article:first-child .added .keyword")).toEqual(["class", "int"]);
    const [before, after] = await Promise.all(
      ["removed", "added"].map((side) => page.locator(`code.${side}`).first().boundingBox()),
    );
    expect([after.y, after.x > before.x]).toEqual([before.y, true]);
    await page.getByText("By file").click();
    expect(await texts("nav .title")).toEqual(["All", "a/A.cs", "b/B.cs", "b/C.cs"]);
    expect(troubles).toEqual([]);
  });

  test("works from the keyboard", async () => {
    const { page, texts } = await open(FILES);
    await page.keyboard.type("njjk");
    expect([await texts(".place"), await texts(":focus .place")]).toEqual([
      ["a/A.cs(1,15)", "b/B.cs(1,15)"],
      ["a/A.cs(1,15)"],
    ]);
    await page.keyboard.type("/CLASS c\n");
    expect(await texts(".place")).toEqual(["b/C.cs(1,15)"]);
    await page.keyboard.type("vv");
    expect([await texts("nav .title"), await texts(".message")]).toEqual([["All", "kept"], ["It asks to be kept."]]);
  });

  test("follows the system's theme, until it is switched", async () => {
    const { page } = await open(FILES, "dark");
    const red = async () => Number(/\d+/.exec(await page.evaluate("getComputedStyle(document.body).backgroundColor")));
    expect(await red()).toBeLessThan(64);
    await page.keyboard.press("t");
    expect(await red()).toBeGreaterThan(192);
  });

  test("keeps source text as text", async () => {
    const line = 'class A { string oldA = "</script><!--<script><img src=x onerror=alert(1)>&lt;"; }';
    const { page, troubles, texts } = await open({ "<img src=y>.cs": line });
    expect([await texts("code.removed"), await texts(".place")]).toEqual([[line], ["<img src=y>.cs(1,18)"]]);
    expect([await page.locator("img").count(), troubles]).toEqual([0, []]);
  });

  test("draws only a few of 10,000 fixes at a time, and still finds the last", async () => {
    const fields = (file) =>
      Array.from({ length: 100 }, (_, index) => `  int old${index}, f${file}x${index};\n`).join("");
    const files = Array.from({ length: 100 }, (_, file) => [`F${file}.cs`, `class F${file} {\n${fields(file)}}\n`]);
    const { page, texts } = await open(Object.fromEntries(files));
    const drawn = await page.locator("article").count();
    expect([(await texts(".totals li"))[0], drawn < 100]).toEqual(["10,000 fixes", true]);
    await page.locator("article").last().scrollIntoViewIfNeeded();
    await page.locator("article").nth(drawn).waitFor();
    await page.getByRole("searchbox").fill("f99x99;");
    expect(await texts(".place")).toEqual(["F99.cs(101,7)"]);
  });
});
