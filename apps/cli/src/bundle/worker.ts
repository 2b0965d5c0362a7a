import { loadCore } from './core.ts';

loadCore();
void import('../../../../packages/tracker/src/worker.ts');
