import type { BankProblem } from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { Button, Notice, Row } from '../../design';
import { useMessages } from '../../language';
import { ActionDialog } from '../forms';
import { StartRegrade } from '../regrades/start-regrade';
import { Differences } from './differences';
import { messages } from './messages';

interface OvertakenProps {
  newest: { version: number; text: string };
  text: string;
  onKeep: () => void;
}

/** A colleague has published meanwhile. The author must see what they would undo. */
export function Overtaken({ newest, text, onKeep }: OvertakenProps): ReactElement {
  const t = useMessages(messages);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Notice tone="warning">
        <Row justify="between">
          {t.newer(newest.version)}
          <Button small onClick={() => setOpen(true)}>
            {t.compare}
          </Button>
        </Row>
      </Notice>
      {isOpen && (
        <ActionDialog
          wide
          title={t.compareTitle(newest.version)}
          verb={t.keepMine}
          onSubmit={onKeep}
          onClose={() => setOpen(false)}
        >
          <p>{t.compareHint}</p>
          <Differences from={newest.text} to={text} />
        </ActionDialog>
      )}
    </>
  );
}

export function SetsBehind({ problem }: { problem: BankProblem }): ReactElement[] {
  const t = useMessages(messages);
  return problem.sets
    .filter(({ version }) => version < problem.version)
    .map(({ slug, title, version }) => (
      <Notice key={slug}>
        <Row justify="between">
          {t.behind(title, version)}
          <StartRegrade
            set={slug}
            problem={problem.slug}
            version={version}
            newest={problem.version}
          />
        </Row>
      </Notice>
    ));
}
