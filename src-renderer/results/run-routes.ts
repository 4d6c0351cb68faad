import type { NamedResult } from '@shared/charts/history-chart';
import { routeThrough, type Route } from '@shared/project/routes';
import type { Project } from '@shared/project/schema';
import { routeBetween } from '@shared/project/shortest-route';
import type { Extremes } from '@shared/results/types';

const MOST_OFFERED = 20;

/** All the routes of a plant. A network has thousands, and offers those through its extremes and the longest. */
export function offeredRoutes(routes: Route[], extremes: Extremes, picked?: Route): Map<Route, string | undefined> {
  const { highest, lowest, cavity } = extremes;
  const offered = new Map<Route, string | undefined>(picked && [[picked, 'picked']]);
  const places = { 'highest pressure': highest, 'lowest pressure': lowest, 'largest cavity': cavity };
  const notable = Object.entries(routes.length > MOST_OFFERED ? places : {}).flatMap(([reason, place]) =>
    place ? [[routeThrough(routes, place.pipe), reason] as const] : [],
  );
  for (const [route, reason] of [...notable, ...routes.slice(0, MOST_OFFERED).map((each) => [each] as const)]) {
    if (!offered.has(route)) offered.set(route, reason);
  }
  return offered;
}

export interface Overlay extends NamedResult {
  inputs: Project;
  routes: Route[];
}

/** Another run along its own version of `route`. Where it has none, its name says what is drawn instead. */
export function alongItsOwn({ name, result, inputs, routes }: Overlay, { label, source, picked }: Route): NamedResult {
  const same = picked ? routeBetween(inputs, source, picked.end) : routes.find((each) => each.label === label);
  return { name: same ? name : `${name}, ${routes[0]!.label}`, result, route: same ?? routes[0] };
}
