// Read-only lines, of which only those in sight are in the document, however many there are.
import { standardKeymap } from "@codemirror/commands";
import { EditorState, RangeSet } from "@codemirror/state";
import { Decoration, EditorView, highlightActiveLine, keymap } from "@codemirror/view";

const ERROR_LINE = Decoration.line({ class: "stderr" });

export class Listing {
  private readonly view: EditorView;
  private errors = RangeSet.empty as RangeSet<Decoration>;

  // `onPoint` hears of the line under the pointer or the cursor, counted from 0.
  constructor(parent: HTMLElement, label: string, onPoint?: (line?: number) => void) {
    const pointAt = (place: number) => onPoint?.(this.view.state.doc.lineAt(place).number - 1);
    this.view = new EditorView({
      parent,
      extensions: [
        EditorState.readOnly.of(true),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, inputmode: "none" }),
        EditorView.decorations.of(() => this.errors),
        keymap.of(standardKeymap),
        onPoint ? highlightActiveLine() : [],
        EditorView.updateListener.of(({ view, selectionSet, focusChanged, state }) => {
          if (!selectionSet && !focusChanged) return;
          if (view.hasFocus) pointAt(state.selection.main.head);
          else onPoint?.();
        }),
        EditorView.domEventObservers({
          mousemove: (event, view) => { pointAt(view.posAtCoords(event, false)); },
          mouseleave: () => onPoint?.(),
        }),
      ],
    });
  }

  // `errorLines` count from 1.
  show(text: string, errorLines: number[]): void {
    const { state, scrollDOM } = this.view;
    const doc = state.toText(text.replace(/\n$/, ""));
    const { scrollTop } = scrollDOM;
    this.errors = RangeSet.of(errorLines.map((line) => ERROR_LINE.range(doc.line(line).from)));
    this.view.dispatch({ changes: { from: 0, to: state.doc.length, insert: doc } });
    scrollDOM.scrollTop = scrollTop;
  }
}
