/** The roles of GEDCOM 7 with the words for each. The first word is the one that GEDCOM 5.5.1 gets. */
const ROLES = Object.entries({
  CHIL: 'child son daughter',
  CLERGY: 'clergy priest minister pastor rabbi',
  FATH: 'father vater père',
  FRIEND: 'friend freund ami',
  GODP: 'godparent godfather godmother sponsor pate patin taufpate parrain marraine',
  HUSB: 'husband',
  MOTH: 'mother mutter mère',
  MULTIPLE: 'twin triplet',
  NGHBR: 'neighbor neighbour nachbar voisin',
  OFFICIATOR: 'officiator officiant',
  PARENT: 'parent',
  SPOU: 'spouse',
  WIFE: 'wife',
  WITN: 'witness zeuge trauzeuge témoin',
}).map(([role, words]) => ({ role, words: words.split(' ') }));

export function roleOf(text: string): string {
  const word = text.toLowerCase();
  return (
    ROLES.find(({ role, words }) => role === text.toUpperCase() || words.includes(word))?.role ??
    'OTHER'
  );
}

export function wordFor(role: string): string {
  return role === 'MULTIPLE'
    ? 'multiple'
    : (ROLES.find((entry) => entry.role === role)?.words[0] ?? role.toLowerCase());
}
