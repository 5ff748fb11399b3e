/**
 * A largest matching of n answers to n keys, by augmenting paths (Kuhn). Sorting or taking the
 * nearest would not do: allowances overlap and differ in width. Gives each answer's key, or -1.
 */
export function matchUp(n: number, fits: (answer: number, key: number) => boolean): number[] {
  const keys = Array.from({ length: n }, (_, key) => key);
  const candidates = keys.map((answer) => keys.filter((key) => fits(answer, key)));
  const holder = keys.map(() => -1);
  const place = (answer: number, seen: Set<number>): boolean => {
    const key =
      candidates[answer].find((free) => holder[free] < 0) ??
      candidates[answer].find((held) => !seen.has(held) && place(holder[held], seen.add(held)));
    if (key !== undefined) holder[key] = answer;
    return key !== undefined;
  };
  keys.forEach((answer) => place(answer, new Set()));
  return keys.map((answer) => holder.indexOf(answer));
}
