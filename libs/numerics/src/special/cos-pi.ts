/** cos(π p / q) for whole p and q, reduced first so that symmetries and zeros are exact. */
export function cosPi(p: number, q: number): number {
  const turn = Math.abs(p) % (2 * q);
  return Math.sin((Math.PI * (q - 2 * Math.min(turn, 2 * q - turn))) / (2 * q));
}

export function sinPi(p: number, q: number): number {
  return cosPi(q - 2 * p, 2 * q);
}
