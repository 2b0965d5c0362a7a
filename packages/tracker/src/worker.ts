import { platform } from '#platform';
import { runJob } from './job.ts';

platform.serve((job) => {
  const begun = performance.now();
  const ends = runJob(job);
  return { ends, milliseconds: performance.now() - begun };
});
