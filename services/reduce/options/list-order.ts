/** The orders in which selected people can be listed. */
export const LIST_ORDERS = [
  'surname-given-birth',
  'surname-birth-given',
  'given-surname-birth',
  'birth-surname-given',
  'death-surname-given',
] as const;

export type ListOrder = (typeof LIST_ORDERS)[number];
