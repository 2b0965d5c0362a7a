import type { Terrain } from './corrector.ts';
import { FINE_DETAIL } from './corrector.ts';
import type { Homotopy } from './homotopy.ts';

/** A path has a twin if it takes less than this share of the longest step while its condition is this high. */
const SLOWED_SHARE = 0.3;
const JOINED_CONDITION = 1e7;
const PARTED_CONDITION = 1e5;
/** Fine enough for the corrector to creep, as it must beside a nearly double path. */
const TWIN_DETAIL = 0.8 * FINE_DETAIL;

/**
 * Far out beside a squared equation, two paths run too close to be kept apart. As a last resort one
 * is followed without knowing which of the two it is. That is sound only if they share their fate,
 * so a path whose twin parts from it fails.
 */
export class Twins {
  joined = false;
  parted = false;
  private readonly homotopy: Homotopy;
  private readonly terrain: Terrain;

  constructor(homotopy: Homotopy, terrain: Terrain) {
    this.homotopy = homotopy;
    this.terrain = terrain;
  }

  reset(): void {
    this.joined = this.parted = false;
  }

  beforeStep(): void {
    if (this.joined) this.terrain.detail = Math.min(this.terrain.detail, TWIN_DETAIL);
  }

  afterStep(shareOfLongest: number): void {
    if (!this.joined && shareOfLongest >= SLOWED_SHARE) return;
    const condition = this.homotopy.condition();
    this.joined ||= condition > JOINED_CONDITION;
    if (!this.joined) return;
    this.terrain.condition = condition;
    this.parted = condition < PARTED_CONDITION;
  }
}
