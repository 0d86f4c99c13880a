// The arrows that join the same two targets, which must make way for each other.
import { laneOf, type Traveller } from '../../geometry/routes/lanes.js';
import type { End, Lane, Pair, Pin } from '../../geometry/routes/types.js';
import type { ArrowTarget } from '../../options/arrow.js';
import { getOrMake } from '../../page/cache.js';
import type { Stop } from '../../page/each.js';

export interface Companion {
  readonly element: Element;
  readonly targets: Pair<ArrowTarget>;
  readonly pins: Pair<Pin>;
  readonly bend?: number;
  /** Another has come or gone. */
  onChange(): void;
}

const byStart = new WeakMap<ArrowTarget, Set<Companion>>();

/** All that join its targets, either way, in the order of the page. */
function companionsOf({ targets: [from, to] }: Companion): Companion[] {
  const between = (start: ArrowTarget, end: ArrowTarget): Companion[] =>
    [...(byStart.get(start) ?? [])].filter(({ targets }) => targets[1] === end);
  return [...new Set([...between(from, to), ...between(to, from)])].sort((a, b) =>
    a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
}

export function join(own: Companion): Stop {
  const starting = getOrMake(byStart, own.targets[0], () => new Set());
  const tellOthers = (): void => companionsOf(own).forEach((other) => other.onChange());
  tellOthers();
  starting.add(own);
  return () => {
    starting.delete(own);
    tellOthers();
  };
}

/** Its lane among them, given its own two ends. All must count from the same end, which is the first one's start. */
export function laneAmongCompanions(own: Companion, [from, to]: Pair<End>): Lane {
  const companions = companionsOf(own);
  const all = companions.map(({ targets, pins, bend }): Traveller => {
    const isReturning = targets[0] !== companions[0].targets[0];
    return { isReturning, bend, pins: isReturning ? [pins[1], pins[0]] : pins };
  });
  const traveller = all[companions.indexOf(own)];
  return laneOf(traveller, all, traveller.isReturning ? [to, from] : [from, to]);
}
