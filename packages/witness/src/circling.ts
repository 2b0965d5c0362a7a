/**
 * Cauchy's integral in the user's unknowns alone. At a special place of a nonreduced component the
 * unknowns that deflation added may run off to infinity, and the tracker's endgame with them.
 */
import type { Route } from './carrier.ts';
import { addMultiple, type Complex, times } from './complex.ts';
import { distance } from './grouping.ts';
import { collisions, coordinatesOf, move, type Mover, type Sample } from './moving.ts';
import type { Cut } from './slice.ts';

/** The mean over a polygon is off by its radius to this power. */
const CORNERS = 8;
const RADII = [3e-2, 3e-3, 3e-4, 3e-5, 3e-6];
const MOST_WINDINGS = 16;
/** The means at two radii must agree this closely. */
const AGREEMENT = 1e-8;

export interface Limit {
  readonly point: Float64Array;
  readonly accuracy: number;
  /** How far apart the paths are that wind round each other here. If they end apart, `point` is only their mean. */
  readonly spread: number;
}

/** The route's slice where `(1 - s) / s` is `ratio`. */
function cutAt({ from, to, gamma }: Route, ratio: Complex): Cut {
  const coefficients = to.coefficients.slice();
  addMultiple(coefficients, from.coefficients, times(gamma, ratio));
  return { coefficients };
}

async function meanOnCircle(
  mover: Mover,
  start: Sample,
  route: Route,
  radius: number,
  floor: number,
): Promise<Omit<Limit, 'accuracy'> | null> {
  const corner = (k: number): Cut => {
    const angle = (2 * Math.PI * (k % CORNERS)) / CORNERS;
    return cutAt(route, [radius * Math.cos(angle), radius * Math.sin(angle)]);
  };
  const first = coordinatesOf(mover, start);
  const sum = new Float64Array(first.length);
  let sample: Sample | null = start;
  let spread = 0;
  for (let k = 1; k <= CORNERS * MOST_WINDINGS; k++) {
    [sample] = await move(mover, [sample], { from: corner(k - 1), to: corner(k), gamma: [1, 0] });
    if (!sample) return null;
    addMultiple(sum, coordinatesOf(mover, sample), [1, 0]);
    if (k % CORNERS !== 0) continue;
    if (collisions(mover, [start, sample]).length > 0) return { point: sum.map((part) => part / k), spread };
    spread = Math.max(spread, distance(first, coordinatesOf(mover, sample), floor));
  }
  return null;
}

/** Where a sample's path along the route ends, from circles round the end; null if they do not settle. */
export async function limitByCircling(
  mover: Mover,
  start: Sample,
  route: Route,
  floor: number,
): Promise<Limit | null> {
  let sample: Sample | null = start;
  let { from, gamma } = route;
  let previous: Float64Array | null = null;
  let limit: Limit | null = null;
  for (const radius of RADII) {
    const to = cutAt(route, [radius, 0]);
    [sample] = await move(mover, [sample], { from, to, gamma });
    [from, gamma] = [to, [1, 0]];
    const mean: Omit<Limit, 'accuracy'> | null =
      sample && (await meanOnCircle(mover, sample, route, radius, floor));
    if (!mean) break;
    const accuracy: number = previous ? distance(previous, mean.point, floor) : Infinity;
    limit = accuracy <= AGREEMENT ? { ...mean, accuracy } : null;
    if (limit?.spread === 0) break;
    previous = mean.point;
  }
  return limit;
}
