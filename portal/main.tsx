import { start } from './app/start.tsx';
import { Portal } from './session/portal.tsx';
import { takeTokenFromAddress } from './session/session.ts';

takeTokenFromAddress();
addEventListener('hashchange', takeTokenFromAddress);
start(<Portal />);
