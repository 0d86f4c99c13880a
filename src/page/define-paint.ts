declare const registerPaint: ((name: string, painter: unknown) => void) | undefined;

type Draw = (context: CanvasRenderingContext2D, size: DOMRectReadOnly, text: string) => void;

/**
 * In a worklet, defines `paint(name)`. It is drawn from the text of one custom property, and again when that changes.
 * Anywhere else it does nothing.
 */
export function definePaint(name: string, property: string, draw: Draw): void {
  if (typeof registerPaint === 'undefined') return;
  class Painter {
    static inputProperties = [property];

    paint(context: CanvasRenderingContext2D, size: DOMRectReadOnly, properties: Map<string, unknown>): void {
      draw(context, size, String(properties.get(property)));
    }
  }
  try {
    registerPaint(name, Painter);
  } catch {
    // Another copy of the library has defined it.
  }
}
