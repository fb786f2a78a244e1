import { isStandardDate, standardDateText } from '../../../shared/dates/standard-text.ts';
import { typeAt } from '../../../shared/grammar/classify.ts';
import { grammarOf } from '../../../shared/grammar/grammar.ts';
import { textStructure } from '../../../shared/tree/structure.ts';
import type { RuleContext } from '../context.ts';
import type { Edit } from '../edit.ts';
import { dateLines } from '../views/date-lines.ts';
import { placeMapper } from './place-mapping.ts';

/** Respells a date only where the standard form says all that the written one does. */
export function* respellDates(context: RuleContext): Generator<Edit> {
  const { tree, edition } = context;
  const lines = context
    .view(dateLines)
    .where((date) => date.deviations.length > 0 || !isStandardDate(date, edition));
  for (const { node, date } of lines) {
    if (date.kind === 'invalid' || date.deviations.includes('ambiguous-day-month')) continue;

    const { value, phrase, isExact } = standardDateText(date, edition);
    if (!isExact || value === date.text) continue;
    if (phrase !== undefined) {
      const takesPhrase = typeAt(grammarOf(edition), tree, node)?.substructures.has('PHRASE');
      if (!takesPhrase || tree.child(node, 'PHRASE') !== undefined) continue;
      yield { action: 'add', node, child: textStructure('PHRASE', phrase) };
    }
    yield { action: 'change', node, payload: { value } };
  }
}

export function* correctPlaces({ tree, options }: RuleContext): Generator<Edit> {
  const { placeCorrections } = options.validate;
  if (Object.keys(placeCorrections).length === 0) return;
  const corrected = placeMapper(placeCorrections);
  for (const node of tree.nodesTagged('PLAC')) {
    const place = tree.value(node);
    const value = corrected(place).normalize('NFC');
    if (value !== place) yield { action: 'change', node, payload: { value } };
  }
}
