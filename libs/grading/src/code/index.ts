// The `code` part: a function in one of six languages, judged by running it.
import { programLanguageSchema, type LocalText, type Program } from '@cotes/contracts';
import type { PartOf } from '@cotes/problems';
import { starterFile } from '@cotes/sandbox';
import type { PartDetails, PartType } from '../parts/part-type';
import type { Refusal } from '../reading';
import { exampleOf, isExample } from './analysis';
import { casesOf, type Case } from './cases';
import { shareOf } from './credit';
import { judgeProgram } from './judge';
import { Lab } from './lab';
import { measure } from './outcome';

const MAX_SOURCE_BYTES = 100_000;

const REFUSALS = {
  'not-a-program': {
    en: 'This part takes a program: give its language and its source.',
    ro: 'Acest subpunct cere un program: dă limbajul și codul sursă.',
  },
  'empty-program': { en: 'The program is empty.', ro: 'Programul este gol.' },
  'too-long': {
    en: `A program may have at most ${MAX_SOURCE_BYTES} bytes.`,
    ro: `Un program poate avea cel mult ${MAX_SOURCE_BYTES} de octeți.`,
  },
} satisfies Record<string, LocalText>;

function refusal(code: keyof typeof REFUSALS): Refusal {
  return { ok: false, code, position: 0, message: REFUSALS[code] };
}

function detailsOf(lab: Lab, cases: Case[]): PartDetails {
  const { signature, forbid, cases: groups } = lab.part;
  const starters = programLanguageSchema.options.map((each) => [
    each,
    starterFile(signature, each),
  ]);
  return {
    signature,
    starters: Object.fromEntries(starters) as PartDetails['starters'],
    forbiddenRoutines: forbid,
    caseGroups: groups.map((group, i) => ({
      id: group.id,
      title: lab.variant.render(group.title, lab.at(['cases', i, 'title'])),
      cases: group.each.length * group.repeat,
      visible: group.visible || group.study !== undefined,
      share: shareOf(group, groups).toNumber(),
    })),
    examples: cases.filter(isExample).map((each) => exampleOf(lab, each)),
  };
}

export const code: PartType<PartOf<'code'>, Program> = {
  read: () => refusal('not-a-program'),
  readProgram(program) {
    if (program.source.trim() === '') return refusal('empty-program');
    if (Buffer.byteLength(program.source) > MAX_SOURCE_BYTES) return refusal('too-long');
    return { ok: true, value: program, readAs: program.language, latex: () => '' };
  },
  key(part, { variant, path }) {
    const lab = new Lab(part, variant, path);
    const cases = casesOf(lab);
    const unmet = cases.find(
      ({ expected }) => expected && !measure(expected.results, expected).fits,
    );
    if (unmet) throw lab.fault(unmet.field, 'the answer itself fails a case of this group');
    return {
      details: detailsOf(lab, cases),
      accepts: () => false,
      judge: (program, options) => judgeProgram(lab, cases, program, options),
    };
  },
};
