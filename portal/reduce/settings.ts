import { LIST_ORDERS } from '../../services/reduce/options/list-order.ts';
import { choice, defineSettings, number } from '../app/settings.ts';

export const reduceSettings = defineSettings('reduce', {
  order: choice(...LIST_ORDERS),
  askAbove: number(0, 0, 10_000_000),
});
