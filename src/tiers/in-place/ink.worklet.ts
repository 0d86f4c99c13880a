import { ink } from './ink.js';

declare function registerPaint(name: string, painter: unknown): void;

registerPaint(
  'brush-ink',
  class {
    static inputProperties = ['--inking'];

    paint(context: CanvasRenderingContext2D, size: DOMRectReadOnly, properties: Map<string, unknown>): void {
      ink(context, size, JSON.parse(String(properties.get('--inking'))));
    }
  },
);
