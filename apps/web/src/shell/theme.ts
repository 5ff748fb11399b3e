import { recall, remember, Store } from '../state';

export type Theme = 'system' | 'light' | 'dark';

export const theme = new Store((recall('theme') ?? 'system') as Theme);
document.documentElement.dataset.theme = theme.get();

export function chooseTheme(chosen: Theme): void {
  remember('theme', chosen);
  document.documentElement.dataset.theme = chosen;
  theme.set(chosen);
}

export function isDark(chosen: Theme): boolean {
  return chosen === 'system'
    ? matchMedia('(prefers-color-scheme: dark)').matches
    : chosen === 'dark';
}
