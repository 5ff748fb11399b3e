import { Random, Rational } from '@cotes/numerics';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { Budget, parse } from '..';
import {
  Balls,
  multiplyOut,
  ComplexBalls,
  computeIn,
  decimalFloats,
  doubleFloats,
  NoValue,
  Residues,
  type Floats,
} from '.';

const Wide = Decimal.clone({ precision: 80 });

function enclose(source: string, floats: Floats<unknown>, x = 0.7) {
  const balls = new ComplexBalls(new Balls(floats, Budget.author()), /\bi\b/.test(source));
  const value = computeIn(balls, parse(source), new Map([['x', balls.number(x)]]));
  if (value instanceof NoValue) throw value;
  return { middle: new Wide(String(value.re.middle)), radius: 2 ** value.re.error };
}

// At x = 0.7, from mpmath at 70 digits.
const VALUES = [
  ['sqrt(x)', '0.8366600265340755479781720257851874893928153692986721998'],
  ['cbrt(-x)', '-0.887904001742600708429268955252877140682336021438581058'],
  ['expm1(x)', '1.013752707470476521624549388583065270017542394145867312'],
  ['log1p(x)', '0.5306282510621703962315431631887623279871015239569718113'],
  ['log10(x)', '-0.1549019599857431692877837414073638065164276036760345935'],
  ['log2(x)', '-0.5145731728297582404283501122575593672238047670584398284'],
  ['x^x', '0.7790559126704490939922556165018716335384876489187657096'],
  ['sin(x)', '0.6442176872376910536726143513987201830658138445736896447'],
  ['cos(x)', '0.7648421872844884262558599901918649092682105503737033561'],
  ['tan(x)', '0.8422883804630794481281350022129377171872212508041989988'],
  ['cot(x)', '1.187241832126679353672362693691157442099948679038606375'],
  ['sec(x)', '1.307459259733593869874672835305311454228363454958727685'],
  ['csc(x)', '1.552270326957103911989973640954927830636408553628638823'],
  ['asin(x)', '0.7753974966107530637403533527149871135557887386411619936'],
  ['acos(x)', '0.7953988301841435554909683389247643285427959610463909169'],
  ['atan(x)', '0.6107259643892086165437588764902360938185030661288276158'],
  ['acot(x)', '0.9600703624056880026875628151495153482800816335587252946'],
  ['sinh(x)', '0.7585837018395335034598746475927681541549376142170255248'],
  ['cosh(x)', '1.255169005630943018164674740990297115862604779928841787'],
  ['tanh(x)', '0.6043677771171634963086871831038264750155666474168608886'],
  ['coth(x)', '1.654621635802629404713224280805494729354130832449519341'],
  ['sech(x)', '0.7967054599928750252113020491821918288424472763626734923'],
  ['csch(x)', '1.318246091466297191651647621545750138380243514832280462'],
  ['asinh(x)', '0.6526665660823557868086863441096758974423974332989928416'],
  ['atanh(x)', '0.8673005276940531944271446904753004154703562273814976678'],
  ['asech(x)', '0.8955880995299758224096299146133231717037347963450236161'],
  ['acsch(x)', '1.15447739423706844903369902443775298521399529689099477'],
  ['erf(x)', '0.677801193837418472975628809244151396716288174334870279'],
  ['erfc(x)', '0.322198806162581527024371190755848603283711825665129721'],
  ['gamma(x)', '1.298055332647557785681171179152811617784141170553946248'],
  ['asec(1/x)', '0.7953988301841435554909683389247643285427959610463909169'],
  ['acsc(1/x)', '0.7753974966107530637403533527149871135557887386411619936'],
  ['acosh(1/x)', '0.8955880995299758224096299146133231717037347963450236161'],
  ['acoth(1/x)', '0.8673005276940531944271446904753004154703562273814976678'],
  ['gamma(-3*x)', '-4.626098277572811060161494959716367005064237164766117658'],
  ['(9*x)!', '1271.423633663909273057993626678458337854195378230011887'],
  ['binomial(x, 3)', '0.0455'],
  ['binomial(5*x, x)', '2.727054418420136114337857701668784699646663138561616068'],
  ['atan2(x, -2)', '2.804917834203066057065944751937736425769200787608286164'],
  ['atan2(-2, x)', '-1.234121507408169437834623060297984983670616087920733253'],
  ['erf(-6*x)', '-0.9999999971445058204078113842507807718238409818713614292'],
  ['sin(10^6*x)', '0.2476896971972069883463737042062081315352422229968319138'],
  ['im(atan(x + 2*i))', '0.4628656231661171810382920059749351719634840046097094083'],
  ['re(sqrt(x*i - 1))', '0.3321562595928084381566191087211420037940066456971489949'],
  ['im(cos(x + i))', '-0.7570853950081836864345075306765122458937054318590179843'],
  ['re(i^x)', '0.453990499739546791560408366357871198983047703049021557'],
];

