import { Check, Copy, type LucideIcon } from 'lucide-react';
import { type ComponentProps, type ReactElement, useRef, useState } from 'react';
import { Link, type LinkProps } from 'react-router';
import { useMessages } from '../language';
import { messages } from './messages';

interface Look {
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  icon?: LucideIcon;
  small?: boolean;
}

type ButtonProps = Look & ComponentProps<'button'> & { busy?: boolean };

/** A busy button ignores presses, but keeps the focus. */
export function Button({
  variant,
  icon: Icon,
  small,
  busy,
  children,
  onClick,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="button"
      data-variant={variant}
      data-small={small || undefined}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy ? <span className="spinner" /> : Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

export function LinkButton({
  variant,
  icon: Icon,
  small,
  children,
  ...rest
}: Look & LinkProps): ReactElement {
  return (
    <Link className="button" data-variant={variant} data-small={small || undefined} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </Link>
  );
}

type FileButtonProps = ButtonProps & { accept?: string; onFile: (file: File) => void };

export function FileButton({ accept, onFile, ...rest }: FileButtonProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...rest} onClick={() => input.current?.click()} />
      <input
        ref={input}
        hidden
        type="file"
        accept={accept}
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // So that choosing the same file again counts as a change.
          target.value = '';
        }}
      />
    </>
  );
}

/** A link or a token to take elsewhere. */
export function Copyable({ text }: { text: string }): ReactElement {
  const t = useMessages(messages);
  const [copied, setCopied] = useState<string>();
  const code = useRef<HTMLElement>(null);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      // There is no clipboard over plain HTTP.
      getSelection()?.selectAllChildren(code.current!);
    }
  }
  return (
    <div className="copyable">
      <code ref={code}>{text}</code>
      <Button small icon={copied === text ? Check : Copy} onClick={() => void copy()}>
        {copied === text ? t.copied : t.copy}
      </Button>
    </div>
  );
}
