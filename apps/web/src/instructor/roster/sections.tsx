import { type CourseSection, sectionRoutes } from '@cotes/contracts';
import { Pencil, Plus, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { useAction, useApi } from '../../api';
import { Button, Empty, Loaded, Pager, Row, Table, TextField, usePaging } from '../../design';
import { useMessages } from '../../language';
import { useCourse } from '../../shell';
import { ActionDialog, useFieldErrors } from '../forms';
import { messages } from './messages';

function NameDialog({
  section,
  onClose,
}: {
  section?: CourseSection;
  onClose: () => void;
}): ReactElement {
  const t = useMessages(messages);
  const course = useCourse().slug;
  const create = useAction(sectionRoutes.create, { onSuccess: onClose });
  const rename = useAction(sectionRoutes.rename, { onSuccess: onClose });
  const action = section ? rename : create;
  const errorIn = useFieldErrors(action.error);
  function submit(textOf: (name: string) => string): void {
    const body = { name: textOf('name') };
    if (section) rename.mutate({ params: { course, section: section.id }, body });
    else create.mutate({ params: { course }, body });
  }
  return (
    <ActionDialog
      title={section ? t.rename(section.name) : t.newSection}
      verb={t.save}
      action={action}
      fields={['name']}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        required
        name="name"
        label={t.name}
        maxLength={100}
        defaultValue={section?.name}
        error={errorIn('name')}
      />
    </ActionDialog>
  );
}

function RemoveDialog({
  section,
  onClose,
}: {
  section: CourseSection;
  onClose: () => void;
}): ReactElement {
  const t = useMessages(messages);
  const course = useCourse().slug;
  const remove = useAction(sectionRoutes.remove, { onSuccess: onClose });
  return (
    <ActionDialog
      danger
      title={t.remove(section.name)}
      verb={t.removeVerb}
      action={remove}
      onSubmit={() => remove.mutate({ params: { course, section: section.id } })}
      onClose={onClose}
    >
      <p>{t.removeSectionHint}</p>
    </ActionDialog>
  );
}

export function Sections(): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const paging = usePaging();
  const [isCreating, setCreating] = useState(false);
  const [open, setOpen] = useState<{ Dialog: typeof RemoveDialog; section: CourseSection }>();
  const sections = useApi(sectionRoutes.list, {
    params: { course: course.slug },
    query: paging.query,
  });
  const isInstructor = course.role === 'instructor';
  const actions = (section: CourseSection): ReactElement => (
    <>
      <Button
        small
        variant="quiet"
        icon={Pencil}
        aria-label={t.rename(section.name)}
        onClick={() => setOpen({ Dialog: NameDialog, section })}
      />
      <Button
        small
        variant="quiet"
        icon={X}
        aria-label={t.remove(section.name)}
        onClick={() => setOpen({ Dialog: RemoveDialog, section })}
      />
    </>
  );
  return (
    <>
      {isInstructor && (
        <Row>
          <Button icon={Plus} onClick={() => setCreating(true)}>
            {t.newSection}
          </Button>
        </Row>
      )}
      <Loaded query={sections}>
        {({ items, total }) =>
          total === 0 ? (
            <Empty title={t.noSections}>{t.noSectionsHint}</Empty>
          ) : (
            <>
              <Table
                caption={t.sections}
                rows={items}
                rowKey={({ id }) => id}
                columns={[
                  {
                    header: t.section,
                    cell: ({ name }) => (
                      <Link to={{ search: `section=${encodeURIComponent(name)}` }}>{name}</Link>
                    ),
                  },
                  { header: t.members, numeric: true, cell: ({ members }) => members },
                  isInstructor && {
                    header: <span className="visually-hidden">{t.actions}</span>,
                    numeric: true,
                    cell: actions,
                  },
                ]}
              />
              <Pager paging={paging} total={total} />
            </>
          )
        }
      </Loaded>
      {isCreating && <NameDialog onClose={() => setCreating(false)} />}
      {open && <open.Dialog section={open.section} onClose={() => setOpen(undefined)} />}
    </>
  );
}
