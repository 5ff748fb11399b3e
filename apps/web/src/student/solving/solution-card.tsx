import { workRoutes } from '@cotes/contracts';
import { BookOpen } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useApi } from '../../api';
import { Button, Card, Loaded } from '../../design';
import { useMessages } from '../../language';
import { Markdown } from '../../maths';
import { messages } from './messages';
import type { Place } from './place';

/** Folded until asked for, so that it spoils nothing. */
export function SolutionCard({ params }: Pick<Place, 'params'>): ReactElement {
  const t = useMessages(messages);
  const [shown, setShown] = useState(false);
  const query = useApi(workRoutes.solution, { params }, { enabled: shown, gcTime: 0 });
  return (
    <Card
      title={t.solution}
      actions={
        !shown && (
          <Button small icon={BookOpen} onClick={() => setShown(true)}>
            {t.showSolution}
          </Button>
        )
      }
    >
      {shown && (
        <Loaded query={query}>
          {({ solution }) =>
            solution ? <Markdown text={solution} /> : <p className="muted">{t.noSolution}</p>
          }
        </Loaded>
      )}
    </Card>
  );
}
