// Shows the core's drawings. Graphviz puts each node's name in a <title>, and an edge's as "a->b".
import { all, scrollWithin } from "./dom";
import type { Picture, Range } from "./protocol";

export function showHtml(box: HTMLElement, html: string): void {
  box.innerHTML = html;
  for (const title of all(".graph title", box)) {
    title.parentElement?.setAttribute("data-name", title.textContent);
    title.remove();
  }
  for (const svg of box.querySelectorAll("svg")) {
    svg.style.setProperty("--width", `${svg.width.baseVal.value}px`);
    svg.style.setProperty("--height", `${svg.height.baseVal.value}px`);
  }
}

// A tree whose nodes can be pointed at, or walked with the arrow keys.
export class TreeFigure {
  private html = "";
  private ranges = new Map<string, Range>();
  private chosen?: HTMLElement;

  constructor(private readonly box: HTMLElement, private readonly onPoint?: (range?: Range) => void) {
    box.tabIndex = 0;
    if (!onPoint) return;
    box.addEventListener("pointerover", ({ target }) => {
      this.choose((target as Element).closest<HTMLElement>(".node") ?? undefined);
    });
    box.addEventListener("mouseleave", () => { this.choose(); });
    box.addEventListener("blur", () => { this.choose(); });
    box.addEventListener("keydown", (event) => { this.walk(event); });
  }

  show({ html, ranges = {}, pending = [], active = [] }: Picture): void {
    if (html !== this.html) showHtml(this.box, (this.html = html));
    this.choose();
    this.ranges = new Map(Object.entries(ranges));
    const hidden = new Set(pending);
    for (const part of all(".node, .edge", this.box)) {
      const names = part.dataset.name?.split("->") ?? [];
      part.classList.toggle("pending", names.some((name) => hidden.has(name)));
      part.classList.toggle("active", names.every((name) => active.includes(name)));
      if (part.dataset.name === active[0]) scrollWithin(this.box, part);
    }
  }

  private choose(node?: HTMLElement): void {
    if (node === this.chosen) return;
    this.chosen?.classList.remove("chosen");
    this.chosen = node;
    node?.classList.add("chosen");
    this.onPoint?.(this.ranges.get(node?.dataset.name ?? ""));
  }

  private walk(event: KeyboardEvent): void {
    const move = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (move === undefined || event.altKey) return;
    const nodes = all(".node:not(.pending)", this.box)
      .filter((node) => this.ranges.has(node.dataset.name ?? ""));
    const next = nodes[this.chosen ? nodes.indexOf(this.chosen) + move : 0];
    event.preventDefault();
    if (!next) return;
    this.choose(next);
    scrollWithin(this.box, next);
  }
}
