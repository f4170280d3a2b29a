// Ties the tabs, menus and boxes of index.html to the state.
//
// A control's `name` is its field. `data-mode` and `data-for` say in which mode or views a part shows.
import { all, byId, toast } from "./dom";
import { GRAMMARS, PROGRAMS } from "./examples";
import { modeOf } from "./state";
import type { Field, Mode, State, Store } from "./state";

const controls = all("main [name]") as HTMLInputElement[];
const lastViews: Record<Mode, string> = { program: "tree", grammar: "read" };

function connectMenu(id: string, examples: Record<string, Partial<State>>, store: Store): void {
  const menu = byId(id) as HTMLSelectElement;
  menu.append(...Object.keys(examples).map((name) => new Option(name)));
  menu.addEventListener("change", () => { store.replace(examples[menu.value] ?? {}); });
}

function showMenu(id: string, examples: Record<string, Partial<State>>, mode: Mode, state: State) {
  const [name = ""] = Object.entries(examples).find(([, each]) => each[mode] === state[mode]) ?? [];
  (byId(id) as HTMLSelectElement).value = name;
}

function connectTabs(list: HTMLElement, store: Store): void {
  const tabs = all("[data-view]", list);
  tabs.forEach((tab, index) => {
    tab.setAttribute("role", "tab");
    tab.setAttribute("aria-controls", "panel");
    tab.id = `tab-${tab.dataset.view ?? ""}`;
    tab.addEventListener("click", () => { store.set({ view: tab.dataset.view }); });
    tab.addEventListener("keydown", (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      tabs.at(target % tabs.length)?.focus();
      tabs.at(target % tabs.length)?.click();
    });
  });
}

async function copyLink(store: Store): Promise<void> {
  if (!store.save()) {
    toast("The text is too long for a link.");
    return;
  }
  try {
    await navigator.clipboard.writeText(location.href);
    toast(location.protocol === "file:"
      ? "The link is copied. Others can follow it once this page is on a web site."
      : "The link is copied.");
  } catch {
    toast("Copy the link from the address bar: it holds all that you see.");
  }
}

export function connectControls(store: Store): void {
  connectMenu("programs", PROGRAMS, store);
  connectMenu("grammars", GRAMMARS, store);
  for (const list of all("[role=tablist]")) connectTabs(list, store);
  for (const control of controls) {
    control.addEventListener("input", () => {
      const value = control.type === "checkbox" ? (control.checked ? "1" : "") : control.value;
      // Another input or method is another trace, which is first shown whole.
      const isNewTrace = ["sentence", "parser", "prefer"].includes(control.name);
      store.set({ [control.name]: value, ...(isNewTrace && { move: "" }) });
    });
  }
  for (const choice of all("[data-choose]")) {
    choice.addEventListener("click", () => { store.set({ view: lastViews[choice.dataset.choose as Mode] }); });
  }
  byId("share").addEventListener("click", () => void copyLink(store));
  byId("show-about").addEventListener("click", () => { (byId("about") as HTMLDialogElement).showModal(); });
}

export function showControls(state: State): void {
  const mode = modeOf(state.view) ?? "program";
  lastViews[mode] = state.view;
  for (const part of all("[data-mode]")) part.hidden = part.dataset.mode !== mode;
  for (const part of all("[data-for]")) part.hidden = !part.dataset.for?.split(" ").includes(state.view);
  for (const choice of all("[data-choose]"))
    choice.setAttribute("aria-pressed", String(choice.dataset.choose === mode));
  for (const tab of all("[data-view]")) {
    tab.setAttribute("aria-selected", String(tab.dataset.view === state.view));
    tab.tabIndex = tab.dataset.view === state.view ? 0 : -1;
  }
  byId("panel").setAttribute("aria-labelledby", `tab-${state.view}`);
  for (const control of controls) {
    const value = state[control.name as Field];
    if (control.type === "checkbox") control.checked = value !== "";
    else if (control.value !== value) control.value = value;
  }
  showMenu("programs", PROGRAMS, "program", state);
  showMenu("grammars", GRAMMARS, "grammar", state);
}
