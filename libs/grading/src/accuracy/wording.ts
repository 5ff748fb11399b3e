import type { LocalText } from '@cotes/contracts';
import type { Rational } from '@cotes/numerics';
import type { Tolerance } from '@cotes/problems';

function figure(amount: Rational): string {
  const value = amount.toNumber();
  const rounded = Number(value.toPrecision(6));
  return value < 1e-3 ? rounded.toExponential() : String(rounded);
}

/** Romanian puts "de" between most numerals from 20 up and their noun. */
function countedInRomanian(count: number, one: string, many: string): string {
  if (count === 1) return one;
  const rest = count % 100;
  return `${count} ${count >= 20 && (rest === 0 || rest >= 20) ? 'de ' : ''}${many}`;
}

/** The accuracy wanted, as the student is told it. */
export function describeTolerance(tolerance: Tolerance): LocalText {
  const { absolute, relative, decimals, significant, ulps } = tolerance;
  const ways: [en: string, ro: string][] = [];
  const plural = (count: number): string => (count === 1 ? '' : 's');
  if (absolute && !absolute.isZero())
    ways.push([`within ${figure(absolute)}`, `cu o eroare de cel mult ${figure(absolute)}`]);
  if (relative && !relative.isZero())
    ways.push([
      `with a relative error of at most ${figure(relative)}`,
      `cu o eroare relativă de cel mult ${figure(relative)}`,
    ]);
  if (decimals !== undefined)
    ways.push([
      `to ${decimals} decimal place${plural(decimals)}`,
      `cu ${countedInRomanian(decimals, 'o zecimală', 'zecimale')}`,
    ]);
  if (significant !== undefined)
    ways.push([
      `to ${significant} significant digit${plural(significant)}`,
      `cu ${countedInRomanian(significant, 'o cifră semnificativă', 'cifre semnificative')}`,
    ]);
  if (ulps !== undefined)
    ways.push([
      `within ${ulps} ulp${plural(ulps)} in double precision`,
      `la cel mult ${ulps} ulp în dublă precizie`,
    ]);
  if (ways.length === 0) return { en: 'exactly', ro: 'exact' };
  return { en: ways.map(([en]) => en).join(', or '), ro: ways.map(([, ro]) => ro).join(' sau ') };
}
