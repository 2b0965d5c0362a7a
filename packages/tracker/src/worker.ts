import { platform } from '#platform';
import { allocateEnds } from './ends.ts';
import { pathCount, runJob } from './job.ts';

platform.serve((job) => {
  const begun = performance.now();
  const ends = allocateEnds(pathCount(job), job.leg.supports.variables);
  runJob(job, 0, pathCount(job), ends);
  return { ends, milliseconds: performance.now() - begun };
});
