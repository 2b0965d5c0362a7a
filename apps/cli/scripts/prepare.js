// npm runs this before it packs the repository or installs it from git, on whatever Node the user has.
// The command is bundled from the workspace, and only pnpm can install that.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('../../../', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

/** @param {string} command */
function pnpm(command) {
  // npm hands down its own settings, such as --global and --dry-run, and they are not meant for this install.
  const inherited =
    /^npm_config_(global|location|prefix|dry_run|json|omit|include|package_lock_only|call|package)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const { status } = spawnSync(`npx -y ${packageManager} ${command}`, {
    cwd: root,
    shell: true,
    // Standard output belongs to npm: `npm pack` prints the tarball's name there.
    stdio: ['ignore', 2, 2],
    // CI lets pnpm replace npm's node_modules without asking.
    env: { ...env, CI: 'true', NODE_ENV: 'development', POLYSTRATA_PREPARING: '1' },
  });
  if (status !== 0) process.exit(status ?? 1);
}

if (process.env.npm_config_user_agent?.startsWith('npm/') && !process.env.POLYSTRATA_PREPARING) {
  pnpm('install --frozen-lockfile');
  pnpm('--filter @polystrata/cli build');
}
