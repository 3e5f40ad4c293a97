import type { Card, Group, PageData } from "../page-data.ts";
import { textOf } from "./card.ts";
import { CardList } from "./card-list.ts";
import { button, element } from "./element.ts";

const data: PageData = JSON.parse(document.getElementById("data")?.textContent ?? "");
const tabs = element("div", "tabs");
const groupList = element("nav", "");
const cardList = new CardList();
const filter = Object.assign(element("input", ""), { type: "search", placeholder: "Filter", ariaLabel: "Filter" });
const searchTexts = new Map<Card, string>();

let view = 0;
/** The groups of the view that pass the filter. */
let groups: readonly Group[] = [];
/** An index into `groups`, or -1 for all of them. */
let chosen = -1;

function sizeOf(some: readonly Group[]): HTMLElement {
  return element("span", "count", [some.reduce((sum, { cards }) => sum + cards.length, 0).toLocaleString("en")]);
}

function matching({ title, cards }: Group, query: string): Group {
  if (title.toLowerCase().includes(query)) return { title, cards };
  for (const card of cards) if (!searchTexts.has(card)) searchTexts.set(card, textOf(card));
  return { title, cards: cards.filter((card) => searchTexts.get(card)?.includes(query)) };
}

function showView(index: number): void {
  view = index;
  const query = filter.value.trim().toLowerCase();
  groups = (data.views[view]?.groups ?? [])
    .map((group) => matching(group, query))
    .filter(({ cards }) => cards.length > 0);
  tabs.replaceChildren(...data.views.map(({ title }, at) => button([title], at === view, () => showView(at))));
  const entry = (title: string, own: readonly Group[], at: number): HTMLElement =>
    button([element("span", "title", [title]), sizeOf(own)], false, () => choose(at));
  groupList.replaceChildren(entry("All", groups, -1));
  for (const [at, group] of groups.entries()) groupList.append(entry(group.title, [group], at));
  choose(-1);
}

function choose(index: number): void {
  groupList.children[chosen + 1]?.setAttribute("aria-pressed", "false");
  chosen = Math.max(-1, Math.min(index, groups.length - 1));
  groupList.children[chosen + 1]?.setAttribute("aria-pressed", "true");
  groupList.children[chosen + 1]?.scrollIntoView({ block: "nearest" });
  cardList.show(chosen < 0 ? groups : groups.slice(chosen, chosen + 1));
}

function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}

const ACTIONS: Readonly<Record<string, () => void>> = {
  j: () => cardList.step(1),
  k: () => cardList.step(-1),
  n: () => choose(chosen + 1),
  p: () => choose(chosen - 1),
  v: () => showView((view + 1) % data.views.length),
  "/": () => filter.focus(),
  t: switchTheme,
};

const LEGEND = { "j k": "change", "n p": "group", v: "view", "/": "filter", t: "theme" };

function onKey(event: KeyboardEvent): void {
  if (event.target === filter) {
    if (event.key === "Enter" || event.key === "Escape") filter.blur();
    return;
  }
  const action = ACTIONS[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}

function renderFrame(): HTMLElement[] {
  const list = (className: string, items: readonly string[]): HTMLElement =>
    element(
      "ul",
      className,
      items.map((item) => element("li", "", [item])),
    );
  const legend = Object.entries(LEGEND).map(([keys, job]) => element("span", "", [element("kbd", "", [keys]), job]));
  const notes = element("details", "", [
    element("summary", "", [`Notes (${data.notes.length})`]),
    list("", data.notes),
  ]);
  notes.hidden = data.notes.length === 0;
  const theme = button(["Light / dark"], false, switchTheme);
  return [
    element("header", "", [element("h1", "", [data.title]), list("totals", data.totals), theme, notes]),
    element("aside", "", [tabs, filter, groupList, element("footer", "", legend)]),
    cardList.node,
  ];
}

document.title = data.title;
document.body.append(...renderFrame());
document.addEventListener("keydown", onKey);
filter.addEventListener("input", () => showView(view));
const firstWithContent = data.views.findIndex((each) => each.groups.length > 0);
showView(Math.max(0, firstWithContent));
