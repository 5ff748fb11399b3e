import type { ReactElement, ReactNode } from 'react';
import { Button, Dialog, Row } from '../../design';
import { useMessages } from '../../language';
import { messages } from './messages';

interface ConfirmationProps {
  title: string;
  /** The button's words, if not the title's. */
  action?: string;
  onConfirm: () => void;
  onClose: () => void;
  children: ReactNode;
}

export function Confirmation({
  title,
  action = title,
  onConfirm,
  onClose,
  children,
}: ConfirmationProps): ReactElement {
  const t = useMessages(messages);
  function confirm(): void {
    onClose();
    onConfirm();
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{children}</p>
      <Row justify="end">
        <Button onClick={onClose}>{t.keepWorking}</Button>
        <Button variant="primary" onClick={confirm}>
          {action}
        </Button>
      </Row>
    </Dialog>
  );
}
