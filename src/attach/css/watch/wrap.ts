type Part = 'value' | 'get' | 'set';

/**
 * Has `wrapper` called in place of a method, a getter or a setter. `proceed` calls the browser's own, with the same
 * arguments. It does nothing where the browser lacks the member, or keeps it elsewhere.
 */
export function wrap<T>(
  type: { prototype: T } | undefined,
  name: string,
  part: Part,
  wrapper: (receiver: T, proceed: () => unknown, ...input: never[]) => unknown,
): void {
  const original = type && Object.getOwnPropertyDescriptor(type.prototype, name)?.[part];
  if (typeof original !== 'function') return;
  function member(this: T, ...input: never[]): unknown {
    return wrapper(this, () => original.apply(this, input), ...input);
  }
  Object.defineProperty(type!.prototype, name, { [part]: member });
}

/** Has `notify` called with the receiver and the arguments after each call that does not throw. */
export function after<T>(
  type: { prototype: T } | undefined,
  name: string,
  part: Part,
  notify: (receiver: T, ...input: never[]) => void,
): void {
  wrap(type, name, part, (receiver, proceed, ...input) => {
    const result = proceed();
    notify(receiver, ...input);
    return result;
  });
}
