// Shows a long list one page at a time, so that its length costs nothing.

import { find, setText } from "./dom.mjs";
import { numeral } from "./words.mjs";

const PAGE_SIZE = 50;

/** @template Item */
export class Pager {
  /** @type {Item[]} */
  items = [];
  /** @type {Map<Item, HTMLElement>} */
  shown = new Map();
  start = 0;

  /**
   * @param {string} section the selector of an element that holds a `ul` and a `nav`
   * @param {(item: Item) => HTMLElement} render
   */
  constructor(section, render) {
    this.section = section;
    this.render = render;
    this.list = find(`${section} > ul`);
    this.previous = find(`${section} > nav > :first-child`);
    this.next = find(`${section} > nav > :last-child`);
    this.previous.addEventListener("click", () => this.turn(this.start - PAGE_SIZE));
    this.next.addEventListener("click", () => this.turn(this.start + PAGE_SIZE));
    this.list.tabIndex = -1;
  }

  /** @param {number} start */
  turn(start) {
    if (start < 0 || start >= this.items.length) return;
    this.start = start;
    this.show(this.items);
    this.list.focus({ preventScroll: true });
    find(this.section).scrollIntoView();
  }

  /**
   * An item that stays on the page keeps its element, and so its focus and what the reader has opened.
   * @param {Item[]} items
   */
  show(items) {
    this.items = items;
    const page = items.slice(this.start, this.start + PAGE_SIZE);
    for (const [item, element] of this.shown) if (!page.includes(item)) element.remove();
    this.shown = new Map(page.map((item) => [item, this.shown.get(item) ?? this.render(item)]));
    for (const [index, element] of [...this.shown.values()].entries()) {
      const present = this.list.children.item(index);
      if (present !== element) this.list.insertBefore(element, present);
    }
    const end = this.start + page.length;
    find(`${this.section} > nav`).hidden = items.length <= PAGE_SIZE;
    setText(
      `${this.section} > nav > span`,
      `${numeral(this.start + 1)} to ${numeral(end)} of ${numeral(items.length)}`,
    );
    this.previous.setAttribute("aria-disabled", String(this.start === 0));
    this.next.setAttribute("aria-disabled", String(end === items.length));
  }
}
