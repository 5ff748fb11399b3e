import { type Format, formatIn } from './format';
import { useMessages } from './language';

const formats = { en: formatIn('en'), ro: formatIn('ro') };

export function useFormat(): Format {
  return useMessages(formats);
}
