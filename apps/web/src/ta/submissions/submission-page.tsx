import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { useMessages } from '../../language';
import { useLink } from '../filters';
import { Workbench } from '../review/workbench';
import { words } from '../words';

export function SubmissionPage(): ReactElement {
  const { id = '' } = useParams();
  const crumb = { label: useMessages(words).submissions, to: useLink()('submissions') };
  return <Workbench key={id} id={id} crumb={crumb} />;
}
