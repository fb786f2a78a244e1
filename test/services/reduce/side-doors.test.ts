import { readGedcom } from '../../../shared/gedcom/read.ts';
import { born, reduced } from '../../support/reduction.ts';

/** Tom is the dead father of the living Wren; Old is no relation of theirs. */
const tree = ({ tom = '', old = '', wren = '', name = 'Wren Zoë /Quillmüller/', more = '' }) => `
  0 @I1@ INDI|1 NAME ${name}${born('3 MAR 2001')}|1 FAMC @F1@${wren}
  1 RESI|2 ADDR 12 Elm Street|3 CONT Leeds|2 PHON +44 113 496 0123|2 EMAIL wq@example.org
  0 @I2@ INDI|1 NAME Tom /Fen/|1 DEAT Y|1 FAMS @F1@${tom}
  0 @I3@ INDI|1 NAME Old /Fen/|1 DEAT Y${old}
  0 @F1@ FAM|1 HUSB @I2@|1 CHIL @I1@${more}`;

const after = (record) => record.replace(/^1 NAME \w+ \/Fen\/\|1 DEAT Y(\|1 FAMS @F1@)?\|?/, '');
const ofOld = (old, rest = {}, options = {}) =>
  after(reduced(tree({ old: `|${old}`, ...rest }), options).record('I3'));
const ofTom = (tom, rest = {}) => after(reduced(tree({ tom: `|${tom}`, ...rest })).record('I2'));

test.each([
  'Wren Quillmüller',
  'QUILLMUELLER, Wren',
  'wren z. quillmuller',
  'Zoe&#32;Quillm&uuml;ller',
  'Quillm&amp;uuml;ller, Wr&amp;#101;n',
  'Wren’s visit',
  'Wrens Besuch',
  'https://example.org/Zo%C3%AB%20Quillm%C3%BCller',
  'https://example.org/people/wren',
  'WrenQuillmüller2001.jpg',
  'wrenquillmueller.example.org',
  'W<b>re</b>n',
  'Ring (0113) 4960123',
  'At 12 Elm Street',
  'At 12 Elm St.',
  'WQ@example.org',
])('a note with %j goes', (text) => {
  expect(ofOld(`1 NOTE ${text}`)).toBe('');
});

test.each(['3 MAR 2001', 'March 3rd, 2001', '3. März 2001', '3.3.2001', '2001-03-03', '20010303'])(
  'the birthday %j takes the passage near the person, and only itself elsewhere',
  (date) => {
    expect(ofTom(`1 NOTE A baker. A girl came ${date} in Leeds.`)).toBe('1 NOTE A baker. ...');
    expect(ofOld(`1 NOTE Seen ${date} online.`)).toBe('1 NOTE Seen ... online.');
  },
);

test.each([
  ['passage', '1 NOTE Kept bees. ...|2 CONT|2 CONT Died at home.'],
  ['words', '1 NOTE Kept bees. His daughter ... flies. She is ill.|2 CONT|2 CONT Died at home.'],
  ['whole', ''],
])('mentions: %s', (mentions, expected) => {
  const note = '1 NOTE Kept bees. His daughter Wren flies. She is ill.|2 CONT|2 CONT Died at home.';
  expect(ofOld(note, {}, { privacy: { mentions } })).toBe(expected);
});

