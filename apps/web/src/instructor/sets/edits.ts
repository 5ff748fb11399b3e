import type { SetSettings } from '@cotes/contracts';

/** Only these are sent, so a colleague's changes to the other settings stay. */
export type Edits = Partial<SetSettings>;

/** What each card of the builder is given. */
export interface CardProps {
  settings: SetSettings;
  edit: (edits: Edits) => void;
  errorIn: (field: keyof SetSettings) => string | undefined;
}

export function withoutUnchanged(edits: Edits, saved: SetSettings): Edits {
  return Object.fromEntries(
    Object.entries(edits).filter(
      ([field, value]) => JSON.stringify(value) !== JSON.stringify(saved[field as keyof Edits]),
    ),
  );
}

export function titlesOf(title: SetSettings['title']): Record<string, string | undefined> {
  return typeof title === 'string' ? { en: title } : title;
}

/** Titles in languages that the page has no field for are kept. */
export function withTitle(
  title: SetSettings['title'],
  language: string,
  text: string,
): SetSettings['title'] {
  const all = { ...titlesOf(title), [language]: text };
  const given = Object.entries(all).filter((entry): entry is [string, string] => !!entry[1]);
  return given.some(([code]) => code !== 'en') ? Object.fromEntries(given) : (all.en ?? '');
}
