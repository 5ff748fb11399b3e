import 'katex/dist/katex.min.css';
import './prose.css';
import { type ReactElement, useLayoutEffect, useMemo, useRef } from 'react';
import { typesetLatex, typesetMarkdown } from './typeset';

/** What scrolls sideways must be within reach of the keyboard. */
function watchOverflow(root: HTMLElement): () => void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0');
      else target.removeAttribute('tabindex');
    }
  });
  root.querySelectorAll('.katex-display, table').forEach((wide) => observer.observe(wide));
  observer.observe(root);
  return () => observer.disconnect();
}

function Typeset({ html, block }: { html: string; block: boolean }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const root = element.current!;
    root.innerHTML = html;
    for (const styled of root.querySelectorAll<HTMLElement>('[data-style]')) {
      styled.style.cssText = styled.dataset.style!;
    }
    return watchOverflow(root);
  }, [html, block]);
  return block ? (
    <div ref={element} className="prose" />
  ) : (
    <span ref={element} className="typeset" />
  );
}

/** Anyone's Markdown with LaTeX. `inline` makes no paragraphs, and keeps the font around it. */
export function Markdown({
  text,
  inline = false,
}: {
  text: string;
  inline?: boolean;
}): ReactElement {
  return (
    <Typeset html={useMemo(() => typesetMarkdown(text, inline), [text, inline])} block={!inline} />
  );
}

export function Latex({ latex }: { latex: string }): ReactElement {
  return <Typeset html={useMemo(() => typesetLatex(latex), [latex])} block={false} />;
}
