import { bankRoutes } from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { useApi } from '../../api';
import { Button, Card, Loaded, Pager, Row, Stack, Table, usePaging } from '../../design';
import { useFormat, useMessages } from '../../language';
import { useCourse } from '../../shell';
import { useDebounced } from '../../state';
import { Differences } from './differences';
import { messages } from './messages';

interface VersionsPaneProps {
  problem: string;
  text: string;
  onUse: (text: string) => void;
}

function Comparison({
  problem,
  text,
  onUse,
  version,
}: VersionsPaneProps & { version: number }): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const settled = useDebounced(text, 400);
  const query = useApi(bankRoutes.version, { params: { course: course.slug, problem, version } });
  return (
    <Card title={t.compareTitle(version)}>
      <Loaded query={query}>
        {(old) => (
          <>
            <Differences from={old.text} to={settled} />
            <Row>
              <Button disabled={old.text === text} onClick={() => onUse(old.text)}>
                {t.useVersion}
              </Button>
            </Row>
          </>
        )}
      </Loaded>
    </Card>
  );
}

export function VersionsPane(props: VersionsPaneProps): ReactElement {
  const t = useMessages(messages);
  const format = useFormat();
  const course = useCourse();
  const paging = usePaging(8);
  const [chosen, setChosen] = useState<number>();
  const versions = useApi(bankRoutes.versions, {
    params: { course: course.slug, problem: props.problem },
    query: paging.query,
  });
  const version = chosen ?? versions.data?.total;
  return (
    <Loaded query={versions}>
      {({ items, total }) => (
        <Stack>
          <Table
            caption={t.versions}
            rows={items}
            rowKey={({ number }) => number}
            isCurrent={({ number }) => number === version}
            columns={[
              {
                header: t.compare,
                cell: ({ number }) => (
                  <Button small variant="quiet" onClick={() => setChosen(number)}>
                    {t.version(number)}
                  </Button>
                ),
              },
              {
                header: t.publishedAt,
                cell: (each) => format.dateTime(each.publishedAt, course.timeZone),
              },
              { header: t.author, optional: true, cell: ({ author }) => author ?? t.shipped },
            ]}
          />
          <Pager paging={paging} total={total} />
          <Comparison {...props} version={version ?? total} />
        </Stack>
      )}
    </Loaded>
  );
}
