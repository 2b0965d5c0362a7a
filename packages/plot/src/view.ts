import { BOTTOM, TOP, WIDTH } from './figure.ts';
import { label, type Markup, type Pixel, polygon, polyline } from './svg.ts';

/** The numbers from `centre - radius` to `centre + radius`. */
export interface Range {
  readonly centre: number;
  readonly radius: number;
}

/** A box of real space as it appears on the page. */
export interface View {
  readonly ranges: readonly Range[];
  readonly axes: readonly Markup[];
  /** Null for a point outside the box. */
  locate(point: readonly number[]): Pixel | null;
}

const FRAME = { left: 56, right: WIDTH - 18, top: TOP, bottom: BOTTOM - 26 };
const ASPECT = (FRAME.right - FRAME.left) / (FRAME.bottom - FRAME.top);
const PADDING = 1.25;
/** A spread below this share of the values is rounding, and would need ticks of many digits. */
const LEAST_SPREAD = 1e-3;
/** Beyond these, a range's ends or its tick step would leave the doubles. */
const RADIUS_LIMITS = [1e-300, 1e307];
/** Axes whose spreads differ by less than this factor share a scale, so that a circle looks round. */
const SHARED_SCALE = 8;
/** Lets a curve that was cut off at the box's wall count as inside. */
const WALL = 1 + 1e-6;

export function rangeAround(values: readonly number[]): Range {
  if (values.length === 0) return { centre: 0, radius: 2 };
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const centre = low / 2 + high / 2;
  const spread = high / 2 - low / 2;
  const radius = spread > LEAST_SPREAD * Math.abs(centre) ? spread : Math.abs(centre) || 1;
  return { centre, radius: Math.min(Math.max(radius * PADDING, RADIUS_LIMITS[0]), RADIUS_LIMITS[1]) };
}

export function shareScale(ranges: readonly Range[]): Range[] {
  const largest = Math.max(...ranges.map(({ radius }) => radius));
  return ranges.map(({ centre, radius }) => ({
    centre,
    radius: radius * SHARED_SCALE > largest ? largest : radius,
  }));
}

function fraction(value: number, { centre, radius }: Range): number {
  return (value - centre) / radius;
}

function tickText(value: number, digits = 6): string {
  const short = Number(value.toPrecision(digits));
  const plain = short === 0 || (Math.abs(short) >= 1e-3 && Math.abs(short) < 1e5);
  return (plain ? String(short) : short.toExponential().replace('+', '')).replaceAll('-', '−');
}

function ticks({ centre, radius }: Range): number[] {
  const decade = 10 ** Math.floor(Math.log10(radius / 3));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= radius / 3) ?? 10);
  const first = Math.ceil(centre / step - radius / step);
  const last = Math.floor(centre / step + radius / step);
  return Array.from({ length: last - first + 1 }, (_, k) => (first + k) * step).filter(Number.isFinite);
}

export function planeView(wanted: readonly Range[], names: readonly string[]): View {
  const ranges = [{ centre: wanted[0].centre, radius: wanted[0].radius * ASPECT }, wanted[1]];
  const { left, right, top, bottom } = FRAME;
  const column = (x: number): number => left + ((right - left) * (1 + fraction(x, ranges[0]))) / 2;
  const row = (y: number): number => bottom - ((bottom - top) * (1 + fraction(y, ranges[1]))) / 2;
  const rule = (from: Pixel, to: Pixel, value: number): Markup =>
    polyline([from, to], value === 0 ? 'muted soft' : 'faint');
  const axes = [
    ...ticks(ranges[0]).flatMap((x) => [
      rule([column(x), top], [column(x), bottom], x),
      label(tickText(x), [column(x), bottom + 16], 'small muted'),
    ]),
    ...ticks(ranges[1]).flatMap((y) => [
      rule([left, row(y)], [right, row(y)], y),
      label(tickText(y), [left - 6, row(y) + 4], 'small muted', 'end'),
    ]),
    polygon(
      [
        [left, top],
        [right, top],
        [right, bottom],
        [left, bottom],
      ],
      'line faint',
    ),
    label(names[0], [right - 6, bottom - 7], 'name ink', 'end'),
    label(names[1], [left + 6, top + 16], 'name ink', 'start'),
  ];
  const locate = ([x, y]: readonly number[]): Pixel | null =>
    [x, y].every((value, j) => Math.abs(fraction(value, ranges[j])) <= WALL) ? [column(x), row(y)] : null;
  return { ranges, axes, locate };
}

/** The cube [-1, 1]^3 from above and to one side, with the third axis upright. */
export function projectCube(u: number, v: number, w: number): Pixel {
  return [WIDTH / 2 + 118 * u + 62 * v, (TOP + BOTTOM) / 2 - 8 + 20 * u - 42 * v - 88 * w];
}

/** The first three coordinates, in a cube whose three far walls are drawn. */
export function spaceView(ranges: readonly Range[], names: readonly string[]): View {
  const wall = (corner: (a: number, b: number) => Pixel): Markup[] =>
    [-1, -0.5, 0, 0.5, 1].flatMap((t) => [
      polyline([corner(t, -1), corner(t, 1)], 'faint'),
      polyline([corner(-1, t), corner(1, t)], 'faint'),
    ]);
  const edges: ((t: number) => Pixel)[] = [
    (t) => projectCube(t, -1.3, -1.1),
    (t) => projectCube(1.17, t, -1.08),
    (t) => projectCube(-1.18, -1, t),
  ];
  const axes = [
    ...wall((a, b) => projectCube(a, b, -1)),
    ...wall((a, b) => projectCube(a, 1, b)),
    ...wall((a, b) => projectCube(-1, a, b)),
    ...edges.flatMap((edge, j) => [
      label(names[j], edge(0), 'name ink'),
      ...ticks(ranges[j])
        .filter((_, k, all) => k === 0 || k === all.length - 1)
        .filter((value) => Math.abs(fraction(value, ranges[j])) > 0.3)
        .map((value) => label(tickText(value, 4), edge(fraction(value, ranges[j])), 'small muted')),
    ]),
  ];
  const locate = (point: readonly number[]): Pixel | null => {
    const [u, v, w] = [0, 1, 2].map((j) => fraction(point[j], ranges[j]));
    return [u, v, w].every((t) => Math.abs(t) <= WALL) ? projectCube(u, v, w) : null;
  };
  return { ranges, axes, locate };
}
