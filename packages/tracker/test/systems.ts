import { createRandom } from '@polystrata/tracker';

/** An equation is a list of terms [real coefficient, ...exponents]. */
export function supportsOf(equations) {
  let count = 0;
  return {
    variables: equations.length,
    termStarts: Int32Array.from([0, ...equations.map((terms) => (count += terms.length))]),
    exponents: Int32Array.from(equations.flat().flatMap((term) => term.slice(1))),
  };
}

export function unitCircle(random, count) {
  const angles = Array.from({ length: count }, () => 2 * Math.PI * random.next());
  return Float64Array.from(angles.flatMap((angle) => [Math.cos(angle), Math.sin(angle)]));
}

/** The leg from gamma (x_i^d - 1) to the equations, and its starts. */
export function totalDegree(equations, seed = 1, extra = {}) {
  const n = equations.length;
  const degrees = equations.map((terms) =>
    Math.max(...terms.map((term) => term.slice(1).reduce((a, b) => a + b))),
  );
  const power = (i, exponent) => Array.from({ length: n }, (_, j) => (i === j ? exponent : 0));
  const padded = equations.map((terms, i) => [[0, ...power(i, degrees[i])], [0, ...power(i, 0)], ...terms]);
  const gammas = unitCircle(createRandom(seed), n);
  const from = padded.flatMap((terms, i) =>
    terms.flatMap((_, k) => [gammas[2 * i], gammas[2 * i + 1]].map((part) => part * ([1, -1][k] ?? 0))),
  );
  const points = degrees.reduce(
    (sofar, degree) =>
      sofar.flatMap((point) =>
        Array.from({ length: degree }, (_, k) => [
          ...point,
          Math.cos((2 * Math.PI * k) / degree),
          Math.sin((2 * Math.PI * k) / degree),
        ]),
      ),
    [[]],
  );
  const leg = {
    supports: supportsOf(padded),
    from: Float64Array.from(from),
    to: Float64Array.from(padded.flat().flatMap((term) => [term[0], 0])),
    domain: 'affine',
    ending: 'endgame',
    ...extra,
  };
  return [leg, { points: Float64Array.from(points.flat()) }];
}

/** The monic polynomial in one unknown with these roots; they must keep its coefficients exact. */
export function withRoots(roots) {
  const coefficients = roots.reduce((p, root) => [...p, 0].map((c, k) => (p[k - 1] ?? 0) - root * c), [1]);
  return coefficients.map((c, k) => [c, k]);
}

export function cyclic(n) {
  const run = (start, length) => Array.from({ length: n }, (_, j) => ((j - start + n) % n < length ? 1 : 0));
  const sums = Array.from({ length: n - 1 }, (_, i) =>
    Array.from({ length: n }, (_, k) => [1, ...run(k, i + 1)]),
  );
  return [
    ...sums,
    [
      [1, ...run(0, n)],
      [-1, ...run(0, 0)],
    ],
  ];
}

export function pointsOf(ends, status) {
  const width = ends.points.length / ends.status.length;
  return [...ends.status.keys()]
    .filter((path) => ends.status[path] === status)
    .map((path) => [...ends.points.subarray(path * width, (path + 1) * width)]);
}

/** How many paths ended regular, singular, diverged and failed. */
export function tally(ends) {
  return [0, 1, 2, 3].map((status) => ends.status.filter((each) => each === status).length);
}

export function distinct(points) {
  return new Set(points.map((point) => point.map((part) => Math.round(part * 1e6 + 0.123)).join())).size;
}
