import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../../', import.meta.url));
export const SITE = join(ROOT, 'apps/docs');

/** A published package. */
export interface Package {
  /** Its folder in `packages`, and its name after `@polystrata/`. */
  readonly name: string;
  readonly description: string;
}

export function listPackages(): Package[] {
  return readdirSync(join(ROOT, 'packages'))
    .filter((name) => existsSync(join(ROOT, 'packages', name, 'package.json')))
    .map((name) => {
      const manifest = JSON.parse(readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'));
      return { name, description: manifest.description };
    });
}

/** The files under a folder of the repository, as paths from its root with forward slashes. */
export function listFiles(folder: string, extension: string): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .toSorted();
}

/** The Markdown files that the site publishes. */
export function listPages(): string[] {
  const guides = listPackages().map(({ name }) => `packages/${name}/README.md`);
  return [...listFiles('docs', '.md'), ...guides, 'CONTRIBUTING.md'].filter((file) =>
    existsSync(join(ROOT, file)),
  );
}
