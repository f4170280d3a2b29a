// Small helpers for the document. Users' text goes in only as text nodes.

export function byId(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

export function all(selector: string, within: ParentNode = document): HTMLElement[] {
  return [...within.querySelectorAll<HTMLElement>(selector)];
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function button(className: string, act: () => void, ...label: (Node | string)[]): Node {
  return Object.assign(element("button", className, ...label), { type: "button", onclick: act });
}

// The core's messages put code in backticks.
export function prose(message: string): (Node | string)[] {
  return message.split(/`(.+?)`/).map((part, i) => (i % 2 ? element("code", "", part) : part));
}

// Unlike scrollIntoView, this leaves the window where it is.
export function scrollWithin(box: Element, target: Element): void {
  const margin = 16;
  const outer = box.getBoundingClientRect();
  const inner = target.getBoundingClientRect();
  const excess = (before: number, after: number) =>
    before < margin ? before - margin : Math.max(0, margin - after);
  box.scrollBy(
    excess(inner.left - outer.left, outer.right - inner.right),
    excess(inner.top - outer.top, outer.bottom - inner.bottom),
  );
}

let toastTimer: number | undefined;

export function toast(message: string): void {
  const box = byId("toast");
  box.replaceChildren(...prose(message));
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => { box.replaceChildren(); }, 8000);
}
