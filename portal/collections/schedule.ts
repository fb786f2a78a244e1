import type { Schedule } from '../../shared/api/collections.ts';
import { defineText } from '../app/text.ts';

export const RHYTHMS = ['never', 'daily', 'weekly', 'monthly', 'custom'] as const;

export type Rhythm = (typeof RHYTHMS)[number];

export const CRONS = { daily: '0 3 * * *', weekly: '0 3 * * 1', monthly: '0 3 1 * *' } as const;

export const scheduleText = defineText({
  never: ['No schedule', 'Kein Zeitplan', 'Aucune planification', 'Sem agendamento'],
  daily: ['Every night', 'Jede Nacht', 'Chaque nuit', 'Todas as noites'],
  weekly: ['Every Monday', 'Jeden Montag', 'Chaque lundi', 'Todas as segundas-feiras'],
  monthly: ['Every month', 'Jeden Monat', 'Chaque mois', 'Todos os meses'],
  custom: ['Own schedule', 'Eigener Zeitplan', 'Planification libre', 'Agendamento próprio'],
  next: [
    'Next run {time}',
    'Nächster Lauf {time}',
    'Prochaine exécution {time}',
    'Próxima execução {time}',
  ],
});

export function rhythmOf(schedule: Schedule | undefined): Rhythm {
  if (schedule === undefined) return 'never';
  const known = ['daily', 'weekly', 'monthly'] as const;
  return known.find((rhythm) => CRONS[rhythm] === schedule.cron) ?? 'custom';
}
