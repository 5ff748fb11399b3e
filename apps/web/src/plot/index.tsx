import type * as Library from '@observablehq/plot';
import { lazy, type ReactElement, Suspense } from 'react';
import styles from './plot.module.css';

export type PlotLibrary = typeof Library;

export interface PlotProps {
  /** What the picture shows, for those who cannot see it. */
  label: string;
  height?: number;
  /** Colours may be tokens, such as `var(--accent)`. Keep the function stable to spare redrawing. */
  options: (plot: PlotLibrary, width: number) => Library.PlotOptions;
  legend?: { label: string; colour: string; dashed?: boolean }[];
}

const Drawing = lazy(async () => ({ default: (await import('./drawing')).Drawing }));

/** An Observable Plot as wide as its container. The library loads with the first one shown. */
export function Plot({ legend, height = 240, ...rest }: PlotProps): ReactElement {
  return (
    <div className={styles.plot}>
      <div style={{ minHeight: height }}>
        <Suspense>
          <Drawing height={height} {...rest} />
        </Suspense>
      </div>
      {legend && (
        <ul className={styles.legend}>
          {legend.map(({ label, colour, dashed }) => (
            <li key={label}>
              <span style={{ borderColor: colour, borderTopStyle: dashed ? 'dashed' : 'solid' }} />
              {label}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