test.each([
  ['1 SOUR @S1@|2 PAGE Letter of Wren|2 DATA|3 TEXT Dear all', '1 SOUR @S1@'],
  ['1 OBJE|2 FILE a.jpg|2 TITL With Wren', ''],
  ['1 OBJE|2 FILE photos/wren_1.jpg|2 TITL Picnic', ''],
  ['1 EVEN|2 TYPE Birth of Wren|2 PLAC Leeds', ''],
  ['1 BURI|2 PLAC Wren’s garden|2 DATE 2010', '1 BURI|2 DATE 2010'],
  ['1 BURI|2 DATE (on Wren’s birthday)', '1 BURI Y'],
  ['1 EVEN|2 TYPE Birth of a daughter|2 DATE 3 MAR 2001', ''],
  ['1 BURI|2 DATE 3 MAR 2001', '1 BURI|2 DATE 3 MAR 2001'],
  ['1 _STORY Wren flies', ''],
  ['1 ASSO @I1@|2 RELA Godchild', ''],
  ['1 PHON 555 0100|1 NOTE Ask jo@@example.org now', '1 NOTE Ask ... now'],
  ['1 NOTE The Quillmüller farm', '1 NOTE The ... farm'],
  ['1 NAME Father of Wren /Quillmüller/', '1 NAME Father of ...'],
])('%s', (lines, expected) => {
  expect(ofTom(lines, { more: '|0 @S1@ SOUR|1 TITL Letters' })).toBe(expected);
});

test('a source that is titled after a protected person goes with its citations', () => {
  const more = '|0 @S1@ SOUR|1 TITL Birth certificate of Wren|1 TEXT Born at home';
  expect(reduced(tree({ tom: '|1 SOUR @S1@', more })).text).not.toMatch(/S1|Born at home/);
});

test('what a protected person shares with the dead is withheld, but for the title of a source', () => {
  const cites = '|1 NOTE @N1@|1 OBJE @M1@|1 SOUR @S1@|1 OBJE|2 FILE Picnic.jpg';
  const more = '|0 @N1@ NOTE Ill|0 @M1@ OBJE|1 FILE a.jpg|0 @S1@ SOUR|1 TITL Census|1 TEXT A girl';
  const { record } = reduced(tree({ wren: cites, old: cites, more }));
  expect([after(record('I3')), record('S1'), record('N1'), record('M1')]).toEqual([
    '1 SOUR @S1@',
    '1 TITL Census',
    undefined,
    undefined,
  ]);
});

describe('namesakes', () => {
  test('a dead one keeps their name, in their notes too', () => {
    expect(ofOld('1 NOTE Old Fen kept bees.', { name: 'Old /Fen/' })).toBe(
      '1 NOTE Old Fen kept bees.',
    );
    expect(ofTom('1 NOTE Tom Fen kept bees.', { name: 'Tom /Fen/' })).toBe(
      '1 NOTE Tom Fen kept bees.',
    );
  });

  test('near the living one, the name means the living one', () => {
    const more = '|0 @I4@ INDI|1 NAME Wren Zoë /Quillmüller/|1 DEAT Y';
    expect(ofTom('1 NOTE Father of Wren.', { more })).toBe('');
    expect(ofOld('1 NOTE Father of Wren.', { more })).toBe('1 NOTE Father of Wren.');
  });

  test('everyday words, trades and places stay', () => {
    const lines = '1 NOTE Will proved in May 1900.|1 OCCU Baker|1 BIRT|2 PLAC Victoria, Australia';
    expect(ofOld(lines, { name: 'Will May Victoria /Baker/' })).toBe(lines);
  });

  test('the owner can allow a word', () => {
    expect(ofTom('1 NOTE Wren Cottage', {})).toBe('');
    expect(ofOld('1 NOTE Wren Cottage', {}, { privacy: { publicWords: ['Wren'] } })).toBe(
      '1 NOTE Wren Cottage',
    );
  });
});

test('finds a name with a preposition joined to it', () => {
  expect(ofOld('1 NOTE מכתב לשרה כהן', { name: 'שרה /כהן/' })).toBe('');
});

test.each([
  ['Bill Fen has the clock.', false],
  ['Wm. Fen has the clock.', false],
  ['Held by W. R. Fen.', false],
  ['Held by T. Fen.', true],
  ['Held by Bob Fen.', true],
  ['Bill Maddern has the clock.', true],
])('beside the living William Fen, %j stays: %s', (text, stays) => {
  const note = `1 NOTE ${text}`;
  expect(ofTom(note, { name: 'William /Fen/' })).toBe(stays ? note : '');
  expect(ofOld(note, { name: 'William /Fen/' })).toBe(note);
});

