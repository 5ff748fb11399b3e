import { bernoulli, erf, erfc, gamma, logGamma } from '.';

// Pairs of argument and value, from mpmath at 50 digits.
const tables = [
  {
    f: gamma,
    pairs: [
      [1e-300, 9.999999999999999e299],
      [0.1, 9.51350769866873],
      [0.5, 1.772453850905516],
      [1.4616, 0.885603194853648],
      [7.3, 1271.4236336639087],
      [24.9, 4.506867476705055e23],
      [100.5, 9.320963104082716e156],
      [171.6, 1.5858969096672565e308],
      [-0.5, -3.544907701811032],
      [-1.999999, 500000.4614342375],
      [-29.5, 6.514182203267233e-32],
      [-30.25, -7.120020598361713e-33],
      [-160.7, -2.3509370050785385e-286],
    ],
  },
  {
    f: logGamma,
    pairs: [
      [1e-8, 18.42068073818021],
      [0.9999999, 5.772157468444193e-8],
      [1.0000001, -5.772155829918507e-8],
      [1.5, -0.12078223763524522],
      [2.000000001, 4.2278437040226697e-10],
      [30.5, 72.9534711841694],
      [100000.0, 1051287.7089736569],
      [1e300, 6.897755278982137e302],
      [-2.457, 3.7496305958099786e-5],
      [-1000.3, -5912.844034778521],
    ],
  },
  {
    f: erf,
    pairs: [
      [1e-200, 1.1283791670955125e-200],
      [0.01, 0.011283415555849618],
      [0.5, 0.5204998778130465],
      [1, 0.8427007929497149],
      [1.99, 0.995111413199617],
      [2, 0.9953222650189527],
      [3.5, 0.9999992569016276],
      [-1.2, -0.9103139782296353],
      [-5, -0.9999999999984626],
    ],
  },
  {
    f: erfc,
    pairs: [
      [0.3, 0.6713732405408726],
      [1, 0.15729920705028513],
      [1.999, 0.004698443348629487],
      [2, 0.004677734981047266],
      [2.5, 0.0004069520174449589],
      [4, 1.541725790028002e-8],
      [9.7, 7.936107563214511e-43],
      [26.3, 8.590249058794049e-303],
      [-0.4, 1.4283923550466684],
      [-3, 1.9999779095030015],
    ],
  },
];

describe('special functions', () => {
  it.each(tables)('$f is right to the last place or so', ({ f, pairs }) => {
    for (const [x, value] of pairs)
      expect(Math.abs(f(x) / value - 1)).toBeLessThan(2 * Number.EPSILON);
  });

  it('gives factorials exactly', () => {
    for (let n = 1, factorial = 1; n <= 23; factorial *= n++) expect(gamma(n)).toBe(factorial);
  });

  it('fails at the poles of gamma and overflows past 171.7', () => {
    for (const x of [0, -3, -Infinity, NaN]) expect(() => gamma(x)).toThrow('not defined');
    expect([gamma(172), gamma(1e308), gamma(Infinity)]).toEqual([Infinity, Infinity, Infinity]);
  });

  it('takes the limits of erf and erfc', () => {
    expect([erf(0), erf(-Infinity), erfc(Infinity), erfc(-Infinity)]).toEqual([0, -1, 0, 2]);
  });

  it('gives Bernoulli numbers as fractions', () => {
    expect([0, 1, 2, 3, 12, 20].map(bernoulli).join(' ')).toBe(
      '1 -1/2 1/6 0 -691/2730 -174611/330',
    );
  });
});
