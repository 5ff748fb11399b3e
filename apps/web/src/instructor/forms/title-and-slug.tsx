import { type ReactElement, useState } from 'react';
import { TextField } from '../../design';
import { useMessages } from '../../language';
import { useFieldErrors } from './failures';
import { messages } from './messages';
import { slugOf } from './slug';

/** The fields `title` and `slug`. The second follows the first until it is edited. */
export function TitleAndSlug({ error }: { error: unknown }): ReactElement {
  const t = useMessages(messages);
  const errorIn = useFieldErrors(error);
  const [title, setTitle] = useState('');
  const [slug, setSlug] = useState<string>();
  return (
    <>
      <TextField
        required
        name="title"
        label={t.title}
        maxLength={200}
        error={errorIn('title')}
        value={title}
        onChange={({ target }) => setTitle(target.value)}
      />
      <TextField
        required
        name="slug"
        label={t.slug}
        hint={t.slugHint}
        maxLength={80}
        autoCapitalize="off"
        error={errorIn('slug')}
        value={slug ?? slugOf(title)}
        onChange={({ target }) => setSlug(target.value)}
      />
    </>
  );
}
