import { callEach } from './each.js';

export interface Configuration {
  /**
   * `false` starts no worker, so strokes are made on the page, in short slices. A URL starts that copy of our worker,
   * for a content security policy that refuses `blob:`.
   * @default true
   */
  worker?: boolean | string | URL;
}

export const settings: Required<Configuration> = { worker: true };

/** Each is called after `configure`. */
export const onConfigure = new Set<() => void>();

/** A `TrustedScriptURL` is passed on as it is, for a policy that requires one. */
const isAddress = (value: unknown): boolean =>
  (typeof value === 'string' && value.trim() !== '') ||
  /^\[object (TrustedScript)?URL]$/.test(Object.prototype.toString.call(value));

/**
 * Changes how the library runs, from now on. What is left out stays as it was.
 * @throws A `TypeError` that names a bad setting and its value.
 */
export function configure(configuration: Configuration): void {
  const { worker = settings.worker, ...others } = configuration ?? {};
  const [unknown] = Object.keys(others);
  if (unknown) throw new TypeError(`squircle-brush: configure has no setting "${unknown}". Use worker.`);
  if (typeof worker !== 'boolean' && !isAddress(worker))
    throw new TypeError(`squircle-brush: worker cannot be "${String(worker)}". Use true, false or a URL.`);
  if (worker === settings.worker) return;
  settings.worker = worker;
  callEach(onConfigure);
}
