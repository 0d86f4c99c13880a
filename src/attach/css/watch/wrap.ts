type Part = 'value' | 'get' | 'set';
type Member<T> = (this: T, ...input: never[]) => unknown;

/** Does nothing where the browser lacks the method, getter or setter, or keeps it elsewhere. */
function replace<T>(
  type: { prototype: T } | undefined,
  name: string,
  part: Part,
  make: (original: Member<T>) => Member<T>,
): void {
  const original = type && Object.getOwnPropertyDescriptor(type.prototype, name)?.[part];
  if (typeof original === 'function')
    Object.defineProperty(type!.prototype, name, { [part]: make(original) });
}

/** Has `wrapper` called in place of a member. `proceed` calls the browser's own, with the same arguments. */
export function wrap<T>(
  type: { prototype: T } | undefined,
  name: string,
  part: Part,
  wrapper: (receiver: T, proceed: () => unknown, ...input: never[]) => unknown,
): void {
  replace(
    type,
    name,
    part,
    (original) =>
      function (...input) {
        return wrapper(this, () => original.apply(this, input), ...input);
      },
  );
}

/** Has `notify` called with the receiver and the arguments after each call that does not throw. */
export function after<T>(
  type: { prototype: T } | undefined,
  name: string,
  part: Part,
  notify: (receiver: T, ...input: never[]) => void,
): void {
  replace(
    type,
    name,
    part,
    (original) =>
      function (...input) {
        const result = original.apply(this, input);
        notify(this, ...input);
        return result;
      },
  );
}
