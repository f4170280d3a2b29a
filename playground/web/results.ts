// The pane beside the editor: asks the core for the view that is chosen, and shows the reply.
import { all, byId, element, prose, scrollWithin } from "./dom";
import type { Editor } from "./editor";
import { Lane } from "./lane";
import { Listing } from "./listing";
import { TreeFigure, showHtml } from "./picture";
import type { Fields, Range, Replies } from "./protocol";
import type { Store } from "./state";
import { Stepper } from "./stepper";

type Shown = "tokens" | "tree" | "descent" | "run" | "parse" | "grammar";

// The other views are documents of the grammar workbench.
const OWN_QUESTIONS = ["tokens", "tree", "descent", "run", "parse"] as const;

export class Results {
  followsCursor = false;

  private readonly lane = new Lane(true);
  private readonly panel = byId("panel");
  private readonly stepper: Stepper;
  private readonly tokens: Listing;
  private readonly output = new Listing(byId("output"), "Output");
  private readonly syntaxTree: TreeFigure;
  private readonly descentTree: TreeFigure;
  private readonly parseTree = new TreeFigure(byId("parse-tree"));
  private tokenPlaces: number[] = [];
  private transformed = "";
  private timer?: number;

  constructor(private readonly store: Store, private readonly editor: Editor) {
    const point = (range?: Range) => { editor.point(range); };
    this.syntaxTree = new TreeFigure(byId("syntax-tree"), point);
    this.descentTree = new TreeFigure(byId("descent-tree"), point);
    this.tokens = new Listing(byId("tokens"), "Tokens", (line = -1) => {
      const [from, to] = [this.tokenPlaces[2 * line], this.tokenPlaces[2 * line + 1]];
      point(from === undefined || to === undefined ? undefined : { from, to });
    });
    this.stepper = new Stepper((step) => {
      store.set({ [store.state.view === "parse" ? "move" : "step"]: String(step) });
    });
    byId("cancel").addEventListener("click", () => { this.cancel(); });
    byId("retry").addEventListener("click", () => { this.refresh(); });
    byId("use-result").addEventListener("click", () => {
      if (this.panel.dataset.state === "done")
        store.replace({ grammar: this.transformed, notation: "", start: "" });
    });
  }

  // A delay lets a burst of typing pass.
  refresh(delay = 0): void {
    this.panel.setAttribute("aria-busy", "true");
    this.lane.cancel();
    clearTimeout(this.timer);
    const ask = () => {
      const { state } = this.store;
      const question = OWN_QUESTIONS.find((each) => each === state.view) ?? "grammar";
      void this.ask(question, { ...state, cursor: String(this.editor.cursor) });
    };
    if (delay > 0) this.timer = setTimeout(ask, delay);
    else ask();
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.lane.cancel();
    this.finish("cancelled", "Cancelled.");
    byId("retry").focus();
  }

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- pairs a reply with its painter
  private async ask<Q extends Shown>(question: Q, fields: Fields): Promise<void> {
    const reply = await this.lane.ask(question, fields);
    if (!reply) return;
    this.followsCursor = false;
    this.editor.markCurrent();
    if ("failure" in reply) {
      this.finish("failed", reply.failure);
      return;
    }
    this.finish("done", "");
    this.painters[question](reply);
  }

  private finish(state: "done" | "failed" | "cancelled", message: string): void {
    this.panel.dataset.state = state;
    this.panel.setAttribute("aria-busy", "false");
    byId("failure").replaceChildren(...prose(message));
  }

  private readonly painters: { [Q in Shown]: (reply: Replies[Q]) => void } = {
    tokens: ({ text, places, errorLines }) => {
      this.tokenPlaces = places;
      this.tokens.show(text, errorLines);
    },

    tree: ({ picture, caption, isPart }) => {
      this.followsCursor = isPart;
      byId("tree-caption").textContent = caption;
      this.syntaxTree.show(picture);
    },

    descent: (reply) => {
      this.stepper.show(reply);
      this.editor.markCurrent(reply.tokenRange);
      byId("action").replaceChildren(...prose(reply.action));
      byId("action").classList.toggle("stderr", reply.hasFailed);
      byId("token").textContent = reply.token;
      byId("stack").replaceChildren(...reply.stack.map(({ name, production }) =>
        element("li", "", element("b", "", name), element("span", "", production))));
      const lines = reply.source.split("\n").map((line, index) =>
        element(index === reply.sourceLine ? "mark" : "span", line.startsWith("//") ? "quiet" : "", line));
      byId("function").replaceChildren(...lines);
      for (const line of all("#function mark")) scrollWithin(byId("function"), line);
      this.descentTree.show(reply.picture);
    },

    run: ({ output, errors, status }) => {
      const firstError = output.split("\n").length;
      this.output.show(output + errors, errors ? [firstError] : []);
      byId("exit-status").textContent = `Exit status ${status}`;
    },

    grammar: ({ html, transformed = "" }) => {
      this.transformed = transformed;
      byId("use-result").hidden = transformed === "";
      const { view, zoom } = this.store.state;
      byId("document").classList.toggle("fitted", view === "automaton" && !zoom);
      byId("document").classList.toggle("full-size", view === "automaton" && !!zoom);
      showHtml(byId("document"), html);
    },

    parse: (reply) => {
      this.stepper.show(reply);
      for (const part of ["outcome", "trace", "derivations"] as const) showHtml(byId(part), reply[part]);
      this.parseTree.show(reply.picture);
      const rows = all("#trace .table:last-child tbody tr");
      for (const row of rows.slice(reply.step + 1)) row.classList.add("pending");
      const current = rows[reply.step];
      current?.classList.add("active");
      if (current?.firstElementChild) scrollWithin(byId("trace"), current.firstElementChild);
    },
  };
}
