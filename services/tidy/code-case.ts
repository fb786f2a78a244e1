/** A code of GEDCOM 5 in the case that the standard prints. Only a few enumerations have capitals. */
export function inStandardCase(code: string, enumeration: readonly string[]): string {
  const hasCapitals = ['BIC', 'BOTH', 'M'].some((member) => enumeration.includes(member));
  return hasCapitals ? code.toUpperCase() : code.toLowerCase();
}
