import type { VNode } from 'preact';
import { defineText, fill } from '../app/text.ts';
import { useJob } from '../jobs/open-job.ts';
import { words } from '../jobs/words.ts';
import { DecisionBrowser } from './decision-browser.tsx';

const text = defineText({
  named: [
    'These are kept in the set {name}, and apply to every job that uses it.',
    'Sie stehen in der Liste {name} und gelten für jeden Auftrag, der sie verwendet.',
    'Elles sont gardées dans le jeu {name} et valent pour tout traitement qui l’utilise.',
    'Ficam no conjunto {name} e aplicam-se a todas as tarefas que o usem.',
  ],
  own: [
    'These belong to this job. They carry over when you run it again or upload a new version from its menu.',
    'Sie gehören zu diesem Auftrag und werden übernommen, wenn Sie ihn erneut ausführen oder über sein Menü eine neue Fassung hochladen.',
    'Elles appartiennent à ce traitement, et sont reprises si vous le relancez ou envoyez une nouvelle version depuis son menu.',
    'Pertencem a esta tarefa e mantêm-se se a executar de novo ou carregar uma nova versão pelo seu menu.',
  ],
});

export default function JobDecisions(): VNode {
  const job = useJob();
  const { decisionSet: name } = job.details;
  return (
    <div class="page stack">
      <h2>{words.decisions}</h2>
      <p class="muted">{name === undefined ? text.own : fill(text.named, { name })}</p>
      <DecisionBrowser store={job.decisions} fileName={job.downloadName('_decisions.json')} />
    </div>
  );
}
