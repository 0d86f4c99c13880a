// The worker's whole program. Anywhere else it does nothing.
import { type Answer, type Command, Inker } from '../../brush/ink/inker.js';

/** In milliseconds. A more urgent request waits this long at most. */
const SLICE = 6;
/** While it is at work, it says so this often, in milliseconds. */
const HEARTBEAT = 250;

function serve(): void {
  let lastWord = performance.now();
  const say = (answer: Answer | null, transfer: ArrayBuffer[] = []): void => {
    lastWord = performance.now();
    postMessage(answer, { transfer });
  };
  const buffersOf = (answer: Answer): ArrayBuffer[] =>
    'update' in answer
      ? answer.update.layers.flatMap(({ tiles }) =>
          tiles.flatMap(({ patches }) => patches.map(({ bytes }) => bytes.buffer)),
        )
      : [];
  const inker = new Inker(
    SLICE,
    (answer) => say(answer, buffersOf(answer)),
    () => {
      if (performance.now() > lastWord + HEARTBEAT) say(null);
    },
  );
  addEventListener('message', ({ data }: MessageEvent<Command>) => inker.send(data));
  say(null);
}

if ('importScripts' in globalThis) serve();
