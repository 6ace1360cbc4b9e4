import { type ExchangeView, type Oracle, type Subset, type Tolerance, openView } from "@subflow/oracle";

/**
 * The same oracle, with a view that keeps a matroid's loops to itself. A loop is bounded by 0 and takes no part in any
 * other bound, so it can stay sharp where a large scale blurs the rest.
 */
export function withLoopsApart(oracle: Oracle, loops: Subset): Oracle {
  if (loops.length === 0) return oracle;
  const { size, family } = oracle;
  const isLoop = new Uint8Array(size + 1);
  for (const loop of loops) isLoop[loop] = 1;

  const view = (wish: Float64Array, tolerance: Tolerance): ExchangeView => {
    for (const loop of loops) tolerance.see(wish[loop]);
    const rest = openView(oracle, wish.map((amount, member) => (isLoop[member] ? 0 : amount)), tolerance);
    const y = wish.map((amount, member) => (isLoop[member] ? Math.min(amount, 0) : rest.y[member]));
    const roomOf = (loop: number): number => (-y[loop] > tolerance.zeroAt(0) ? -y[loop] : 0);
    return {
      y,
      capacity: (from, to, enough) => (isLoop[from] ? roomOf(from) : rest.capacity(from, isLoop[to] ? size : to, enough)),
      add(member, amount) {
        y[member] += amount;
        if (!isLoop[member]) rest.add(member, amount);
      },
      tightSet: (member, found) => !(isLoop[member] && roomOf(member) > 0) && rest.tightSet(member, found),
      sources(to, found) {
        rest.sources(to, found);
        if (to === size) for (const loop of loops) if (roomOf(loop) > 0) found.add(loop);
      },
    };
  };
  return { size, family, view, minimize: oracle.minimize.bind(oracle), value: oracle.value?.bind(oracle) };
}
