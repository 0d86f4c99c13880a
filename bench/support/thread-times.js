const TASK = 'ThreadControllerImpl::RunTask';

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The CPU milliseconds that a Chromium page spends during `action`: on its main thread, in the longest task there, and in its workers. */
export async function threadTimes(page, action) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['toplevel', '__metadata'] });
  await action();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const tasksOf = (threadName) =>
    traceEvents
      .filter(({ name, args }) => name === 'thread_name' && args.name.includes(threadName))
      .map(({ pid, tid }) =>
        traceEvents
          .filter((event) => event.name === TASK && event.pid === pid && event.tid === tid)
          .map(({ tdur = 0 }) => tdur / 1000),
      );
  // The page's renderer is the busiest.
  const [main] = tasksOf('CrRendererMain').sort((a, b) => sum(b) - sum(a));
  return { main: sum(main), longest: Math.max(...main), worker: sum(tasksOf('DedicatedWorker').flat()) };
}
