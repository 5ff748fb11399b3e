import type { ReactElement } from 'react';
import { Card, Checkbox, Grid, Notice, SelectField, TextField } from '../../design';
import { useMessages } from '../../language';
import { type CardProps, titlesOf, withTitle } from './edits';
import { messages } from './messages';
import { optionsOf, policies } from './policies';

type Policy = 'counting' | 'variantMode' | 'feedback' | 'fullFeedback' | 'solutions';

function PolicyField({ name, settings, edit }: CardProps & { name: Policy }): ReactElement {
  const t = useMessages(messages);
  const labels = useMessages(policies)[name === 'fullFeedback' ? 'solutions' : name];
  return (
    <SelectField
      label={t[name]}
      options={optionsOf(labels)}
      value={settings[name]}
      onChange={({ target }) => edit({ [name]: target.value })}
    />
  );
}

export function BasicsCard({ settings, edit, errorIn }: CardProps): ReactElement {
  const t = useMessages(messages);
  const { title, position, published } = settings;
  const { en = '', ro = '' } = titlesOf(title);
  return (
    <Card title={t.basics}>
      <Grid min={15}>
        <TextField
          label={t.title}
          required={title === ''}
          maxLength={200}
          error={errorIn('title')}
          value={en}
          onChange={({ target }) => edit({ title: withTitle(title, 'en', target.value) })}
        />
        <TextField
          label={t.titleRo}
          hint={t.optional}
          lang="ro"
          maxLength={200}
          value={ro}
          onChange={({ target }) => edit({ title: withTitle(title, 'ro', target.value) })}
        />
        <TextField
          required
          type="number"
          label={t.position}
          hint={t.positionHint}
          min={0}
          max={100_000}
          value={Number.isNaN(position) ? '' : position}
          onChange={({ target }) => edit({ position: target.valueAsNumber })}
        />
      </Grid>
      <Checkbox
        label={t.published}
        hint={t.publishedHint}
        checked={published}
        onChange={({ target }) => edit({ published: target.checked })}
      />
    </Card>
  );
}

export function AttemptsCard(props: CardProps): ReactElement {
  const t = useMessages(messages);
  return (
    <Card title={t.attempts}>
      <Grid min={15}>
        <TextField
          type="number"
          label={t.attemptLimit}
          placeholder={t.unlimited}
          min={1}
          max={1000}
          value={props.settings.attemptLimit ?? ''}
          onChange={({ target }) =>
            props.edit({ attemptLimit: target.value ? target.valueAsNumber : null })
          }
        />
        <PolicyField name="counting" {...props} />
        <PolicyField name="variantMode" {...props} />
      </Grid>
    </Card>
  );
}

export function FeedbackCard(props: CardProps): ReactElement {
  const t = useMessages(messages);
  const { closesAt, fullFeedback, solutions, anonymous } = props.settings;
  return (
    <Card title={t.feedbackTitle}>
      <Grid min={15}>
        <PolicyField name="feedback" {...props} />
        <PolicyField name="fullFeedback" {...props} />
        <PolicyField name="solutions" {...props} />
      </Grid>
      {!closesAt && [fullFeedback, solutions].includes('after_close') && (
        <Notice>{t.neverCloses}</Notice>
      )}
      <Checkbox
        label={t.anonymous}
        hint={t.anonymousHint}
        checked={anonymous}
        onChange={({ target }) => props.edit({ anonymous: target.checked })}
      />
    </Card>
  );
}
