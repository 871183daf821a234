/** At most `count` of the items, evenly spread through the list. */
export function thinned<T>(items: ArrayLike<T>, count: number): T[] {
  if (items.length <= count) return Array.from(items);
  return Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)]);
}
