import { stagePages } from './pages.ts';
import { stageReference } from './reference.ts';

stagePages();
await stageReference();
