import type { Input } from './messages.ts';

/** The system travels in the fragment, which a browser never sends to the server. */
export function toFragment({ system, torus, seed }: Input): string {
  const fields = new URLSearchParams({ system });
  if (torus) fields.set('torus', '1');
  if (seed !== '') fields.set('seed', seed);
  // Chat programs take a star for emphasis.
  return `#${fields.toString().replaceAll('*', '%2A')}`;
}

export function fromFragment(fragment: string): Input | null {
  const fields = new URLSearchParams(fragment.slice(1));
  const system = fields.get('system');
  if (system === null) return null;
  return {
    system: system.replace(/\r\n?/g, '\n'),
    torus: fields.get('torus') === '1',
    seed: fields.get('seed') ?? '',
  };
}
