import type { Host } from '../host/host.js';
import { SketchMount } from './sketch/sketch-mount.js';
import { SketchSource } from './sketch/sketch-source.js';
import { Stroke } from './stroke.js';

/** Gives a tag the stroke of a sketch. */
export class SketchStroke {
  readonly stroke: Stroke;
  readonly #source: SketchSource;

  /** `given` has an option's value from a property or an attribute. */
  constructor(
    private readonly host: Host,
    given: (name: string) => unknown,
  ) {
    const mount = new SketchMount(host);
    this.#source = new SketchSource({
      host,
      mount,
      given,
      remeasure: () => this.stroke.remeasure(),
    });
    this.stroke = new Stroke(host, this.#source, mount);
    // An empty sketch would have drawn itself on before it had been read.
    this.stroke.whenReady = () => this.#source.whenRead();
    host.add(this.stroke);
  }

  /** The code that writes a file is fetched on first use. */
  async toSvg(): Promise<string> {
    const { sketchFile } = await import('./sketch/sketch-file.js');
    this.host.refresh();
    const survey = this.#source.readNow();
    return sketchFile(this.host.element, this.stroke.finishedLayers()[0], survey);
  }
}
