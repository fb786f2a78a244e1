import { InputError } from '../../shared/errors.ts';
import { DAY_MS, later } from '../../shared/lifecycle/times.ts';
import {
  CREDENTIAL_LISTS,
  type Credentials,
  DEFAULT_TENANT,
  hasExpired,
} from '../../shared/records/credentials.ts';

const FROM_ENVIRONMENT = 'GEDFLOW_API_KEY';
const SIGN_IN_DAYS = 7;

export interface SignIn {
  /** Made at the first start without a key from the environment. It cannot be shown again. */
  readonly firstKey?: string;
  /** For the link that opens the portal. */
  readonly token: string;
}

/** Sees to it that the person who starts the service can get in. */
export async function prepareSignIn(
  credentials: Credentials,
  givenKey: string | undefined,
  now: Date,
): Promise<SignIn> {
  if (givenKey !== undefined && !/^[!-~]+$/.test(givenKey)) {
    throw new InputError(
      'invalid-key',
      `${FROM_ENVIRONMENT} must be ASCII without spaces, to fit in a header.`,
    );
  }
  const grant = { role: 'key', tenant: DEFAULT_TENANT } as const;
  const keys = await credentials.all(CREDENTIAL_LISTS.keys);

  for (const key of keys) {
    const replaced = givenKey !== undefined && key.role === 'key' && key.label === FROM_ENVIRONMENT;
    if (replaced || hasExpired(key, now)) await credentials.revoke(key);
  }
  let firstKey;
  if (givenKey === undefined) {
    if (keys.length === 0)
      firstKey = (await credentials.issue({ ...grant, label: 'first key' }, now)).token;
  } else if (!(await credentials.verify(givenKey, now))) {
    await credentials.issue({ ...grant, label: FROM_ENVIRONMENT }, now, givenKey);
  }

  // A key of its own, since the link ends up in a terminal's and a browser's history.
  const expiresAt = later(now, SIGN_IN_DAYS * DAY_MS);
  const { token } = await credentials.issue({ ...grant, label: 'sign-in link', expiresAt }, now);
  return { firstKey, token };
}