it.each(VALUES)('encloses %s tightly at both precisions', (source, value) => {
  for (const [floats, width] of [
    [doubleFloats, 1e-8],
    [decimalFloats(40), 1e-30],
  ] as const) {
    const { middle, radius } = enclose(source, floats);
    expect(middle.minus(value).abs().toNumber()).toBeLessThanOrEqual(radius);
    expect(radius).toBeLessThan(width);
  }
});

it.each([
  ['(-8)^(2/3)', 4],
  ['floor(log2(8))', 3],
  ['round(-5/2)', -3],
  ['mod(-7, 3)', 2],
  ['0^0', 1],
  ['binomial(3, 5) + binomial(-2, 3)', -4],
  ['factorial2(7) + sum(k, k, 1, 0)', 105],
])('follows the language in %s', (source, value) => {
  expect(enclose(source, decimalFloats(120)).middle.toNumber()).toBe(value);
});

it.each([
  ['sqrt(-x)', 'undefined'],
  ['(-x)^x', 'undefined'],
  ['tan(pi/2)', 'undefined'],
  ['(-1)!', 'undefined'],
  ['9^9^9^9', 'too large'],
])('gives no value to %s', (source, reason) => {
  expect(() => enclose(source, decimalFloats(120))).toThrow(reason);
});

it('keeps the high-precision value of any formula inside the ball of doubles', () => {
  const { tree } = fc.letrec<{ tree: string }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom('x', '3', '0.1', 'pi', '1e9', '1e-9'),
      fc.tuple(tie('tree'), fc.constantFrom(...'+-*/'), tie('tree')).map((p) => `(${p.join(' ')})`),
      fc
        .tuple(fc.constantFrom('sin', 'exp', 'ln', 'sqrt', 'atan', 'tanh'), tie('tree'))
        .map(([f, a]) => `${f}(${a})`),
    ),
  }));
  const property = fc.property(tree, fc.integer({ min: -999, max: 999 }), (source, k) => {
    let coarse, fine;
    try {
      [coarse, fine] = [
        enclose(source, doubleFloats, k / 70),
        enclose(source, decimalFloats(40), k / 70),
      ];
    } catch (error) {
      fc.pre(!(error instanceof NoValue));
      throw error;
    }
    return coarse.middle
      .minus(fine.middle)
      .abs()
      .lte(coarse.radius + fine.radius);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

it('decides rational identities by residues', () => {
  const isZero = (source: string) => {
    const residues = new Residues(new Random(source), Budget.student());
    const value = computeIn(residues, parse(source), new Map([['x', residues.draw()]]));
    return !(value instanceof NoValue) && residues.equal(value, residues.number(0));
  };
  expect(isZero('(x^9000 - 1)/(x^4500 + 1) - x^4500 + 1')).toBe(true);
  expect(isZero('sin(2*x)^2 - sin(x + x)*sin(x*2)')).toBe(true);
  expect(['2^61 - 1', '2^200*x', 'sin(x) - sin(-x)', '0/(x - x)'].some(isZero)).toBe(false);
});

it('multiplies polynomials out', () => {
  const expand = (source: string) => multiplyOut(parse(source), ['x', 'y'], Budget.student());
  const terms = new Map([
    ['2,0', Rational.of(1, 2)],
    ['0,2', Rational.of(-1, 2)],
  ]);
  expect(expand('(x + y)*(x - y)/2')).toEqual({ terms, isExact: true });
  expect(expand('1/x')).toBe(NoValue.UNSURE);
});
