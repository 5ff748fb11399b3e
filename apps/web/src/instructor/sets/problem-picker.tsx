import { type BankProblem, bankRoutes } from '@cotes/contracts';
import { type ReactElement, useState } from 'react';
import { useApi } from '../../api';
import { Checkbox, Grid, Loaded, SearchField } from '../../design';
import { useMessages } from '../../language';
import { Markdown } from '../../maths';
import { useCourse } from '../../shell';
import { ChapterField } from '../bank/chapter-field';
import { ActionDialog, ChoiceList } from '../forms';
import { messages } from './messages';

interface ProblemPickerProps {
  held: string[];
  onAdd: (problems: BankProblem[]) => void;
  onClose: () => void;
}

export function ProblemPicker({ held, onAdd, onClose }: ProblemPickerProps): ReactElement {
  const t = useMessages(messages);
  const course = useCourse();
  const [search, setSearch] = useState('');
  const [chapter, setChapter] = useState('');
  const [chosen, setChosen] = useState<BankProblem[]>([]);
  const bank = useApi(bankRoutes.list, {
    params: { course: course.slug },
    query: { search, chapter: chapter || undefined, limit: 200 },
  });
  function choice(problem: BankProblem): ReactElement {
    const { slug, title, sets } = problem;
    const others = chosen.filter((each) => each.slug !== slug);
    return (
      <Checkbox
        key={slug}
        label={<Markdown inline text={title} />}
        hint={[slug, ...sets.map((set) => set.title)].join(' · ')}
        disabled={held.includes(slug)}
        checked={held.includes(slug) || others.length < chosen.length}
        onChange={({ target }) => setChosen(target.checked ? [...others, problem] : others)}
      />
    );
  }
  return (
    <ActionDialog
      wide
      title={t.addProblems}
      verb={t.add(chosen.length)}
      disabled={chosen.length === 0}
      onSubmit={() => onAdd(chosen)}
      onClose={onClose}
    >
      <Grid min={15}>
        <SearchField label={t.searchBank} value={search} onChange={setSearch} />
        <ChapterField chapters={bank.data?.chapters} value={chapter} onChange={setChapter} />
      </Grid>
      <ChoiceList label={t.problems} rows={8}>
        <Loaded query={bank}>
          {({ items, total }) => (
            <>
              {items.map(choice)}
              {total === 0 && <p className="muted">{t.noMatch}</p>}
              {total > items.length && <p className="muted">{t.more(total - items.length)}</p>}
            </>
          )}
        </Loaded>
      </ChoiceList>
    </ActionDialog>
  );
}
