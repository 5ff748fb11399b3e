import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { useMessages } from '../language';
import { Button } from './buttons';
import { messages } from './messages';

interface DialogProps {
  title: string;
  /** Without it, the dialog cannot be dismissed. */
  onClose?: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. It starts with the focus on its first field. */
export function Dialog({ title, onClose, wide, children }: DialogProps): ReactElement {
  const t = useMessages(messages);
  const id = useId();
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current!;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('.control:not([readonly], :disabled)')?.focus();
    return () => dialog.close();
  }, []);
  return (
    <dialog
      ref={element}
      className="dialog"
      data-wide={wide || undefined}
      aria-labelledby={id}
      onClose={({ target, currentTarget: dialog }) => {
        if (target !== dialog || dialog.open || !dialog.isConnected) return;
        if (onClose) onClose();
        else dialog.showModal();
      }}
    >
      <div className="card-head">
        <h2 id={id}>{title}</h2>
        {onClose && (
          <Button variant="quiet" small icon={X} aria-label={t.close} onClick={onClose} />
        )}
      </div>
      {children}
    </dialog>
  );
}
