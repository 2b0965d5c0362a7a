import type { Basis } from './basis.ts';
import type { Configuration } from './configuration.ts';
import { exactEntering, exactLowest, NONE } from './exact.ts';

/** The two questions that depend on the lifting. Doubles answer when their error bound allows; BigInt otherwise. */
export class RatioTest {
  private readonly configuration: Configuration;
  /** For each node of the dot program, its product with the normal and with the direction. */
  private readonly values: Float64Array;
  private readonly rates: Float64Array;

  constructor(configuration: Configuration) {
    this.configuration = configuration;
    this.values = new Float64Array(configuration.dots.parents.length);
    this.rates = new Float64Array(configuration.dots.parents.length);
  }

  /** The first point of the blocks `first` to `last` to join the cell along a slot's direction, or NONE. */
  entering(basis: Basis, slot: number, first: number, last: number): number {
    if (basis.wide !== null) return exactEntering(basis, slot, first, last);
    this.evaluate(basis, slot, last);
    const { starts, heights, dots } = this.configuration;
    const { values, rates } = this;
    const { nodes } = dots;
    const { determinant, bases } = basis;
    const error = basis.slackError();
    // Each point arrives within an interval of time. The winner's must end before any other begins.
    let winner = NONE;
    let winnerBegins = Infinity;
    let winnerEnds = 0;
    let othersBegin = Infinity;
    for (let block = first; block <= last; block++) {
      const base = bases[block];
      const level = determinant * heights[base] + values[nodes[base]] + error;
      const baseRate = rates[nodes[base]];
      const end = starts[block + 1];
      for (let point = starts[block]; point < end; point++) {
        const node = nodes[point];
        const speed = baseRate - rates[node];
        const leastSlack = determinant * heights[point] + values[node] - level;
        if (!(leastSlack < othersBegin * speed && speed > 0)) continue;
        const begins = leastSlack / speed;
        if (begins < winnerBegins) {
          othersBegin = winnerBegins;
          winner = point;
          winnerBegins = begins;
          winnerEnds = (leastSlack + 2 * error) / speed;
        } else {
          othersBegin = begins;
        }
      }
    }
    return winnerEnds < othersBegin ? winner : exactEntering(basis, slot, first, last);
  }

  /** The point of a block that is lowest under the cell's normal. */
  lowest(basis: Basis, block: number): number {
    if (basis.wide !== null) return exactLowest(basis, block);
    this.evaluate(basis, 0, block);
    const { starts, heights, dots } = this.configuration;
    let winner = NONE;
    let least = Infinity;
    let second = Infinity;
    for (let point = starts[block]; point < starts[block + 1]; point++) {
      const value = basis.determinant * heights[point] + this.values[dots.nodes[point]];
      second = Math.min(second, Math.max(least, value));
      if (value < least) {
        winner = point;
        least = value;
      }
    }
    return least + 2 * basis.slackError() < second ? winner : exactLowest(basis, block);
  }

  private evaluate(basis: Basis, slot: number, lastBlock: number): void {
    const { dimension, starts, dots } = this.configuration;
    const { parents, axes, factors } = dots;
    const { values, rates } = this;
    const { normal, directions } = basis;
    const offset = slot * dimension;
    const length = dots.lengths[starts[lastBlock + 1]];
    for (let node = 1; node < length; node++) {
      const parent = parents[node];
      const axis = axes[node];
      const factor = factors[node];
      values[node] = values[parent] + factor * normal[axis];
      rates[node] = rates[parent] + factor * directions[offset + axis];
    }
  }
}
