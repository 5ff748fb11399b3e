import { type KeyboardEvent, type ReactElement, type ReactNode, useId } from 'react';

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly { id: Id; label: ReactNode }[];
  value: Id;
  onChange: (id: Id) => void;
  /** The chosen tab's content. */
  children?: ReactNode;
}

export function Tabs<Id extends string>({
  label,
  tabs,
  value,
  onChange,
  children,
}: TabsProps<Id>): ReactElement {
  const base = useId();
  const chosen = Math.max(
    0,
    tabs.findIndex(({ id }) => id === value),
  );
  function move({ key, currentTarget }: KeyboardEvent): void {
    const to = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[key];
    if (to === undefined) return;
    const index = (to + tabs.length) % tabs.length;
    onChange(tabs[index].id);
    (currentTarget.children[index] as HTMLElement).focus();
  }
  return (
    <div className="stack">
      <div className="tabs" role="tablist" aria-label={label} onKeyDown={move}>
        {tabs.map((tab, i) => (
          <button
            key={tab.id}
            type="button"
            role="tab"
            id={`${base}-${i}`}
            aria-selected={i === chosen}
            aria-controls={base}
            tabIndex={i === chosen ? 0 : -1}
            onClick={() => onChange(tab.id)}
          >
            {tab.label}
          </button>
        ))}
      </div>
      <div className="stack" role="tabpanel" id={base} aria-labelledby={`${base}-${chosen}`}>
        {children}
      </div>
    </div>
  );
}
