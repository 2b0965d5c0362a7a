import { type Care, type Ends, type Leg, PathStatus } from '@polystrata/tracker';
import type { Cover } from '../plan/cover.ts';
import type { Session } from '../session.ts';
import { type Route, trackAll } from './batches.ts';
import { collisions, holdsItsCycles, singularClusters } from './clusters.ts';
import { copyEnd, pathsWhere, pathsWith } from './ends.ts';

const CARES: readonly Care[] = [1, 2, 3];

/** One leg's paths, and how to track any of them again. */
export interface Stage {
  readonly leg: Leg;
  readonly cover: Cover;
  readonly route: Route;
}

/**
 * Tracks the paths that failed, collided or ended without the rest of their cycle again, each time
 * with more care. Of those that still collide, all but one have failed. Returns the paths it changed.
 */
export async function recover(
  session: Session,
  { leg, cover, route }: Stage,
  ends: Ends,
  hopeless: (path: number) => boolean = () => false,
): Promise<number[]> {
  const { variables } = leg.supports;
  const tries = new Uint8Array(ends.status.length);
  const sharp = new Set<number>();
  const tracked = (path: number): number => Math.floor(path / cover.degree);
  for (;;) {
    const lifted = cover.lift(ends);
    const collided = collisions(lifted, variables, leg.ending === 'regular', (path) =>
      sharp.has(tracked(path)),
    );
    const broken = singularClusters(lifted, variables).filter((cluster) => !holdsItsCycles(lifted, cluster));
    const suspects = [
      ...new Set([...pathsWith(ends, PathStatus.failed), ...[...collided, ...broken].flat().map(tracked)]),
    ].filter((path) => tries[path] < CARES.length && !hopeless(path));

    if (suspects.length === 0 || session.aborted) {
      const lost = collided.flatMap((cluster) => cluster.slice(1).map(tracked));
      for (const path of lost) [ends.status[path], tries[path]] = [PathStatus.failed, CARES.length];
      return pathsWhere(tries.length, (path) => tries[path] > 0);
    }

    session.enter('recover');
    const fewest = suspects.reduce((least, path) => Math.min(least, tries[path]), CARES.length);
    const paths = suspects.filter((path) => tries[path] === fewest).sort((a, b) => a - b);
    const again = await trackAll(session, route, variables, paths, CARES[fewest]);
    paths.forEach((path, k) => {
      tries[path]++;
      if (again.status[k] === PathStatus.failed) return;
      copyEnd(again, k, ends, path);
      if (tries[path] === CARES.length) sharp.add(path);
    });
  }
}
