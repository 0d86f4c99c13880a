/** Does long work in one short task after another. A message to oneself is a new task, with none of a timer's delay. */
export class TaskLoop {
  /** It is open only while there is work. */
  #channel?: MessageChannel;

  /** `runSlice` does a little of the work, and returns whether any is left. */
  constructor(
    private readonly runSlice: () => boolean,
    private readonly onIdle?: () => void,
  ) {}

  start(): void {
    if (this.#channel) return;
    this.#channel = new MessageChannel();
    this.#channel.port1.onmessage = () => this.#onTask();
    this.#channel.port2.postMessage(null);
  }

  #onTask(): void {
    if (this.runSlice()) return this.#channel!.port2.postMessage(null);
    this.#channel!.port1.close();
    this.#channel = undefined;
    this.onIdle?.();
  }
}
