// All that the page shows follows from these fields, and the address holds them.
import { all } from "./dom";
import { GRAMMARS, PROGRAMS } from "./examples";

const DEFAULTS = {
  view: "tree",
  ...PROGRAMS["Handout 1: a valid program"],
  tree: "parse",
  ...GRAMMARS["Expressions, left-recursive"],
  rounds: "",
  zoom: "",
  transformation: "recursion",
  other: GRAMMARS["Expressions, LL(1)"].grammar,
  answers: "",
  hints: "",
};

export type State = typeof DEFAULTS;
export type Field = keyof State;
export type Mode = "program" | "grammar";

const FIELDS = Object.keys(DEFAULTS) as Field[];

// Firefox takes no longer an address than this.
const LONGEST_ADDRESS = 1_000_000;
// Browsers ignore a page that changes its address too often.
const SAVE_INTERVAL_MS = 400;
const STASH = "spl-playground";

export function modeOf(view: string): Mode | undefined {
  const tab = all("[data-view]").find((each) => each.dataset.view === view);
  return tab?.parentElement?.dataset.mode as Mode | undefined;
}

// A link may hold anything.
function isValid(field: Field, value: string): boolean {
  if (field === "view") return modeOf(value) !== undefined;
  const menu = document.querySelector<HTMLSelectElement>(`select[name=${field}]`);
  return !menu || [...menu.options].some((option) => option.value === value);
}

function decode(fragment: string): State {
  const given = new URLSearchParams(fragment);
  const state = { ...DEFAULTS };
  if (given.has("grammar") && !given.has("program")) state.view = "read";
  for (const field of FIELDS) {
    const value = given.get(field)?.replace(/\r\n?/g, "\n");
    if (value !== undefined && isValid(field, value)) state[field] = value;
  }
  return state;
}

// The text on show is always there, so that a link outlives a change of the first example.
function encode(state: State): string {
  const kept = FIELDS.filter((field) =>
    field === "view" || field === modeOf(state.view) || state[field] !== DEFAULTS[field]);
  return new URLSearchParams(kept.map((field) => [field, state[field]])).toString();
}

// The address can lag behind the last keystroke, or be too short for the text. So a page that is
// left stashes its state for this tab, under the address that it had.
function unstash(): string | undefined {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (navigation?.type === "navigate") return undefined;
  try {
    const [address, fragment] = sessionStorage.getItem(STASH)?.split("\n") ?? [];
    return navigation?.type === "reload" || address === location.href ? fragment : undefined;
  } catch {
    return undefined; // Storage is turned off.
  }
}

function stash(state: State): void {
  try {
    sessionStorage.setItem(STASH, `${location.href}\n${encode(state)}`);
  } catch {
    // Storage is full or turned off, which leaves the address.
  }
}

export class Store {
  state = decode(unstash() ?? location.hash.slice(1));
  private timer?: number;

  constructor(private readonly onChange: (changed: Field[]) => void) {
    addEventListener("pagehide", () => { stash(this.state); });
    // By the time of the event, a pending save may have replaced location.hash.
    addEventListener("hashchange", ({ newURL }) => { this.set(decode(new URL(newURL).hash.slice(1))); });
  }

  set(changes: Partial<State>): void {
    const changed = FIELDS.filter((field) => (changes[field] ?? this.state[field]) !== this.state[field]);
    if (changed.length === 0) return;
    this.state = { ...this.state, ...changes };
    this.timer ??= setTimeout(() => this.save(), SAVE_INTERVAL_MS);
    this.onChange(changed);
  }

  // For a change that replaces the user's text: the browser's Back button undoes it.
  replace(changes: Partial<State>): void {
    this.save();
    history.pushState(null, "");
    this.set(changes);
    this.save();
  }

  // Returns whether the state fits in the address.
  save(): boolean {
    clearTimeout(this.timer);
    this.timer = undefined;
    const fragment = encode(this.state);
    const fits = fragment.length < LONGEST_ADDRESS;
    history.replaceState(null, "", fits ? `#${fragment}` : "#");
    return fits;
  }
}