test.each([
  ['Stephen', 'Baptised at St. Stephen’s.', true],
  ['Stephen', 'He lived on Main St. Stephen has the house.', false],
  ['Virginia', 'He farmed in Virginia.', true],
  ['Virginia', 'He died in Virginia’s house.', false],
  ['Virginia', 'He left it to Virginia.', false],
  ['Don', 'We don’t know.', true],
])('beside the living %s, %j stays: %s', async (given, text, stays) => {
  const note = `1 NOTE ${text}`;
  const old = '|1 BIRT|2 PLAC Richmond, Virginia';
  const { record, audit } = reduced(tree({ name: `${given} /Fen/`, tom: `|${note}`, old }));
  expect(record('I2').includes(note)).toBe(stays);
  expect((await audit()).leaks).toEqual([]);
});

test('finds a name in a script without spaces', () => {
  expect(ofOld('1 NOTE 他是农民。孙子王小明住在北京', { name: '小明 /王/' })).toBe(
    '1 NOTE 他是农民。...',
  );
});

test('ids that say something are replaced, with their pointers', () => {
  const { text } = reduced(`
    0 @WQ1@ INDI|1 NAME Wren /Quill/|1 FAMS @Fen_Quill@|0 @TomFen@ INDI|1 NAME Tom /Fen/|1 DEAT Y|1 SOUR @WrenSite@
    0 @I1@ INDI|0 @Fen_Quill@ FAM|1 WIFE @WQ1@|1 HUSB @TomFen@|0 @WrenSite@ SOUR|1 TITL Site`);
  expect(text).not.toMatch(/WQ|Quill|Wren/);
  expect(text).toContain('0 @F1@ FAM\n1 WIFE @I2@\n1 HUSB @TomFen@');
});

test('the header says nothing of the submitter, and stays conformant', () => {
  const file = `0 HEAD|1 SOUR PAF|2 CORP Corp|1 DATE 1 JAN 2020|1 FILE C:\\jo\\a.ged|1 COPR Jo Maddern|1 SUBM @JoM@
    |1 GEDC|2 VERS 5.5.1|2 FORM LINEAGE-LINKED|1 CHAR UTF-8|1 _OWNER Jo
    |0 @JoM@ SUBM|1 NAME Jo Maddern|1 PHON 555 0100 22|0 @I1@ INDI|1 DEAT Y|1 SUBM @JoM@|1 NOTE Found. By Jo Maddern.
    |1 CHAN|2 DATE 1 JAN 2020|2 _WT_USER jo|1 OBJE|2 FILE C:\\Users\\jo\\a.jpg|0 TRLR`;
  const { text } = reduced(readGedcom(Buffer.from(file.replace(/\s*\|/g, '\n'))), {
    data: { stamps: true },
  });
  expect(text.trim().replaceAll('\n', '|')).toBe(
    '0 HEAD|1 SOUR PAF|1 SUBM @S1@|1 GEDC|2 VERS 5.5.1|2 FORM LINEAGE-LINKED|1 CHAR UTF-8|0 @S1@ SUBM|1 NAME Private|' +
      '0 @I1@ INDI|1 DEAT Y|1 NOTE Found. ...|1 CHAN|2 DATE 1 JAN 2020|1 OBJE|2 FILE a.jpg|0 TRLR',
  );
});

