import type { Leg } from '@polystrata/tracker';
import { DEFAULT_RESOLUTION, GATE } from '@polystrata/tracker/internal';
import { encodeLeg } from './device/encoding.ts';
import type { DeviceLeg } from './device/encoding.ts';

/** A leg, cut where the device leaves it. */
export interface Stages {
  readonly onDevice: DeviceLeg;
  /** The same stretch in doubles, for checking where the device arrived. */
  readonly approach: Leg;
  /** What is left for the CPU. */
  readonly endgame: Leg | null;
}

/** On a regular leg nothing special happens near s = 1, so time may run nearly as s does. */
const REGULAR_OCTAVES = 1;

/**
 * The device runs a regular leg whole, and a leg with an endgame up to the gate, where the CPU
 * tracker leaves its landmarks too. Both stretches lie on the leg's own line of systems.
 */
export function splitLeg(leg: Leg): Stages {
  const { supports, domain, vanishing, from, to } = leg;
  if (leg.ending === 'regular')
    return { onDevice: encodeLeg(from, to, REGULAR_OCTAVES), approach: leg, endgame: null };
  // In this form, a coefficient that does not move stays exactly what it is.
  const gate = to.map((end, k) => end + GATE * (from[k] - end));
  return {
    onDevice: encodeLeg(from, gate, -Math.log2(GATE)),
    approach: { supports, domain, vanishing, from, to: gate, ending: 'regular' },
    // From the gate, the same change of the coefficients is a larger share of the way.
    endgame: { ...leg, from: gate, resolution: (leg.resolution ?? DEFAULT_RESOLUTION) / GATE },
  };
}
