/** Stands in for a method, a getter or a setter. `proceed` calls the browser's own, with the same arguments. */
export type Wrapper<T> = (receiver: T, proceed: () => unknown, ...input: never[]) => unknown;

/** Does nothing where the browser lacks the member, or keeps it elsewhere. */
export function wrap<T extends object>(
  type: { prototype: T } | undefined,
  name: string,
  part: 'value' | 'get' | 'set',
  wrapper: Wrapper<T>,
): void {
  const original = type && Object.getOwnPropertyDescriptor(type.prototype, name)?.[part];
  if (typeof original !== 'function') return;
  // A proxy keeps the function's name and length.
  const proxy = new Proxy(original, {
    apply: (_, receiver: T, input: never[]) =>
      wrapper(receiver, () => Reflect.apply(original, receiver, input), ...input),
  });
  Object.defineProperty(type!.prototype, name, { [part]: proxy });
}

/** Has `notify` called with the receiver and the arguments after each call that does not throw. */
export function after<T extends object>(
  type: { prototype: T } | undefined,
  name: string,
  part: 'value' | 'get' | 'set',
  notify: (receiver: T, ...input: never[]) => void,
): void {
  wrap(type, name, part, (receiver, proceed, ...input) => {
    const result = proceed();
    notify(receiver, ...input);
    return result;
  });
}
