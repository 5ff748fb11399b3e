// A program that did not compile, threw, or met a limit.
import type { LocalText } from '@cotes/contracts';
import type { Fault } from '@cotes/sandbox';
import type { Finding, Remark } from '../../parts/part-type';
import { storable } from '../../storable';
import type { Evidence, Trial } from './evidence';

const MAX_QUOTE = 1500;

const FAULTS: Record<Fault['kind'], { code: string } & Record<'en' | 'ro', string>> = {
  compile: {
    code: 'compile-error',
    en: 'Your program does not compile@.',
    ro: 'Programul tău nu se compilează@.',
  },
  missing: {
    code: 'missing-function',
    en: 'Your program has no function # with the parameters of the starter file.',
    ro: 'Programul tău nu are o funcție # cu parametrii din fișierul de pornire.',
  },
  forbidden: {
    code: 'forbidden-call',
    en: 'Your program uses a routine that this lab forbids@. Write that step yourself.',
    ro: 'Programul tău folosește o rutină interzisă în acest laborator@. Scrie tu acel pas.',
  },
  error: {
    code: 'runtime-error',
    en: 'Your program stopped with an error@.',
    ro: 'Programul tău s-a oprit cu o eroare@.',
  },
  crash: {
    code: 'crashed',
    en: 'Your program crashed@. An index outside an array is the usual cause.',
    ro: 'Programul tău s-a oprit brusc@. Cauza obișnuită este un indice în afara unui tablou.',
  },
  exit: {
    code: 'exited',
    en: 'Your program ended itself instead of returning a result@.',
    ro: 'Programul tău s-a încheiat singur în loc să returneze un rezultat@.',
  },
  time: {
    code: 'time-limit',
    en: 'Your program ran out of time. Look for a loop whose condition never becomes false.',
    ro: 'Programul tău a depășit timpul. Caută o buclă a cărei condiție nu devine niciodată falsă.',
  },
  memory: {
    code: 'memory-limit',
    en: 'Your program ran out of memory@. Look for an array that grows without end.',
    ro: 'Programul tău a depășit memoria@. Caută un tablou care crește fără oprire.',
  },
  recursion: {
    code: 'recursion-limit',
    en: 'Your program recursed too deeply@. Check that every call comes nearer to a base case.',
    ro: 'Recursia din programul tău este prea adâncă@. Verifică dacă fiecare apel se apropie de un caz de bază.',
  },
  output: {
    code: 'output-limit',
    en: 'Your program printed too much. Look for printing inside a loop that does not end.',
    ro: 'Programul tău a afișat prea mult. Caută o afișare într-o buclă care nu se termină.',
  },
};

const HIDDEN: LocalText = {
  en: ' This happened on a hidden case.',
  ro: ' S-a întâmplat la un caz ascuns.',
};

/** A fenced block that its own text cannot close. */
function quoted(text: string): string {
  const short = storable(text.slice(0, MAX_QUOTE)).trim();
  const longest = Math.max(2, ...(short.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return short ? `\n\n${fence}\n${short}\n${fence}` : '';
}

function faultOf({ run, outcomes }: Trial): Fault | undefined {
  if (run.fault?.kind === 'forbidden') return run.fault;
  const first = outcomes.find(({ status, ran }) => status === 'failed' && ran.status === 'failed');
  if (first?.ran.status === 'failed') return first.ran.fault;
  return outcomes.length === 0 || outcomes.some(({ status }) => status === 'skipped')
    ? run.fault
    : undefined;
}

export function faultFinding(evidence: Evidence): Finding | undefined {
  const { lab, program, shown } = evidence;
  const remark = ({ kind, line }: Fault, ending: (language: 'en' | 'ro') => string): Remark => {
    const isInSource = line !== undefined && line <= program.source.split(/\r\n?|\n/).length;
    const write = (language: 'en' | 'ro', word: string): string =>
      FAULTS[kind][language]
        .replace('@', isInSource ? ` (${word} ${line})` : '')
        .replace('#', `\`${lab.part.signature.name}\``) + ending(language);
    return {
      code: FAULTS[kind].code,
      message: { en: write('en', 'line'), ro: write('ro', 'linia') },
    };
  };
  const words = ({ kind, message }: Fault): string =>
    kind === 'time' || kind === 'output' ? '' : quoted(message);

  const hidden = faultOf(evidence);
  const open = faultOf(shown);
  if (open && (hidden?.kind !== 'forbidden' || open.kind === 'forbidden'))
    return remark(open, () => words(open));
  if (!hidden) return undefined;
  // The message could carry a hidden input, unless it is one of the lab's own words.
  const isListed =
    hidden.kind === 'forbidden' && lab.part.forbid[program.language]?.includes(hidden.message);
  return {
    ...remark(hidden, (language) => HIDDEN[language] + words(hidden)),
    hint: remark(hidden, (language) => HIDDEN[language] + (isListed ? words(hidden) : '')),
  };
}
