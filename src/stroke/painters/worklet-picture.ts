// Where a policy refuses `data:` images, Chromium can still paint a stroke as an image, with a worklet.
import type { InkPlan, LayerUpdate } from '../../brush/ink/plan.js';
import type { Picture } from './painter.js';

export class WorkletPicture implements Picture {
  shown?: Picture['shown'];
  readonly isLoading = false;

  constructor(private readonly onChange: () => void) {}

  /** The worklet makes the pixels again for itself, from the plan. */
  update(_: LayerUpdate[], plan: InkPlan): boolean {
    this.shown = {
      image: 'paint(brush-ink)',
      margin: plan.image!.margin!,
      inputs: { '--inking': JSON.stringify(plan) },
    };
    this.onChange();
    return true;
  }

  release(): void {
    this.shown = undefined;
  }
}
