import { kindOfFile, parseSetFile } from './files';
import { rewriteFields } from './rewrite';

const SET = `# The first week
id: 101
title: 2024 # a year
attemptLimit: 3
problems:
  - one # easy
  # harder
  - two
`;

describe("a set's file", () => {
  it('is told from a problem by its name', () => {
    const paths = ['course.yaml', 'a/set.yml', 'a/b.set.yaml', 'a/offset.yaml', 'discourse.yaml'];
    expect(paths.map(kindOfFile)).toEqual(['course', 'set', 'set', 'problem', 'problem']);
  });

  it('has numbers only where numbers are meant, and defaults for the rest', () => {
    expect(parseSetFile(SET, 'set.yaml')).toMatchObject({
      id: '101',
      title: '2024',
      attemptLimit: 3,
      published: false,
    });
  });

  it('is refused by line and column', () => {
    expect(() => parseSetFile(`${SET}dueAt: tomorrow\n`, 'set.yaml')).toThrow(
      /^set.yaml:9:1: dueAt: write a date/,
    );
  });

  it('keeps its comments and line ends when fields change', () => {
    const fields = { title: 'Week 1', problems: ['one', 'new', 'two'], published: true };
    const wanted =
      SET.replace('2024', 'Week 1').replace('  # harder', '  - new\n  # harder') +
      'published: true\n';
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    expect(rewriteFields(SET, fields)).toBe(wanted);
    expect(rewriteFields(crlf(SET), fields)).toBe(crlf(wanted));
  });

  it('changes an anchored field alone', () => {
    const text = 'id: a\ntitle: A\ndueAt: &end 2030-01-02T10:00\nclosesAt: *end\n';
    expect(
      parseSetFile(rewriteFields(text, { dueAt: '2030-01-01T10:00' }), 'set.yaml'),
    ).toMatchObject({ dueAt: '2030-01-01T10:00', closesAt: '2030-01-02T10:00' });
  });
});
