/**
 * The lines of a person: `person('I1', 'Ada /Thorne/', { BIRT: '1850, Leeds', FAMC: 'F1' })`.
 * An event is its date and, after a comma, its place. A list repeats its tag.
 */
export function person(id, name, facts = {}) {
  return [`0 @${id}@ INDI`, `1 NAME ${name}`, ...linesOf(facts)].join('\n');
}

export function family(id, facts = {}) {
  return [`0 @${id}@ FAM`, ...linesOf(facts)].join('\n');
}

const POINTERS = ['FAMC', 'FAMS', 'HUSB', 'WIFE', 'CHIL', 'ASSO', 'ALIA', 'SOUR'];
const EVENTS = ['BIRT', 'CHR', 'DEAT', 'BURI', 'MARR', 'DIV', 'RESI'];

function linesOf(facts) {
  return Object.entries<string | string[]>(facts).flatMap(([tag, values]) =>
    [values].flat().flatMap((value) => {
      if (tag === 'lines') return value;
      if (POINTERS.includes(tag)) return `1 ${tag} @${value}@`;
      if (!EVENTS.includes(tag)) return `1 ${tag} ${value}`;
      const [date, ...place] = value.split(', ');
      const lines = [
        `1 ${tag}`,
        date && `2 DATE ${date}`,
        place[0] && `2 PLAC ${place.join(', ')}`,
      ];
      return lines.filter(Boolean);
    }),
  );
}

/** Each FAMS, FAMC, HUSB, WIFE and CHIL that the record at its far end does not answer. */
export function oneSidedLinks(tree) {
  const answers = {
    FAMS: ['HUSB', 'WIFE'],
    FAMC: ['CHIL'],
    HUSB: ['FAMS'],
    WIFE: ['FAMS'],
    CHIL: ['FAMC'],
  };
  return Object.entries(answers).flatMap(([tag, back]) =>
    tree
      .nodesTagged(tag)
      .filter((node) => tree.level(node) === 1 && tree.target(node) !== undefined)
      .filter(
        (node) =>
          !tree
            .children(tree.target(node))
            .some(
              (line) => back.includes(tree.tag(line)) && tree.target(line) === tree.parent(node),
            ),
      )
      .map((node) => `${tree.id(tree.parent(node))} ${tag} ${tree.pointer(node)}`),
  );
}
