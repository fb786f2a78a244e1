import { placeLevels } from '../../../shared/places/levels.ts';

/** Corrects a place: as a whole where a key with commas fits it, else level by level. */
export function placeMapper(mapping: Readonly<Record<string, string>>): (place: string) => string {
  const keyOf = (text: string): string => placeLevels(text.normalize('NFC')).join();
  const corrections = new Map(
    Object.entries(mapping).map(([wrong, right]) => [keyOf(wrong), right]),
  );
  corrections.delete('');

  const correctLevel = (level: string): string => {
    const right = corrections.get(level.trim());
    return right === undefined ? level : level.replace(level.trim(), () => right);
  };
  return (place) => corrections.get(keyOf(place)) ?? place.split(',').map(correctLevel).join();
}
