import { addMultiple, dot, joinVectors, over, range } from './complex.ts';
import { groupPoints, partition } from './grouping.ts';
import { type Component, groupByMonodromy } from './monodromy.ts';
import {
  coordinatesOf,
  forPurpose,
  moveAll,
  type Mover,
  overlap,
  placesOf,
  refine,
  type Sample,
} from './moving.ts';
import { prepare } from './prepare.ts';
import type { Context, SampleSet } from './sample-set.ts';
import { cutThrough, linearFamily, monomialValues, randomCut } from './slice.ts';
import { defectOf, measureTraces, sumTraces, type Trace } from './trace.ts';

/** Images this close are taken as one. Too wide a guess costs only the way round by linear slices. */
const SAME_IMAGE = 1e-8;
/** Where the trace test cannot stop them, toric loops only save work, so they end soon. */
const PATIENCE_ON_A_COVER = 2;
const TRACE_ATTEMPTS = 3;

/** Options of {@link decompose}. */
export interface DecomposeOptions {
  /** Called after each loop, with the number of points in confirmed components. */
  readonly onProgress?: (confirmed: number, total: number) => void;
}

/** A number for each sample, the same where the slice's monomials are proportional. */
function imagesOf(mover: Mover, samples: readonly Sample[]): Int32Array {
  const { family, random } = mover;
  const chart = randomCut({ ...family, dimension: 1 }, random).coefficients;
  const images = samples.map((sample) => {
    const values = monomialValues(family, coordinatesOf(mover, sample));
    const image = new Float64Array(values.length);
    addMultiple(image, values, over([1, 0], dot(chart, values)));
    return image;
  });
  return groupPoints(joinVectors(images), family.width, SAME_IMAGE);
}

/**
 * Carries one point of each piece to a common linear slice, and grows whole witness sets from them.
 * The groups returned list pieces.
 */
async function groupOnLinearSlice(toric: Mover, pieces: readonly Sample[]): Promise<Component[]> {
  const family = linearFamily(toric.family.variables, toric.family.dimension);
  const mover = forPurpose({ ...toric, family }, 'linear');
  const base = randomCut(family, mover.random);
  const ends = await overlap(pieces.length, async (k) => {
    const own = forPurpose(mover, `piece ${k}`);
    const cut = cutThrough(family, randomCut(family, own.random), coordinatesOf(own, pieces[k]));
    const [start] = await refine(own, [pieces[k]], cut);
    return (start && (await moveAll(own, [start], cut, base)))?.[0];
  });
  const arrived = range(pieces.length).filter((k) => ends[k]);
  const places = placesOf(
    mover,
    arrived.map((k) => ends[k] as Sample),
  );
  const together = partition(range(arrived.length), (k) => places[k]).map((part) =>
    part.map((k) => arrived[k]),
  );
  const { components } = await groupByMonodromy(
    mover,
    together.map(([k]) => ends[k] as Sample),
    base,
    { grow: true },
  );
  return [
    ...components.map(({ points, confirmed }) => ({
      points: points.flatMap((k) => together[k] ?? []),
      confirmed,
    })),
    ...range(pieces.length).flatMap((k) => (ends[k] ? [] : { points: [k], confirmed: false })),
  ];
}

async function passesTraceTest(set: SampleSet, mover: Mover, group: readonly Sample[]): Promise<boolean> {
  for (let attempt = 0; attempt < TRACE_ATTEMPTS; attempt++) {
    const traces = await measureTraces(mover, group, set.slice, { setbacks: attempt });
    if (!traces.includes(null) && defectOf(sumTraces(traces as Trace[])) <= 1) return true;
  }
  return false;
}

/**
 * When several points share an image, the trace sees only the image's components. A connected group
 * that passes and holds every point above its images is still whole. The rest may be components that
 * split in the cover or groups that no loop has joined yet, and linear slices tell which.
 */
async function groupOnCover(
  set: SampleSet,
  mover: Mover,
  samples: readonly Sample[],
  images: Int32Array,
): Promise<Component[]> {
  const fibres = partition(range(samples.length), (k) => images[k]);
  const isWhole = (group: readonly number[]): boolean =>
    [...new Set(group.map((k) => images[k]))].reduce((sum, image) => sum + fibres[image].length, 0) ===
    group.length;
  const { components } = await groupByMonodromy(mover, samples, set.slice, {
    isWhole,
    patience: PATIENCE_ON_A_COVER,
  });
  const pieces = components.filter(({ confirmed }) => !confirmed);
  const groups = await groupOnLinearSlice(
    mover,
    pieces.map(({ points }) => samples[points[0]]),
  );
  const settled = await overlap(groups.length, async (index) => {
    const points = groups[index].points.flatMap((k) => pieces[k].points);
    const own = points.map((k) => samples[k]);
    const confirmed =
      groups[index].confirmed && (await passesTraceTest(set, forPurpose(mover, `trace ${index}`), own));
    return { points, confirmed };
  });
  return [...components.filter(({ confirmed }) => confirmed), ...settled];
}

/**
 * Parts a sample set into irreducible components, nonreduced ones included, in the order of their
 * first points. Loops run until each group passes the trace test; one that never does is unconfirmed.
 */
export async function decompose(
  set: SampleSet,
  context: Context,
  { onProgress }: DecomposeOptions = {},
): Promise<Component[]> {
  const prepared = await prepare(set, context);
  const mover = forPurpose({ ...context, family: prepared.family, zeroSet: set }, 'decompose');
  const all = range(prepared.samples.length);
  const movable = all.filter((k) => prepared.samples[k]);
  const samples = movable.map((k) => prepared.samples[k] as Sample);
  const images = mover.family.constant === null ? imagesOf(mover, samples) : null;
  const report = (confirmed: number): void => onProgress?.(confirmed, all.length);
  const groups =
    images && new Set(images).size < samples.length
      ? await groupOnCover(set, mover, samples, images)
      : (await groupByMonodromy(mover, samples, set.slice, { onProgress: report })).components;
  // A point that cannot be moved may be the missing sheet of a cover, which no trace would show.
  const trusted = !images || movable.length === all.length;
  const components = [
    ...groups.map(({ points, confirmed }) => ({
      points: points.map((k) => movable[k]).sort((a, b) => a - b),
      confirmed: confirmed && trusted,
    })),
    ...all.flatMap((k) => (prepared.samples[k] ? [] : { points: [k], confirmed: false })),
  ];
  report(components.reduce((sum, { points, confirmed }) => sum + (confirmed ? points.length : 0), 0));
  return components.sort((a, b) => a.points[0] - b.points[0]);
}
