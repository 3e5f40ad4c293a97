/** Strings among the children become text nodes, so nothing is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  children: readonly (Node | string)[] = [],
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  for (const child of children) node.append(child);
  return node;
}

export function button(children: readonly (Node | string)[], isPressed: boolean, onClick: () => void): HTMLElement {
  const node = element("button", "", children);
  node.ariaPressed = String(isPressed);
  node.addEventListener("click", onClick);
  return node;
}
