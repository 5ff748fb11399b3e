import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';

export function newSecret(bytes = 32): string {
  return randomBytes(bytes).toString('hex');
}

/** Random secrets cannot be guessed, so a fast hash is enough to store them. */
export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

export function isSameSecret(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(digestOf(a)), Buffer.from(digestOf(b)));
}

/** Only one who holds the cookie's value can work this out, and another site cannot read it. */
export function csrfTokenOf(sessionSecret: string): string {
  return digestOf(`csrf ${sessionSecret}`);
}

/** Argon2id. Keyboards differ in how they compose letters such as ș, hence the normal form. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), { memoryCost: 19_456, timeCost: 2 });
}

/** Takes as long without a stored hash, so that timing does not tell who has an account. */
export async function isPassword(password: string, stored?: string | null): Promise<boolean> {
  if (stored) return verify(stored, password.normalize('NFKC'));
  await hashPassword(password);
  return false;
}
