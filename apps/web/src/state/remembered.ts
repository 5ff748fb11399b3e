// The browser's storage may be full or switched off, and nothing here depends on it.

export function recall(key: string): string | null {
  try {
    return localStorage.getItem(`cotes:${key}`);
  } catch {
    return null;
  }
}

/** Null forgets. The result says whether it worked. */
export function remember(key: string, value: string | null): boolean {
  try {
    if (value === null) localStorage.removeItem(`cotes:${key}`);
    else localStorage.setItem(`cotes:${key}`, value);
    return true;
  } catch {
    return false;
  }
}
