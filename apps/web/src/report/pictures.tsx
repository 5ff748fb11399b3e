import type { Analysis, CaseReport, Convergence } from '@cotes/contracts';
import type { ScaleOptions } from '@observablehq/plot';
import { memo, type ReactElement } from 'react';
import { powerOfTen, useFormat, useMessages } from '../language';
import { Plot, type PlotProps } from '../plot';
import { messages } from './messages';
import styles from './report.module.css';

const [OWN, THEORY] = ['var(--accent)', 'var(--muted)'];
const SERIES = [OWN, 'var(--warning)', 'var(--good)', 'var(--violet)', 'var(--bad)'];
const MARGINS = { marginLeft: 46, marginBottom: 40, marginTop: 26 };

function Figure(plot: PlotProps): ReactElement {
  return (
    <figure className={styles.figure}>
      <figcaption>{plot.label}</figcaption>
      <Plot {...plot} />
    </figure>
  );
}

/** A logarithmic axis from one power of ten to another, with some five ticks. */
function decades(values: number[], label: string): ScaleOptions {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values))));
  const stride = Math.ceil((high - low) / 5);
  return {
    type: 'log',
    label,
    labelArrow: 'none',
    grid: true,
    domain: [10 ** low, 10 ** high],
    ticks: Array.from(
      { length: 1 + Math.floor((high - low) / stride) },
      (_, k) => 10 ** (high - k * stride),
    ),
    tickFormat: (value: number) => powerOfTen(Math.round(Math.log10(value))),
  };
}

function ConvergencePicture({ order, points }: Convergence): ReactElement | null {
  const t = useMessages(messages);
  const format = useFormat();
  const own = points.flatMap(({ step, error }) => (error ? [[step, error]] : []));
  const method = points.flatMap(({ step, methodError }) =>
    methodError ? [[step, methodError]] : [],
  );
  if (own.length < 2) return null;
  const steps = points.map(({ step }) => step);
  // A little below the method's own errors, so that the two do not hide each other.
  const [h, error] = method[Math.floor(method.length / 2)] ?? own[0];
  const slope = [Math.min(...steps), Math.max(...steps)].map((step) => [
    step,
    (error / 8) * (step / h) ** order,
  ]);
  return (
    <Figure
      label={t.convergence}
      legend={[
        { label: t.theProgram, colour: OWN },
        { label: t.theMethod, colour: THEORY },
        { label: t.slope(format.number(order)), colour: THEORY, dashed: true },
      ]}
      options={(plot) => ({
        ...MARGINS,
        x: decades(steps, t.step),
        y: decades([...own, ...method, ...slope].map(([, y]) => y).filter(Boolean), t.errorAxis),
        marks: [
          plot.line(slope, { stroke: THEORY, strokeWidth: 1.2, strokeDasharray: '5 4' }),
          plot.line(method, { stroke: THEORY, strokeWidth: 1.2, marker: 'circle-stroke' }),
          plot.line(own, { stroke: OWN, strokeWidth: 2, marker: 'dot' }),
        ],
      })}
    />
  );
}

function IterationPicture({ examples }: { examples: CaseReport[] }): ReactElement | null {
  const t = useMessages(messages);
  const series = examples
    .slice(0, SERIES.length)
    .map(({ iterationErrors = [] }, i) => ({
      label: t.example(i + 1),
      colour: SERIES[i],
      points: iterationErrors.map((error, k) => [k, error]).filter(([, error]) => error > 0),
    }))
    .filter(({ points }) => points.length > 1);
  if (series.length === 0) return null;
  return (
    <Figure
      label={t.iterations}
      legend={series}
      options={(plot) => ({
        ...MARGINS,
        x: {
          label: t.iteration,
          labelArrow: 'none',
          tickFormat: (k: number) => (Number.isInteger(k) ? k : ''),
          tickSize: 0,
          tickPadding: 8,
        },
        y: decades(
          series.flatMap(({ points }) => points.map(([, error]) => error)),
          t.errorAxis,
        ),
        marks: series.map(({ points, colour }) =>
          plot.line(points, { stroke: colour, marker: 'dot' }),
        ),
      })}
    />
  );
}

function WeightsPicture({ nodes }: NonNullable<Analysis['rule']>): ReactElement {
  const t = useMessages(messages);
  return (
    <Figure
      label={t.weights}
      height={170}
      legend={[
        { label: t.theProgram, colour: OWN },
        { label: t.theMethod, colour: THEORY },
      ]}
      options={(plot) => ({
        ...MARGINS,
        x: { label: 'x', labelArrow: 'none', inset: 12 },
        y: { label: t.weight, labelArrow: 'none', grid: true, nice: true, ticks: 4 },
        marks: [
          plot.ruleY([0]),
          plot.ruleX(nodes, { x: 'x', y: 'weight', stroke: OWN, strokeWidth: 2 }),
          plot.dot(nodes, { x: 'x', y: 'expected', stroke: THEORY, r: 6 }),
          plot.dot(nodes, { x: 'x', y: 'weight', fill: OWN, r: 3.5 }),
        ],
      })}
    />
  );
}

/** A number line for each function argument, with a dot at each call. */
export function CallsPicture({ calls = [] }: Pick<CaseReport, 'calls'>): ReactElement {
  const t = useMessages(messages);
  return (
    <>
      {calls.map(
        ({ name, count, at = [] }) =>
          at.length > 0 && (
            <Figure
              key={name}
              label={`${t.calls(name)}: ${t.callCount(count)}`}
              height={48}
              options={(plot) => ({
                marginBottom: 24,
                marginLeft: 16,
                x: { label: null, line: true, inset: 8 },
                marks: [plot.dotX(at, { fill: OWN, fillOpacity: 0.65, r: 4 })],
              })}
            />
          ),
      )}
    </>
  );
}

export const Pictures = memo(function Pictures({ analysis }: { analysis: Analysis }): ReactElement {
  const { convergence, examples, rule } = analysis;
  return (
    <>
      {convergence && <ConvergencePicture {...convergence} />}
      {examples && <IterationPicture examples={examples} />}
      {rule && <WeightsPicture {...rule} />}
    </>
  );
});
