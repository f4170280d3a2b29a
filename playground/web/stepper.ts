// The buttons and the slider that move through a trace.
import { all, byId } from "./dom";
import type { Position } from "./protocol";

export class Stepper {
  private readonly slider = byId("slider") as HTMLInputElement;

  constructor(private readonly onMove: (step: number) => void) {
    this.slider.addEventListener("input", () => { this.moveBy(0); });
    for (const control of all("#stepper button")) {
      control.addEventListener("click", () => { this.moveBy(Number(control.dataset.by)); });
      control.addEventListener("keydown", ({ key, altKey }) => {
        const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
        if (by !== undefined && !altKey) this.moveBy(by);
      });
    }
  }

  show({ step, steps }: Position): void {
    this.slider.max = String(steps - 1);
    this.slider.valueAsNumber = step;
    byId("step-count").textContent = `Step ${step + 1} of ${steps}`;
  }

  private moveBy(distance: number): void {
    const step = Math.max(0, Math.min(this.slider.valueAsNumber + distance, Number(this.slider.max)));
    this.slider.valueAsNumber = step;
    this.onMove(step);
  }
}
