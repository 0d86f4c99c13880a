import type { Measure } from './length.js';

/** One row of an options table. `Input` is what the property takes, and `Value` what drawing gets. */
export interface Option<Value = unknown, Input = unknown> {
  /** Takes tidied text. `undefined` refuses it, and `null` is as if none were given. */
  parse(text: string, measure: Measure): Value | null | undefined;
  /** Ends the sentence "Use …" in the warning for a bad value. */
  expects: string;
  /** Left out where CSS or the brush supplies it. */
  default?: Input;
  /** Another default that the options before it in the table may call for. */
  defaultAmong?(values: object): Value | undefined;
  /** The default as drawing gets it, from when it is first needed. */
  parsed?: Value | null;
  /** The word in `data-squircle-radius` and `--squircle-radius`. Without one, an option has neither spelling. */
  prefix?: string;
  /** The text keeps its case and spacing. */
  verbatim?: boolean;
  /** It takes no transition: no value between two of its own is of any use. */
  jumps?: boolean;
  /** Its property takes an object too, and gives back just what it was given. */
  isReference?: boolean;
  /** What the custom property reads while nobody sets it, if it is registered with a type so that it can be animated. */
  unset?: string;
}

/** Options by property name. */
export type Table = Record<string, Option>;

/** What users may set. */
export type Inputs<T extends Table> = { -readonly [Name in keyof T]?: T[Name]['default'] | undefined };

/** What drawing gets. */
export type Values<T extends Table> = { [Name in keyof T]?: NonNullable<ReturnType<T[Name]['parse']>> };

/** A row, typed by what its property takes. */
export const option =
  <Input>() =>
  <Value>(row: Option<Value, NoInfer<Input>>): Option<Value, Input> =>
    row;

export const prefixed = <T extends Table>(prefix: string, table: T): T =>
  Object.fromEntries(Object.entries(table).map(([name, row]) => [name, { ...row, prefix }])) as T;

export const kebab = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** `squircle-radius`, `brush-seed`, `brush`: after `data-` it is an attribute, and after `--` a custom property. */
export const longName = (name: string, { prefix }: Option): string =>
  prefix && prefix !== name ? `${prefix}-${kebab(name)}` : kebab(name);

/** The attributes that set an option on our own tags. The first present counts. */
export const attributeNames = (name: string, row: Option): string[] => [
  ...new Set([kebab(name), `data-${kebab(name)}`, `data-${longName(name, row)}`]),
];

export const customProperties = (table: Table): string[] =>
  Object.entries(table).flatMap(([name, row]) => (row.prefix ? `--${longName(name, row)}` : []));
