/** A seeded stream of random numbers. */
export interface Random {
  /** Uniform on [0, 1), with 32 random bits. */
  next(): number;
  /** An independent stream that depends on the seed and the purposes named, not on what was drawn. */
  split(purpose: string): Random;
}

const GOLDEN_RATIO_32 = 0x9e3779b9;

function avalanche(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

function streamNamed(name: string): Random {
  let counter = 1;
  let key = 2;
  for (let k = 0; k < name.length; k++) {
    counter = avalanche(counter + name.charCodeAt(k));
    key = avalanche(key ^ counter);
  }
  return {
    next: () => {
      counter = (counter + GOLDEN_RATIO_32) >>> 0;
      return avalanche(avalanche(counter) ^ key) / 2 ** 32;
    },
    split: (purpose) => streamNamed(`${name}/${purpose}`),
  };
}

export function createRandom(seed: number): Random {
  return streamNamed(String(seed));
}
