import './tabs.css';
import type { VNode } from 'preact';
import { useEffect, useId, useRef } from 'preact/hooks';
import type { Choice } from './fields.tsx';
import { Icon, type IconName } from './icon.tsx';

export interface NavTab {
  readonly label: string;
  readonly href: string;
  readonly isCurrent: boolean;
  readonly icon?: IconName;
  readonly badge?: string;
}

/** Tabs that are places with an address. */
export function NavTabs({ label, tabs }: { label: string; tabs: readonly NavTab[] }): VNode {
  const current = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    current.current?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [tabs.findIndex((tab) => tab.isCurrent)]);

  return (
    <nav class="nav-tabs" aria-label={label}>
      {tabs.map(({ label: name, href, isCurrent, icon, badge }) => (
        <a
          key={name}
          ref={isCurrent ? current : undefined}
          href={href}
          aria-current={isCurrent ? 'page' : undefined}
        >
          {icon && <Icon name={icon} />}
          <span>{name}</span>
          {badge && <span class="badge">{badge}</span>}
        </a>
      ))}
    </nav>
  );
}

interface SegmentsProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly choices: readonly Choice<Value>[];
  readonly onChange: (value: Value) => void;
}

/** Tabs inside a view: one choice of a few. */
export function Segments<Value extends string>(props: SegmentsProps<Value>): VNode {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={props.label}>
      {props.choices.map(({ value, label }) => (
        <label key={value}>
          <input
            type="radio"
            name={name}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {label}
        </label>
      ))}
    </div>
  );
}
