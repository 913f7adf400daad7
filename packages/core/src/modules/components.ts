/**
 * The strongly connected components of a graph, each after all that it leads to. Tarjan's algorithm, with its own
 * stack: chains of imports can be longer than the call stack.
 */
export function componentsOf<T>(nodes: Iterable<T>, next: (node: T) => readonly T[]): T[][] {
  const components: T[][] = [];
  const unplaced: T[] = [];
  /** Where each node stands in `unplaced`; Infinity once it is in a component. */
  const places = new Map<T, number>();
  const path: { readonly place: number; readonly targets: readonly T[]; done: number; lowest: number }[] = [];
  const enter = (node: T): void => {
    const place = unplaced.push(node) - 1;
    places.set(node, place);
    path.push({ place, targets: next(node), done: 0, lowest: place });
  };
  for (const root of nodes) {
    if (!places.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      if (top.done < top.targets.length) {
        const target = top.targets[top.done++]!;
        const place = places.get(target);
        if (place === undefined) enter(target);
        else top.lowest = Math.min(top.lowest, place);
        continue;
      }
      path.pop();
      if (top.lowest < top.place) {
        path.at(-1)!.lowest = Math.min(path.at(-1)!.lowest, top.lowest);
        continue;
      }
      const component = unplaced.splice(top.place);
      for (const member of component) places.set(member, Infinity);
      components.push(component);
    }
  }
  return components;
}
