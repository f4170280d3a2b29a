// Every action changes the state, and every change of the state brings the page up to date.
import { connectControls, showControls } from "./controls";
import { Editor } from "./editor";
import { all, byId, toast } from "./dom";
import { Lane } from "./lane";
import { Results } from "./results";
import { Store, modeOf } from "./state";
import type { Field, Mode } from "./state";

const TYPING_PAUSE_MS = 120;
const TYPED: Field[] = ["program", "grammar", "start", "sentence", "other", "answers"];
const CHECKED: Field[] = ["view", "program", "grammar", "notation", "start"];

// Checks have a worker of their own, so that they never wait for a table or a drawing.
const checker = new Lane(false);
const builder = new Lane(false);

const store = new Store(update);
const editors: Record<Mode, Editor> = {
  program: new Editor("program", store.state.program, {
    onEdit: (program) => { store.set({ program }); },
    onMove: () => {
      if (results.followsCursor) results.refresh(TYPING_PAUSE_MS);
    },
  }),
  grammar: new Editor("grammar", store.state.grammar, {
    onEdit: (grammar) => { store.set({ grammar }); },
  }),
};
const results = new Results(store, editors.program);

async function check(): Promise<void> {
  const mode = modeOf(store.state.view) ?? "program";
  const verdict = byId("verdict");
  verdict.setAttribute("aria-busy", "true");
  const reply = await checker.ask(mode === "program" ? "checkProgram" : "checkGrammar", store.state);
  if (!reply) return;
  const found = "failure" in reply
    ? { verdict: reply.failure, isAccepted: false, problems: [], colours: [], hasMore: false }
    : reply;
  editors[mode].showCheck(found);
  verdict.textContent = found.verdict;
  verdict.className = found.isAccepted ? "accepted" : "rejected";
  verdict.setAttribute("aria-busy", "false");
}

function update(changed: Field[]): void {
  if (changed.some((field) => CHECKED.includes(field))) void check();
  editors.program.setText(store.state.program);
  editors.grammar.setText(store.state.grammar);
  showControls(store.state);
  results.refresh(changed.some((field) => TYPED.includes(field)) ? TYPING_PAUSE_MS : 0);
}

async function download(target: string): Promise<void> {
  const reply = await builder.ask("build", { program: store.state.program, target });
  if (!reply) return;
  if ("failure" in reply) {
    toast(reply.failure);
    return;
  }
  const href = URL.createObjectURL(new Blob([reply.attachment], { type: "application/octet-stream" }));
  const name = target === "windows" ? "program.exe" : "program";
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => { URL.revokeObjectURL(href); }, 60_000);
  toast(target === "windows"
    ? "Run it in a terminal on x86-64 Windows: `.\\program.exe`"
    : "Run it on x86-64 Linux: `chmod +x program && ./program`");
}

connectControls(store);
for (const control of all("[data-target]"))
  control.addEventListener("click", () => void download(control.dataset.target ?? ""));
update(["view"]);