test.each([
  ['Ben /King/', 'Ben King'],
  ['Sarah /Le/', 'Sarah Le'],
  ['Mrs Wren /Quill/', 'Wren Quill'],
  ['Juan /García/ /Ybarra/', 'Juan Ybarra'],
  ['Анна /Иванова/', 'Письмо Анны Ивановой'],
  ['Anna /Kowalska/', 'List od Anny Kowalskiej'],
  ['Wren /Quill/|2 _FORMERNAME Ybarra', 'Ybarra'],
  ['Wren /Quill/|1 FACT Birdie|2 TYPE Nickname', 'Birdie'],
  ['Wren /Quill/|1 ADDR|2 POST LS1 4AB', 'At LS1 4AB'],
  ['Ada /Quillfeather/', 'ADAQUILLFEATHER'],
  ['Zoë /Quill/', 'zoequill_2.jpg'],
  ['Zoë /Quill/', 'Zoes Besuch'],
  ['Anna /Evans/', 'example.org/annaevans'],
  ['Νίκος /Βλάχος/', 'Του Νίκου Βλάχου'],
  ['محمد /الخطيب/', 'مُحَمَّد'],
  ['Wren /Quill/|1 ADDR Lindenstraße 4', 'Lindenstr. 4'],
  ['Wren /Quill/|1 ADDR 4 Oak Rd Leeds LS1 4AB', 'At 4 Oak Road'],
  ['Wren /Quill/', 'Born 2001 March 3'],
  ['Wren /Quill/', 'Родилась 3 марта 2001 г.'],
  ['Wren /Quill/', 'Urodzona 3.III.2001'],
  ['Wren /Quill/', 'Tom&Wren; both came'],
  ['Wren /Quill/', 'Geboren 2001年3月3日'],
])('someone named %s is found in %j', async (name, text) => {
  const result = reduced(tree({ name, tom: `|1 NOTE ${text}`, old: `|1 NOTE ${text}` }));
  expect(result.text).not.toContain(text);
  expect((await result.audit()).leaks).toEqual([]);
});

test.each([
  ['1 _AKA Wren’s dad', '1 _AKA ...’s dad'],
  ['1 NAME Twin of Wren', '1 NAME Twin of ...'],
  ['1 OBJE|2 FILE ../Users/jo/a.jpg', '1 OBJE|2 FILE a.jpg'],
  ['1 NOTE A baker. A girl came 3-Mar-01.', '1 NOTE A baker. ...'],
  ['1 NAME Vater von Wren|2 GIVN Vater von Wren', '1 NAME Vater von ...'],
  ['1 NOTE Baker. Wren flies.|2 TRAN Пекарь. Рен летает.|3 LANG ru', '1 NOTE Baker. ...'],
  ['1 SOUR Letter from jo@@example.org', '1 SOUR Letter from ...'],
  ['1 OBJE|2 FILE logo@@2x.png', '1 OBJE|2 FILE logo@@2x.png'],
  ['1 OBJE|2 BLOB|3 CONT .HM.......k.1..F', ''],
  ['1 NOTE A baker. A girl came 3/3/01.', '1 NOTE A baker. ...'],
  ['1 EVEN|2 TYPE Birth of a daughter|2 DATE MAR 2001', ''],
  ['1 EVEN|2 TYPE Birth of a foal|2 DATE 1999', '1 EVEN|2 TYPE Birth of a foal|2 DATE 1999'],
  ['1 OCCU Spy|2 _RESN confidential', ''],
])('%s becomes %j', (lines, expected) => {
  expect(ofTom(lines)).toBe(expected);
});

test('a note that is written out in a protected relative too goes, but not a stock phrase', () => {
  const note = '1 NOTE The hereditary illness was found in the spring.';
  expect(ofTom(note, { wren: `|${note}` })).toBe('');
  expect(ofOld(note, { wren: `|${note}` })).toBe(note);
});

test('a protected person’s link to a big site is theirs only if it leads to a page', () => {
  const wren = '|1 WWW https://www.ancestry.com/|1 WWW https://www.geni.com/people/77';
  expect(ofOld('1 NOTE From Ancestry.com|1 NOTE From geni.com/people/77', { wren })).toBe(
    '1 NOTE From Ancestry.com',
  );
});

