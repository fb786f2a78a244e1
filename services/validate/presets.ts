/** The limits of the Verify tool of Gramps 5, and the rules that stand for its other checks. */
export const GRAMPS_CHECKS = {
  validate: {
    rules: {
      'died-on-day-of-birth': 'on',
      'shared-surname': 'on',
      'other-sex': 'on',
    },
    limits: {
      'old-at-death': { maxYears: 90 },
      'too-old-to-be-alive': { maxYears: 90 },
      'young-at-marriage': { minYears: 17 },
      'old-at-marriage': { maxYears: 50 },
      'partner-age-gap': { maxYears: 30 },
      'many-marriages': { max: 3 },
      'young-mother': { minYears: 17 },
      'old-mother': { maxYears: 48 },
      'young-father': { minYears: 18 },
      'old-father': { maxYears: 65 },
      'many-children': { maxOfMother: 12, maxOfFather: 15 },
      'siblings-far-apart': { maxYears: 8 },
      'long-childbearing': { maxYears: 25 },
      'partner-sex': { includeUnknown: true },
    },
  },
};
