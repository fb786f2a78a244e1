import { InvalidArgumentError } from 'commander';

/** Makes the parser of a flag that takes a whole number. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function commaList(text: string): string[] {
  return text.split(',').map((item) => item.trim());
}

export function origin(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError('Give an address such as https://trees.example.org.');
}

export function parseDay(text: string): string {
  const day = new Date(text);
  if (Number.isNaN(day.getTime()) || day.toISOString().slice(0, 10) !== text) {
    throw new InvalidArgumentError('Give a real day, such as 2026-03-31.');
  }
  return text;
}
