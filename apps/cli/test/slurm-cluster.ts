import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { hostname, tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { findProgram, until } from './harness.ts';

export const SLURM_PROGRAMS = [
  'munged',
  'slurmctld',
  'slurmd',
  'sbatch',
  'sinfo',
  'scontrol',
  'scancel',
  'squeue',
];

async function freePorts() {
  const servers = [createServer(), createServer()];
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** A one-node Slurm of its own on loopback, with all its files in a temporary folder. */
export async function startSlurm() {
  const home = mkdtempSync(join(tmpdir(), 'polystrata-slurm-'));
  chmodSync(home, 0o755);
  const at = (name: string) => join(home, name);
  const host = hostname().split('.')[0];
  const user = userInfo().username;
  const [controllerPort, nodePort] = await freePorts();
  for (const name of ['state', 'spool']) mkdirSync(at(name));
  writeFileSync(at('munge.key'), randomBytes(128), { mode: 0o600 });
  writeFileSync(
    at('slurm.conf'),
    `ClusterName=polystrata
SlurmctldHost=${host}(127.0.0.1)
SlurmctldPort=${controllerPort}
SlurmdPort=${nodePort}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=${user}
SlurmdUser=${user}
AuthInfo=socket=${at('munge.socket')},cred_expire=5
StateSaveLocation=${at('state')}
SlurmdSpoolDir=${at('spool')}
SlurmctldPidFile=${at('slurmctld.pid')}
SlurmdPidFile=${at('slurmd.pid')}
SlurmctldLogFile=${at('slurmctld.log')}
SlurmdLogFile=${at('slurmd.log')}
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
ReturnToService=2
NodeName=${host} NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=${host} Default=YES State=UP
`,
  );

  // The settings of a real cluster, if the tests run on one, must not reach this one.
  const outside = Object.entries(process.env).filter(
    ([name]) => !/^(SLURM|SBATCH|SQUEUE|SCANCEL|SINFO)_/.test(name),
  );
  const env = { ...Object.fromEntries(outside), SLURM_CONF: at('slurm.conf') };
  const daemons: ChildProcess[] = [];
  const launch = (name: string, ...args: string[]) =>
    daemons.push(spawn(findProgram(name) ?? name, args, { env, stdio: 'ignore' }));
  const ask = (name: string, ...args: string[]) => spawnSync(name, args, { env, encoding: 'utf8' }).stdout;

  async function stop() {
    for (const daemon of daemons.reverse()) {
      if (daemon.kill('SIGKILL')) await once(daemon, 'exit');
    }
    rmSync(home, { recursive: true, force: true });
  }

  try {
    const files = ['key', 'pid', 'log', 'seed'].map((kind) => `--${kind}-file=${at(`munge.${kind}`)}`);
    launch('munged', '--foreground', '--force', `--socket=${at('munge.socket')}`, ...files);
    await until(() => existsSync(at('munge.socket')));
    launch('slurmctld', '-D');
    launch('slurmd', '-D');
    await until(() => ask('sinfo', '--noheader', '--format=%t').trim() === 'idle', 200);
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, ask, stop };
}
