import { gradebookRoutes, type GradebookSelection } from '@cotes/contracts';
import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { saveFile, useAction } from '../../api';
import { Button, Checkbox, Dialog, Failure, Form, Row } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { messages } from './messages';

interface ExportProps {
  query: Partial<GradebookSelection>;
  onClose: () => void;
}

export function ExportDialog({ query, onClose }: ExportProps): ReactElement {
  const t = useMessages(messages);
  const params = { course: useCourse().slug };
  function save(file: Blob, extension: string, layout?: string): void {
    const name = [params.course, query.set, 'gradebook', layout !== 'cotes' && layout];
    saveFile(file, `${name.filter(Boolean).join('-')}.${extension}`);
    onClose();
  }
  const csv = useAction(gradebookRoutes.csv, {
    refresh: false,
    onSuccess: (file, sent) => save(file, 'csv', sent.query?.layout),
  });
  const xlsx = useAction(gradebookRoutes.xlsx, {
    refresh: false,
    onSuccess: (file) => save(file, 'xlsx'),
  });
  function download(layout: keyof typeof t.formats): void {
    if (layout === 'xlsx') xlsx.mutate({ params, query });
    else csv.mutate({ params, query: { ...query, layout } });
  }
  return (
    <Dialog title={t.export} onClose={onClose}>
      <Form onSubmit={(textOf) => download(textOf('format') as keyof typeof t.formats)}>
        <p className="muted">{t.exportHint}</p>
        <fieldset className="stack" data-gap="small" aria-label={t.format}>
          {Object.entries(t.formats).map(([value, [label, hint]], i) => (
            <Checkbox
              key={value}
              type="radio"
              name="format"
              defaultChecked={i === 0}
              {...{ value, label, hint }}
            />
          ))}
        </fieldset>
        <Failure error={csv.error ?? xlsx.error} />
        <Row justify="end">
          <Button
            type="submit"
            variant="primary"
            icon={Download}
            busy={csv.isPending || xlsx.isPending}
          >
            {t.download}
          </Button>
        </Row>
      </Form>
    </Dialog>
  );
}
