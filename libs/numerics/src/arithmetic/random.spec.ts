import { Random } from './random';

describe('the seeded generator', () => {
  it('gives the stream that sfc32 gives in unbounded integer arithmetic', () => {
    const random = new Random(42);
    expect([random.next(), random.next(), random.next()]).toEqual([
      0.5436156278729272, 0.21939623247846918, 0.37333950621109957,
    ]);
  });

  it('spreads the first draws of neighbouring seeds evenly', () => {
    const counts = Array(10).fill(0);
    for (let seed = 0; seed < 5000; seed++) counts[new Random(seed).integer(0, 9)]++;
    const chiSquared = counts.reduce((sum, count) => sum + (count - 500) ** 2 / 500, 0);
    // The 99.9% point with nine degrees of freedom.
    expect(chiSquared).toBeLessThan(27.88);
  });
});
