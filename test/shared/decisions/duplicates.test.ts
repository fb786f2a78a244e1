import { PersonFinder, referenceTo } from '../../../shared/decisions/duplicates.ts';
import { genealogyOf } from '../../support/trees.ts';

const ada = (id, ...lines) => [`0 @${id}@ INDI`, '1 NAME Ada /Thorne/', ...lines].join('\n');

function findAgain(before, after, scheme) {
  const earlier = genealogyOf(before);
  const reference = referenceTo(earlier, earlier.people[0], scheme);
  return new PersonFinder(genealogyOf(after)).one(reference)?.id;
}

test('any one UID recognises a person whose id and data changed', () => {
  const before = ada('I1', '1 _UID AA', '1 _UID BB');
  expect(findAgain(before, ada('P9', '1 _UID bb', '1 BIRT', '2 DATE 1800'), 'uid')).toBe('P9');
});

test('a reference by data outlasts a new id, and lapses when the data changes', () => {
  expect(findAgain(ada('I1'), ada('P9', '1 OCCU Weaver'), 'data')).toBe('P9');
  expect(findAgain(ada('I1'), ada('I1', '1 BIRT', '2 DATE 1800'), 'data')).toBeUndefined();
});

test('among people with the same data, only the id decides', () => {
  expect(findAgain(ada('I2'), `${ada('I1')}\n${ada('I2')}`, 'data')).toBe('I2');
  expect(findAgain(ada('I3'), `${ada('I1')}\n${ada('I2')}`, 'data')).toBeUndefined();
});
