/** A job array of shards and the merge that follows it. Paths are absolute. */
export interface SlurmPlan {
  readonly folder: string;
  /** The words that run Polystrata. */
  readonly program: readonly string[];
  readonly shards: number;
  readonly threads: number;
  /** Flags for each shard's solve, for the merge, and for both calls to sbatch. */
  readonly solveFlags: readonly string[];
  readonly mergeFlags: readonly string[];
  readonly sbatchOptions: readonly string[];
}

export const INPUT_FILE = 'system.txt';
export const SUBMIT_FILE = 'submit.sh';

/** One word for a POSIX shell, whatever it holds. */
export function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

const words = (list: readonly string[]): string => list.map(quote).join(' ');

/** No user's text goes on an #SBATCH line, where quoting is not the shell's. */
function batchScript(plan: SlurmPlan, directives: readonly string[], log: string, command: string): string {
  // Slurm reads % and \ as patterns even in the folder of a log, so there the shell must open it.
  const ownLog = /[%\\]/.test(plan.folder);
  const output = [`--output=${ownLog ? '/dev/null' : log}`, '--open-mode=append'];
  const all = [...directives, '--ntasks=1', `--cpus-per-task=${plan.threads}`, '--requeue', ...output];
  const redirect = ownLog ? ` >>"${log.replace('%a', '$SLURM_ARRAY_TASK_ID')}" 2>&1` : '';
  return `#!/bin/sh
${all.map((directive) => `#SBATCH ${directive}`).join('\n')}
cd ${quote(plan.folder)} || exit 1
exec ${words(plan.program)} \\
  ${command} --threads "\${SLURM_CPUS_PER_TASK:-${plan.threads}}"${redirect}
`;
}

function submitScript({ folder, sbatchOptions }: SlurmPlan): string {
  const sbatch = words(['sbatch', '--parsable', ...sbatchOptions]);
  return `#!/bin/sh
# Submits the shards and their merge. Run it again to finish what is left.
# Arguments go to the merge's sbatch, as in: sh ${SUBMIT_FILE} --wait
set -e
cd ${quote(folder)}
array=$(${sbatch} shards.sbatch)
array=\${array%%;*}
echo "Submitted the shards as job array $array."
# After any outcome, so that the merge names failed shards and does not wait for ever.
status=0
merge=$(${sbatch} --dependency="afterany:$array" "$@" merge.sbatch) || status=$?
[ -z "$merge" ] || echo "Submitted the merge as job \${merge%%;*}."
exit $status
`;
}

/** Each script by its file's name. */
export function slurmScripts(plan: SlurmPlan): Record<string, string> {
  const solve = `${words(['solve', INPUT_FILE, ...plan.solveFlags])} --checkpoint "$PWD"`;
  return {
    'shards.sbatch': batchScript(
      plan,
      ['--job-name=polystrata', `--array=1-${plan.shards}`],
      'shard-%a.log',
      `${solve} --shard "$SLURM_ARRAY_TASK_ID/${plan.shards}"`,
    ),
    'merge.sbatch': batchScript(
      plan,
      ['--job-name=polystrata-merge'],
      'merge.log',
      `merge "$PWD" ${words(plan.mergeFlags)}`,
    ),
    [SUBMIT_FILE]: submitScript(plan),
  };
}
