import type { ReactElement, ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button, Dialog, Form, Row } from '../../design';
import { useMessages } from '../../language';
import { FormFailure } from './failures';
import { messages } from './messages';

interface ActionDialogProps {
  title: string;
  /** On the button that goes ahead. */
  verb: string;
  danger?: boolean;
  disabled?: boolean;
  wide?: boolean;
  action?: { isPending: boolean; error: unknown };
  /** Those that show their own errors. */
  fields?: readonly string[];
  onSubmit: (textOf: (name: string) => string) => void;
  onClose: () => void;
  children?: ReactNode;
}

/** A form or a question in a dialog, which stays open until the server has answered. */
export function ActionDialog({ action, onClose, ...props }: ActionDialogProps): ReactElement {
  const t = useMessages(messages);
  const busy = action?.isPending;
  // It may be opened from within another form, and forms cannot nest.
  return createPortal(
    <Dialog title={props.title} wide={props.wide} onClose={busy ? undefined : onClose}>
      <Form onSubmit={props.onSubmit}>
        {props.children}
        <FormFailure error={action?.error} fields={props.fields} />
        <Row justify="end">
          <Button disabled={busy} onClick={onClose}>
            {t.cancel}
          </Button>
          <Button
            type="submit"
            variant={props.danger ? 'danger' : 'primary'}
            busy={busy}
            disabled={props.disabled}
          >
            {props.verb}
          </Button>
        </Row>
      </Form>
    </Dialog>,
    document.body,
  );
}
