/** Even steps from `from` through `to`; nothing unless that gives from one to `most` values. */
export function evenLadder(
  from: number,
  to: number,
  step: number,
  most: number,
): number[] | undefined {
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (!(step > 0 && count >= 1 && count <= most)) return undefined;
  return Array.from({ length: count }, (_, i) => Number((from + i * step).toPrecision(14)));
}
