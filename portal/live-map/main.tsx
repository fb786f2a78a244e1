import { render } from 'preact';
import { LIVE_MAP_GLOBAL, type LiveMap } from '../../shared/maps/live-data.ts';
import { MapPage } from './map-page.tsx';

// The page puts this script right after the printed form of the map, which it replaces on screen.
const printed = document.currentScript!.previousElementSibling!;
const container = document.createElement('div');
container.className = 'live-map';
printed.before(container);
render(<MapPage map={Reflect.get(window, LIVE_MAP_GLOBAL) as LiveMap} />, container);
