import { Random } from '@cotes/numerics';

const SIZE = 40;
const SECTIONS = ['Simulated group A', 'Simulated group B'];

export interface Persona {
  name: string;
  email: string;
  studentNumber: string;
  section: string;
  /** On the logistic scale: at 0, half of the first answers to a part of middling hardness are right. */
  ability: number;
  /** The chance of trying a problem at all. */
  diligence: number;
}

/** The same class on every machine and at every start. */
export const PERSONAS: readonly Persona[] = Array.from({ length: SIZE }, (_, i) => {
  const number = String(i + 1).padStart(2, '0');
  const random = new Random(`persona ${number}`);
  const ability = 0.5 + random.real(-2, 2) + random.real(-2, 2);
  return {
    name: `Simulated Student ${number}`,
    email: `simulated-${number}@demo.example`,
    studentNumber: `SIM0${number}`,
    section: SECTIONS[i % SECTIONS.length],
    ability,
    diligence: random.next() < 0.1 ? 0.4 : 0.92 + 0.02 * ability,
  };
});
