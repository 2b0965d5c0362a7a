<script setup lang="ts">
import { computed } from 'vue';
import type { Run } from './use-solver.ts';
import { account, grouped, headline, progressText } from './wording.ts';

const props = defineProps<{ run: Run; limit: number }>();

const facts = computed(() => {
  const { result, seconds } = props.run.answer!;
  const torus = result.method.impliedTorus ? 'on the torus, as an exponent is negative' : 'on the torus';
  return [
    seconds < 1 ? `${Math.ceil(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`,
    result.backend.steps.gpu > 0 ? 'WebGPU' : 'CPU',
    `seed ${result.seed}`,
    ...(result.domain === 'torus' ? [torus] : []),
  ].join(' · ');
});
const share = computed(() => {
  const { progress } = props.run;
  return progress?.total ? { value: progress.done / progress.total } : {};
});
</script>

<template>
  <div class="status">
    <template v-if="run.state === 'running' || run.state === 'cancelling'">
      <progress v-bind="share" :key="String('value' in share)" aria-label="Progress" />
      <div class="hint">
        {{
          run.state === 'cancelling' ? 'Cancelling…' : run.progress ? progressText(run.progress) : 'Solving…'
        }}
      </div>
    </template>
    <div role="status">
      <template v-if="run.answer">
        <div class="headline" :class="{ alarm: !run.answer.result.complete }">
          {{ headline(run.answer.result) }}
        </div>
        <div v-for="{ code, message, advice } in run.answer.result.problems" :key="code">
          {{ code === 'interrupted' ? 'Cancelled before the end.' : `${message} ${advice}` }}
        </div>
        <div>{{ account(run.answer.result) }}</div>
        <div class="hint">{{ facts }}</div>
        <div v-for="note in run.answer.notes" :key="note" class="hint">{{ note }}</div>
      </template>
      <div v-if="run.state === 'cancelled'" class="headline">Cancelled</div>
      <div v-if="run.error" class="alarm">Not solved: {{ run.error }}</div>
      <div v-if="run.tooLarge">
        This system needs {{ run.tooLarge.exact ? '' : 'at least ' }}{{ grouped(run.tooLarge.paths) }} paths.
        {{
          run.tooLarge.paths > limit
            ? `The playground stops at ${grouped(limit)}: use the command line.`
            : 'Press Solve to start.'
        }}
      </div>
    </div>
  </div>
</template>

<style scoped>
.status {
  min-height: 92px;
  border-top: 1px solid var(--vp-c-divider);
  padding-top: 12px;
}

.headline {
  margin-bottom: 4px;
  font-size: 22px;
  font-weight: 650;
  line-height: 1.3;
  letter-spacing: -0.015em;
}

progress {
  width: 100%;
  accent-color: var(--vp-c-brand-1);
}
</style>
