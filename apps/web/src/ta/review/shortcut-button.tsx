import { type ComponentProps, type ReactElement, useEffect, useRef } from 'react';
import { Button } from '../../design';
import styles from './review.module.css';

/** Each has a modifier, so that it works while typing and leaves screen readers their keys. */
type Shortcut = 'Control+Enter' | `Alt+${'A' | 'N' | 'P'}`;

function matches(shortcut: Shortcut, event: KeyboardEvent): boolean {
  const hasControl = event.ctrlKey || event.metaKey;
  if (shortcut === 'Control+Enter') return hasControl && event.key === 'Enter';
  // By place, since Option changes a Mac's letters. Option+A types ă there, and is left to do so.
  const isLetter = event.code === `Key${shortcut.at(-1)}` && !/^[ăâîșț]$/i.test(event.key);
  return isLetter && event.altKey && !hasControl && !event.shiftKey;
}

export function ShortcutButton({
  shortcut,
  children,
  ...rest
}: ComponentProps<typeof Button> & { shortcut: Shortcut }): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    function press(event: KeyboardEvent): void {
      if (!matches(shortcut, event) || document.querySelector('dialog[open]')) return;
      // Keys pressed in one form do not work another.
      const [own, focused] = [button.current?.form, document.activeElement?.closest('form')];
      if (own && focused && own !== focused) return;
      event.preventDefault();
      if (!event.repeat) button.current?.click();
    }
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [shortcut]);
  return (
    <Button ref={button} aria-keyshortcuts={shortcut} {...rest}>
      {children}
      <kbd className={styles.shortcut} aria-hidden>
        {shortcut.replace('Control+Enter', 'Ctrl ↵').replace('+', ' ')}
      </kbd>
    </Button>
  );
}
