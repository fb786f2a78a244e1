import type { VNode } from 'preact';
import type { Leak } from '../../shared/results/protection.ts';
import { defineText } from '../app/text.ts';
import { GrowingList } from '../design/growing-list.tsx';
import { useResult } from './open-job.ts';

const text = defineText({
  found: [
    'What the audit found',
    'Was die Prüfung gefunden hat',
    'Ce que l’audit a trouvé',
    'O que a auditoria encontrou',
  ],
  advice: [
    'Take it out of the options or the tree. If it may be published, run again with it under Privacy › Public words.',
    'Entfernen Sie es aus den Optionen oder dem Stammbaum. Darf es erscheinen, führen Sie den Auftrag erneut aus und tragen es unter Datenschutz › Öffentliche Wörter ein.',
    'Retirez-le des options ou de l’arbre. S’il peut être publié, relancez en l’ajoutant sous Confidentialité › Mots publics.',
    'Retire-o das opções ou da árvore. Se puder ser publicado, execute de novo com ele em Privacidade › Palavras públicas.',
  ],
});

/** Where the audit found protected people, if it did. */
export function Leaks(): VNode | null {
  const leaks = useResult('audit').value?.leaks ?? [];
  if (leaks.length === 0) return null;
  return (
    <section class="card stack">
      <h2>{text.found}</h2>
      <p class="muted">{text.advice}</p>
      <GrowingList items={leaks} row={row} />
    </section>
  );
}

function row({ text: found, person, path, within }: Leak): VNode {
  return (
    <div class="grow">
      <strong>{found}</strong>
      <p class="small muted">{[person, path, within].filter(Boolean).join(' · ')}</p>
    </div>
  );
}
