import './selection.css';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { navigate } from '../../app/router.ts';
import { fill } from '../../app/text.ts';
import { Button, IconButton } from '../../design/button.tsx';
import { Loaded } from '../../design/states.tsx';
import type { RecordKey } from '../../worker/protocol.ts';
import { useCall, useTree } from '../../worker/tree-context.tsx';
import { select, useExploration } from '../exploration.ts';
import { SelectLink } from '../record-name.tsx';
import type { Card, FamilyGroup } from './calls.ts';
import { text } from './text.ts';

/** Stands beside every view; on a phone it is a bar below it that unfolds. */
export function SelectionPanel({ recordKey }: { recordKey: RecordKey }): VNode {
  const card = useCall('card', { key: recordKey });
  const [isUnfolded, setUnfolded] = useState(false);

  const head = (content: ComponentChildren): VNode => (
    <div class="selection-head">
      <div class="grow" aria-live="polite">
        {content}
      </div>
      <IconButton
        class="narrow-only"
        icon={isUnfolded ? 'down' : 'up'}
        label={text.details}
        aria-expanded={isUnfolded}
        onClick={() => setUnfolded(!isUnfolded)}
      />
      <IconButton icon="close" label={text.deselect} onClick={() => select(undefined)} />
    </div>
  );

  return (
    <aside class={isUnfolded ? 'selection unfolded' : 'selection'} aria-label={text.selection}>
      <Loaded of={card}>
        {(found) =>
          found === null ? (
            head(fill(text.missing, { id: recordKey }))
          ) : (
            <>
              {head(<Heading card={found} />)}
              <Details key={found.link.key} card={found} />
            </>
          )
        }
      </Loaded>
    </aside>
  );
}

function Heading({ card: { link, kind, number } }: { card: Card }): VNode {
  const numbered = number === undefined ? '' : fill(text.number, { number });
  return (
    <>
      <h2>{link.name}</h2>
      <p class="muted small">
        {[link.sex ? link.years : kind, link.id, numbered].filter(Boolean).join(' · ')}
      </p>
    </>
  );
}

function Details({ card }: { card: Card }): VNode {
  const { facts, childIn, partnerIn, notes, relationship } = card;
  return (
    <div class="selection-body stack" role="group" aria-label={text.details} tabIndex={0}>
      {relationship && <p class="small">{fill(text.relationship, { term: relationship })}</p>}
      <Actions card={card} />
      <Section title={text.events} items={facts}>
        <dl class="facts">
          {facts.map(({ label, lines }) => (
            <>
              <dt>{label}</dt>
              <dd>
                {lines.length === 0 ? '–' : lines.map((line) => <div key={line}>{line}</div>)}
              </dd>
            </>
          ))}
        </dl>
      </Section>
      <Section title={text.parents} items={childIn}>
        {childIn.map(familyGroup)}
      </Section>
      <Section title={text.unions} items={partnerIn}>
        {partnerIn.map(familyGroup)}
      </Section>
      <Section title={text.notes} items={notes}>
        {notes.map((note, at) => (
          <p key={at} class="note-text small">
            {note}
          </p>
        ))}
      </Section>
    </div>
  );
}

function Actions({ card: { link } }: { card: Card }): VNode {
  const { proband } = useTree();
  const exploration = useExploration();
  const { key, tag } = link;
  const isProband = proband.value === key;
  const isKin = tag === 'INDI' || tag === 'FAM';
  return (
    <div class="cluster">
      {isKin && (
        <Button icon="tree" onClick={() => navigate(exploration.hrefOf('tree', { root: key }))}>
          {text.showTree}
        </Button>
      )}
      <div>
        <IconButton
          icon="records"
          label={text.showRecord}
          onClick={() => navigate(exploration.hrefOf('records', { type: undefined }))}
        />
        {isKin && (
          <IconButton
            icon="bookmark"
            label={text.bookmark}
            aria-pressed={exploration.bookmarks.has(key)}
            onClick={() => exploration.bookmarks.toggle(link)}
          />
        )}
        {tag === 'INDI' && (
          <IconButton
            icon="home"
            label={text.makeProband}
            aria-pressed={isProband}
            onClick={() => proband.set(isProband ? '' : key)}
          />
        )}
      </div>
    </div>
  );
}

interface SectionProps {
  readonly title: string;
  readonly items: readonly unknown[];
  readonly children: ComponentChildren;
}

function Section({ title, items, children }: SectionProps): VNode | null {
  if (items.length === 0) return null;
  return (
    <section>
      <h3 class="eyebrow">{title}</h3>
      {children}
    </section>
  );
}

function familyGroup({ key, remark, partners, children }: FamilyGroup): VNode {
  return (
    <div key={key}>
      {partners.map((partner) => (
        <SelectLink key={partner.key} to={partner} />
      ))}
      <div class="family-children">
        {remark && <p class="muted small">{remark}</p>}
        {children.map((child) => (
          <SelectLink key={child.key} to={child} />
        ))}
      </div>
    </div>
  );
}
