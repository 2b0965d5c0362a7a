#!/usr/bin/env node
import { loadCore } from './core.ts';

loadCore();
void import('../main.ts');
