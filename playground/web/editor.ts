// The editor of a program or a grammar, with the list of its problems below it.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { button, byId, element, prose } from "./dom";
import { Marker, colouring, setColours } from "./marks";
import type { Check, Problem, Range } from "./protocol";
import type { Mode } from "./state";

const pointed = new Marker("pointed");
const current = new Marker("current-token");

interface Listener {
  onEdit(text: string): void;
  onMove?(): void;
}

export class Editor {
  private readonly view: EditorView;
  private readonly problems: HTMLElement;
  private checked?: Text; // what the problems on show are about

  constructor(mode: Mode, private text: string, listener: Listener) {
    this.problems = byId(`${mode}-problems`);
    this.view = new EditorView({
      parent: byId(`${mode}-editor`),
      doc: text,
      extensions: [
        lineNumbers(),
        history(),
        highlightSpecialChars(),
        EditorView.lineWrapping,
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        EditorView.contentAttributes.of({ "aria-label": mode === "program" ? "Program" : "Grammar" }),
        colouring,
        pointed.extension,
        current.extension,
        EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
          if (docChanged) listener.onEdit((this.text = state.doc.toString()));
          else if (selectionSet) listener.onMove?.();
        }),
      ],
    });
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  setText(text: string): void {
    if (text === this.text) return;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      effects: setColours.of([]),
      annotations: isolateHistory.of("full"),
    });
  }

  point(range?: Range): void {
    pointed.show(this.view, range);
  }

  markCurrent(range?: Range): void {
    current.show(this.view, range);
  }

  // `check` is about the present text.
  showCheck(check: Pick<Check, "problems" | "colours" | "hasMore">): void {
    const { state } = this.view;
    this.checked = state.doc;
    const underlines = check.problems.map((problem): Diagnostic => ({
      ...problem.range,
      severity: problem.severity,
      message: problem.message,
      renderMessage: () => this.explain(problem),
    }));
    this.view.dispatch(setDiagnostics(state, underlines), { effects: setColours.of(check.colours) });
    this.problems.replaceChildren(...check.problems.map((problem) => element("li", problem.severity,
      button("position", () => { this.select(problem.range); }, problem.position),
      this.explain(problem))));
    if (check.hasMore) this.problems.append(element("li", "quiet", "There are more."));
  }

  private explain({ severity, message, notes, help, fix }: Problem): HTMLElement {
    const line = (label: string, text: string) =>
      element("p", label, element("b", "", `${label}: `), ...prose(text));
    const box = element("div", "explanation", line(severity, message));
    for (const note of notes) {
      const { range } = note;
      const shown = box.appendChild(line("note", note.message));
      if (range) shown.append(" ", button("link", () => { this.select(range); }, "Show"));
    }
    if (help) box.append(line("help", help));
    if (fix.length > 0) box.append(button("fix", () => { this.apply(fix); }, "Apply the fix"));
    return box;
  }

  private select({ from, to }: Range): void {
    if (this.view.state.doc !== this.checked) return;
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  private apply(fix: Problem["fix"]): void {
    if (this.view.state.doc !== this.checked) return;
    const changes = this.view.state.changes(fix);
    this.view.dispatch({
      changes,
      selection: { anchor: changes.mapPos(fix.at(-1)?.to ?? 0, 1) },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
    this.view.focus();
  }
}
