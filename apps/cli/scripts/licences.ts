import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of each package in node_modules that one of these modules comes from. */
export function licencesOf(moduleIds: Iterable<string>): string {
  const folders = new Set(
    [...moduleIds].flatMap((id) => /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
  );
  return [...folders]
    .sort()
    .map((folder) => {
      const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      if (file === undefined) throw new Error(`${name} is bundled, but has no licence file`);
      return `== ${name} ${version} ==\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
    })
    .join('\n');
}
