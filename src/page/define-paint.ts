declare function registerPaint(name: string, painter: unknown): void;

/** In a worklet, defines `paint(name)`. It is drawn from the text of one custom property, and again when that changes. */
export function definePaint(
  name: string,
  property: string,
  draw: (context: CanvasRenderingContext2D, size: DOMRectReadOnly, text: string) => void,
): void {
  registerPaint(
    name,
    class {
      static inputProperties = [property];

      paint(
        context: CanvasRenderingContext2D,
        size: DOMRectReadOnly,
        properties: Map<string, unknown>,
      ): void {
        draw(context, size, String(properties.get(property)));
      }
    },
  );
}
