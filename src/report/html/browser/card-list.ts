import type { Group } from "../page-data.ts";
import { renderCard } from "./card.ts";
import { element } from "./element.ts";

const CARDS_AT_ONCE = 30;

/** Shows cards as the reader comes near them, so that ten thousand cost no more than thirty. */
export class CardList {
  private readonly list = element("div", "");
  private readonly end = element("p", "end");
  readonly node = element("main", "", [this.list, this.end]);
  private readonly watcher = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.showMore(),
    { root: this.node, rootMargin: "800px" },
  );
  private cards: (() => HTMLElement)[] = [];

  show(groups: readonly Group[]): void {
    this.cards = groups.flatMap(({ title, cards }) => cards.map((card) => () => renderCard(card, title)));
    this.list.replaceChildren();
    this.end.textContent = this.cards.length === 0 ? "Nothing here." : "";
    this.node.scrollTop = 0;
    this.showMore();
  }

  /** Moves the focus to the next card or the one before. */
  step(direction: 1 | -1): void {
    const current = document.activeElement?.closest("article");
    if (current === this.list.lastElementChild) this.showMore();
    const neighbour = direction === 1 ? current?.nextElementSibling : current?.previousElementSibling;
    const target = current ? neighbour : this.list.firstElementChild;
    if (!(target instanceof HTMLElement)) return;
    target.focus({ preventScroll: true });
    target.scrollIntoView({ block: "nearest" });
  }

  private showMore(): void {
    const shown = this.list.childElementCount;
    this.list.append(...this.cards.slice(shown, shown + CARDS_AT_ONCE).map((render) => render()));
    // Watching anew reports the end again if it is still in sight.
    this.watcher.disconnect();
    if (this.list.childElementCount < this.cards.length) this.watcher.observe(this.end);
  }
}
