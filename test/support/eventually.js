import { vi } from 'vitest';

/** Retries `check` until it stops throwing, for as long as `expect.poll` does, and gives its result. */
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 });
