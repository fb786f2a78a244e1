import { defineShortcut } from '../../app/shortcuts.ts';
import { text } from './text.ts';

export const FOLD = defineShortcut('tree.fold', 'f', () => text.foldShortcut);
export const NEXT_UNION = defineShortcut('tree.union', 'u', () => text.unionShortcut);
