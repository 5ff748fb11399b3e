// Markdown with LaTeX, as HTML that is safe whoever wrote it: HTML in the text stays text, there are
// no images, links go only to the web or to mail, and KaTeX's trusted commands are off.
import katex from 'katex';
import markdownIt, { type StateBlock, type StateInline } from 'markdown-it';

const DISPLAY = /\$\$((?:\\[^]|[^\\$]|\$(?!\$))+)\$\$/y;
const INLINE = /\$((?:\\[^]|[^\\$])+)\$/y;
/** A formula of so few characters is never broken across lines. */
const SHORT = 16;

function inlineMaths(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== '$') return false;
  const pattern = state.src[state.pos + 1] === '$' ? DISPLAY : INLINE;
  pattern.lastIndex = state.pos;
  const match = pattern.exec(state.src);
  if (!match || pattern.lastIndex > state.posMax) return false;
  if (!silent) {
    Object.assign(state.push('maths', '', 0), {
      content: match[1],
      markup: pattern === DISPLAY ? '$$' : '$',
    });
  }
  state.pos += match[0].length;
  return true;
}

/** Takes a display whole, since its lines may start with `-` or `+` without being a list. */
function displayMaths(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  if (!state.src.startsWith('$$', state.bMarks[first] + state.tShift[first])) return false;
  let text = '';
  for (let line = first; line < end && !state.isEmpty(line); line++) {
    text += `${state.getLines(line, line + 1, state.blkIndent, false).trim()}\n`;
    const close = text.indexOf('$$', 2);
    if (close < 0) continue;
    if (close !== text.length - 3) return false;
    if (!silent) {
      Object.assign(state.push('maths', '', 0), { content: text.slice(2, close), markup: '$$' });
      state.line = line + 1;
    }
    return true;
  }
  return false;
}

/** Formulas set side by side with `\quad` each stay whole, and a narrow screen breaks between them. */
function breakingAtGaps(latex: string): string {
  let depth = 0;
  let isPlain = true;
  const grouped = latex.replace(/\\[a-zA-Z]+|\\[^]|[{}%]/g, (token) => {
    if (['{', '\\begin', '\\left'].includes(token)) depth++;
    if (['}', '\\end', '\\right'].includes(token)) depth--;
    if (token === '%' || (depth === 0 && token === '\\\\')) isPlain = false;
    return depth === 0 && /^\\q?quad$/.test(token) ? `}${token}\\allowbreak{` : token;
  });
  return isPlain && grouped !== latex ? `{${grouped}}` : latex;
}

const markdown = markdownIt({ html: false }).disable('image');

function formula(latex: string, displayMode: boolean): string {
  try {
    return katex.renderToString(latex, {
      displayMode,
      strict: 'ignore',
      maxSize: 20,
      maxExpand: 5000,
    });
  } catch (error) {
    const { escapeHtml } = markdown.utils;
    return `<code class="latex-fault" title="${escapeHtml(String(error))}">${escapeHtml(latex)}</code>`;
  }
}

markdown.validateLink = (url) => /^(https?:\/\/|mailto:)/i.test(url);
markdown.inline.ruler.before('escape', 'maths', inlineMaths);
markdown.block.ruler.before('fence', 'maths', displayMaths, {
  alt: ['paragraph', 'list', 'blockquote'],
});
markdown.renderer.rules.maths = (tokens, i) => {
  const { content, markup } = tokens[i];
  if (markup === '$$') return formula(breakingAtGaps(content), true);
  const html = formula(content, false);
  return content.length <= SHORT ? `<span class="nowrap">${html}</span>` : html;
};
// The page has its own first and second headings.
markdown.renderer.rules.heading_open = () => '<h3>';
markdown.renderer.rules.heading_close = () => '</h3>';

/** The policy forbids style attributes, but lets a script set the same styles. Quotes in text are escaped. */
const withoutStyles = (html: string): string => html.replaceAll(' style="', ' data-style="');

export function typesetMarkdown(text: string, inline = false): string {
  return withoutStyles(inline ? markdown.renderInline(text) : markdown.render(text));
}

export function typesetLatex(latex: string, display = false): string {
  return withoutStyles(formula(latex, display));
}
