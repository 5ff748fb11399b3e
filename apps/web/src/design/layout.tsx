import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useMessages } from '../language';
import { messages } from './messages';

interface PageProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  /** The pages above this one. */
  crumbs?: { label: string; to: string }[];
  width?: 'narrow' | 'normal' | 'wide';
  children?: ReactNode;
}

/** One page, with its `h1` and the window's title. */
export function Page({
  title,
  lead,
  actions,
  crumbs,
  width = 'normal',
  children,
}: PageProps): ReactElement {
  const t = useMessages(messages);
  return (
    <div className="page" data-width={width}>
      <title>{`${title} · Cotes`}</title>
      <div className="page-head">
        <div>
          {crumbs && (
            <nav className="crumbs" aria-label={t.breadcrumbs}>
              {crumbs.map(({ label, to }) => (
                <Link key={to} to={to}>
                  {label}
                </Link>
              ))}
            </nav>
          )}
          <h1>{title}</h1>
          {lead && <div className="lead">{lead}</div>}
        </div>
        {actions && <Row>{actions}</Row>}
      </div>
      {children}
    </div>
  );
}

interface CardProps {
  title?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Card({ title, actions, children }: CardProps): ReactElement {
  return (
    <section className="card">
      {(title || actions) && (
        <div className="card-head">
          {title && <h2>{title}</h2>}
          {actions && <Row>{actions}</Row>}
        </div>
      )}
      {children}
    </section>
  );
}

interface FlowProps {
  gap?: 'small' | 'normal' | 'large';
  children?: ReactNode;
}

export function Stack({ gap, children }: FlowProps): ReactElement {
  return (
    <div className="stack" data-gap={gap}>
      {children}
    </div>
  );
}

interface RowProps extends FlowProps {
  justify?: 'between' | 'end';
  /** `end` lines up fields with buttons. */
  align?: 'start' | 'end';
}

/** Side by side, wrapping where there is no room. */
export function Row({ gap, justify, align, children }: RowProps): ReactElement {
  return (
    <div className="row" data-gap={gap} data-justify={justify} data-align={align}>
      {children}
    </div>
  );
}

/** As many equal columns as fit, each at least `min` rem wide. */
export function Grid({ min = 20, gap, children }: FlowProps & { min?: number }): ReactElement {
  const gridTemplateColumns = `repeat(auto-fit, minmax(min(${min}rem, 100%), 1fr))`;
  return (
    <div className="grid" data-gap={gap} style={{ gridTemplateColumns }}>
      {children}
    </div>
  );
}

export interface Fact {
  label: string;
  value: ReactNode;
}

/** Labelled values in a row. An item that is false is left out. */
export function Facts({
  items,
  large,
}: {
  items: (Fact | false | null | undefined)[];
  large?: boolean;
}): ReactElement {
  return (
    <dl className="facts" data-large={large || undefined}>
      {items.map((item, i) => (
        <Fragment key={i}>
          {item && (
            <div>
              <dt>{item.label}</dt>
              <dd>{item.value}</dd>
            </div>
          )}
        </Fragment>
      ))}
    </dl>
  );
}

export function Disclosure({
  title,
  open,
  onToggle,
  children,
}: {
  title: ReactNode;
  open?: boolean;
  onToggle?: (open: boolean) => void;
  children: ReactNode;
}): ReactElement {
  return (
    <details
      className="disclosure"
      open={open}
      onToggle={({ currentTarget }) => onToggle?.(currentTarget.open)}
    >
      <summary>{title}</summary>
      <Stack>{children}</Stack>
    </details>
  );
}
