/** Remembers one value under each name, for as long as what it was made from keeps its identity. */
export class Memo {
  private readonly slots = new Map<string, { madeFrom: unknown[]; value: unknown }>();

  get<Value>(name: string, madeFrom: unknown[], make: () => Value): Value {
    const slot = this.slots.get(name);
    if (slot?.madeFrom.every((part, i) => part === madeFrom[i])) return slot.value as Value;
    const value = make();
    this.slots.set(name, { madeFrom, value });
    return value;
  }
}

/** One value for each key, kept while the key lives. */
export function perKey<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  };
}