test('a mask makes only the surname public that it shows', () => {
  const rest = { wren: '|1 _MARNM Ybarra' };
  expect(ofOld('1 NOTE Quillmüller and Ybarra', rest, { privacy: { treatment: 'mask' } })).toBe(
    '1 NOTE Quillmüller and ...',
  );
});

test('the record of a dead partner says nothing of the marriage or the home', () => {
  const { record } = reduced(`
    0 @I1@ INDI|1 NAME Wren /Quill/|1 FAMS @F1@|0 @F1@ FAM|1 WIFE @I1@|1 HUSB @I2@
    0 @I2@ INDI|1 DEAT Y|1 MARR|2 DATE 1 MAY 2004|2 PLAC York|1 RESI|2 PLAC Hull|2 ADDR Rose Cottage
    1 EVEN|2 TYPE Wedding party|2 DATE 2004|1 FAMS @F1@|2 NOTE They met online`);
  expect(record('I2')).toBe('1 DEAT Y|1 RESI|2 PLAC Hull|1 FAMS @F1@');
});

test('the day on which a protected person died is withheld too', () => {
  const records = tree({
    wren: '|1 DEAT|2 DATE 9 JUN 2020',
    tom: '|2 DATE 1990|1 NOTE Lost 9 June 2020',
  });
  expect(reduced(records, { extends: 'german' }).text).not.toContain('2020');
});

describe('whole files', () => {
  const textOf = (program, records, options = {}) => {
    const file = `0 HEAD|1 SOUR ${program}|0 @I1@ INDI|1 DEAT Y|${records}|0 TRLR`;
    return reduced(readGedcom(Buffer.from(file.replaceAll('|', '\n'))), options).text;
  };

  test.each([
    ['Legacy', 'A baker [[and a spy]] in York.', 'A baker in York.'],
    ['FAMILY_HISTORIAN', 'A baker. [[Never closed', 'A baker.'],
    ['RootsMagic', 'A baker {and a spy} in York.', 'A baker in York.'],
    ['WikiTree.com', 'A baker in [[York]] {{Sourced}}', 'A baker in [[York]] {{Sourced}}'],
  ])('of %s the note %j is published as %j', (program, note, expected) => {
    expect(textOf(program, `1 NOTE ${note}`)).toContain(`1 NOTE ${expected}\n`);
    expect(textOf(program, `1 NOTE ${note}`, { extends: 'none' })).toContain(note);
  });

  test('no second submitter or header stays', () => {
    const records = '1 _CREATOR @U2@|0 @U2@ SUBM|1 NAME Jo|1 ADDR Jo’s|0 HEAD|1 COPR Jo';
    expect(textOf('PAF', records)).not.toContain('Jo');
  });
});

describe('in GEDCOM 7', () => {
  const of = (lines) => reduced(tree(lines), {}, '7.0');

  test.each([
    '1 ASSO @VOID@|2 PHRASE Wren|2 ROLE OTHER|3 PHRASE Aged nine',
    '1 EVEN|2 TYPE Party|2 SDATE 3 MAR 2001',
    '1 OBJE|2 FILE data:image/jpeg;base64,AAAA',
    '1 OBJE|2 FILE b.jpg|3 TRAN a.jpg',
  ])('%s goes', (lines) => {
    expect(after(of({ tom: `|${lines}`, wren: '|1 OBJE|2 FILE a.jpg' }).record('I2'))).toBe('');
  });

  test('neither a local folder nor an unlisted sibling is named', () => {
    const tom = '|1 OBJE|2 FILE b.jpg|3 TRAN file:///C:/Users/jo/b.png';
    const { text } = of({ tom, more: '|1 CHIL @VOID@|2 PHRASE Jo, born 2004' });
    expect(text).toContain('3 TRAN b.png');
    expect(text).not.toMatch(/\bjo\b/i);
  });
});
