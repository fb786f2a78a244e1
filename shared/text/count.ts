/** `3010` as "3,010". Intl would add its start-up time to every command. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 person", "3,010 people". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** A probability, rounded down so that 100% is never claimed for less. */
export function percent(probability: number): string {
  return `${Math.floor(probability * 100 + 1e-9)}%`;
}
