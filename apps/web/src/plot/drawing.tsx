import * as library from '@observablehq/plot';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { PlotProps } from '.';

export function Drawing({ label, height, options }: PlotProps): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    observer.observe(frame.current!);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (width === 0) return;
    const drawn = library.plot({ width, height, ...options(library, width) });
    // The policy forbids its inline style sheet, and plot.module.css has the same rules.
    drawn.querySelectorAll('style').forEach((sheet) => sheet.remove());
    // The frame's label speaks for the whole, and ARIA allows none on a bare group.
    for (const group of drawn.querySelectorAll('[aria-label]')) {
      group.setAttribute('data-mark', group.getAttribute('aria-label')!);
      group.removeAttribute('aria-label');
    }
    frame.current!.replaceChildren(drawn);
  }, [options, width, height]);
  return <div ref={frame} role="img" aria-label={label} />;
}
