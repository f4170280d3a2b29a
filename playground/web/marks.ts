// What an editor draws over its text: the core's colours, and a mark on what is pointed at.
import { ChangeSet, RangeSetBuilder, StateEffect, StateField } from "@codemirror/state";
import type { ChangeDesc, Extension } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import type { DecorationSet } from "@codemirror/view";
import type { Range } from "./protocol";

const COLOURS = ["keyword", "number", "operator", "nonterminal", "terminal"]
  .map((name) => Decoration.mark({ class: `colour-${name}` }));

export const setColours = StateEffect.define<number[]>();

// Until the core has seen the latest edits, the old colours move along with them.
const colours = StateField.define<{ stretches: number[]; edits: ChangeDesc }>({
  create: (state) => ({ stretches: [], edits: ChangeSet.empty(state.doc.length) }),
  update(old, { effects, changes, newDoc, docChanged }) {
    const fresh = effects.find((effect) => effect.is(setColours));
    if (fresh) return { stretches: fresh.value, edits: ChangeSet.empty(newDoc.length) };
    return docChanged ? { ...old, edits: old.edits.composeDesc(changes) } : old;
  },
});

function visibleColours(view: EditorView): DecorationSet {
  const { stretches, edits } = view.state.field(colours);
  const undone = edits.invertedDesc;
  const first = undone.mapPos(view.viewport.from, -1);
  const last = undone.mapPos(view.viewport.to, 1);
  const builder = new RangeSetBuilder<Decoration>();
  for (let i = 0; i < stretches.length; i += 3) {
    if ((stretches[i + 1] ?? 0) < first) continue;
    const [from = 0, to = 0, index = 0] = stretches.slice(i, i + 3);
    if (from > last) break;
    const colour = COLOURS[index];
    const [start, end] = [edits.mapPos(from, 1), edits.mapPos(to, -1)];
    if (colour && start < end) builder.add(start, end, colour);
  }
  return builder.finish();
}

export const colouring: Extension = [colours, EditorView.decorations.of(visibleColours)];

// Stands for a range without characters, such as the end of the file.
class Gap extends WidgetType {
  constructor(private readonly className: string) {
    super();
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement("span"), { className: `${this.className} gap` });
  }
}

// At most one stretch of text with this class. An edit removes it.
export class Marker {
  private readonly effect = StateEffect.define<DecorationSet>();
  readonly extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (old, { effects, docChanged }) =>
      effects.find((effect) => effect.is(this.effect))?.value ?? (docChanged ? Decoration.none : old),
    provide: (field) => EditorView.outerDecorations.from(field),
  });

  constructor(private readonly className: string) {}

  show(view: EditorView, range?: Range): void {
    const isShown = range !== undefined && range.to <= view.state.doc.length;
    const marks = isShown ? Decoration.set(this.decorate(range)) : Decoration.none;
    view.dispatch({ effects: this.effect.of(marks) });
    if (isShown) reveal(view, range.from);
  }

  private decorate({ from, to }: Range) {
    if (from < to) return Decoration.mark({ class: this.className }).range(from, to);
    return Decoration.widget({ widget: new Gap(this.className), side: 1 }).range(from);
  }
}

// CodeMirror's own scrolling moves the window too, and with it what the pointer is on.
function reveal(view: EditorView, place: number): void {
  const { top, bottom } = view.lineBlockAt(place);
  const box = view.scrollDOM;
  if (bottom < box.scrollTop + 1 || top > box.scrollTop + box.clientHeight - view.defaultLineHeight)
    box.scrollTop = top - box.clientHeight / 3;
}
