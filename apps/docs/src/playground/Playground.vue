<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import { download } from './download.ts';
import { type Example, EXAMPLES } from './examples.ts';
import { fromFragment, toFragment } from './link.ts';
import type { Input, Job } from './messages.ts';
import PictureTabs from './PictureTabs.vue';
import './playground.css';
import ResultTables from './ResultTables.vue';
import RunStatus from './RunStatus.vue';
import SystemEditor from './SystemEditor.vue';
import { useReading } from './use-reading.ts';
import { useSolver } from './use-solver.ts';
import { counted } from './wording.ts';

/** A tab has to hold the whole result twice, in the worker and in the page. */
const MOST_PATHS = 200_000;
/** Opening a link must not set a phone working for minutes unasked. */
const MOST_PATHS_UNASKED = 2000;

const system = ref(EXAMPLES[0].system);
const torus = ref(false);
const seed = ref('');
const backend = ref<Job['backend']>('auto');
/** The page arrives as HTML before its script does, and a choice made until then would be lost. */
const ready = ref(false);
const hasWebGpu = ref(false);
const linkNote = ref('');
const editor = useTemplateRef<InstanceType<typeof SystemEditor>>('editor');
const reading = useReading(system);
const { run, start, cancel } = useSolver();

const input = computed<Input>(() => ({ system: system.value, torus: torus.value, seed: seed.value }));
const running = computed(() => run.value?.state === 'running' || run.value?.state === 'cancelling');
const result = computed(() => run.value?.answer?.result);
const hasPoints = computed(
  () => result.value && result.value.isolated.length + result.value.strata.length > 0,
);
const stale = computed(
  () => run.value !== null && !running.value && toFragment(run.value.job) !== toFragment(input.value),
);
const example = computed({
  get: () => EXAMPLES.find((one) => one.system === system.value) ?? null,
  set: (chosen: Example | null) => chosen && load({ torus: false, seed: '', ...chosen }, MOST_PATHS),
});

function load(wanted: Input, maxPaths: number): void {
  [system.value, torus.value, seed.value] = [wanted.system, wanted.torus, wanted.seed];
  start({ ...input.value, backend: backend.value, maxPaths });
}

function solve(): void {
  if (system.value.trim() === '') return editor.value?.focus();
  load(input.value, MOST_PATHS);
}

function clear(): void {
  system.value = '';
  editor.value?.focus();
}

function openLink(): boolean {
  const shared = fromFragment(location.hash);
  if (shared !== null) load(shared, MOST_PATHS_UNASKED);
  return shared !== null;
}

const showInAddress = (shown: Input): void => history.replaceState(history.state, '', toFragment(shown));

async function copyLink(): Promise<void> {
  showInAddress(
    result.value && !stale.value ? { ...input.value, seed: String(result.value.seed) } : input.value,
  );
  try {
    await navigator.clipboard.writeText(location.href);
    linkNote.value = 'Link copied';
  } catch {
    linkNote.value = 'Copy it from the address bar';
  }
}

watch(input, () => (linkNote.value = ''));
onMounted(() => {
  ready.value = true;
  hasWebGpu.value = 'gpu' in navigator;
  addEventListener('hashchange', openLink);
  if (!openLink()) solve();
  // Once the address holds what was solved, reloading the page loses nothing.
  watch(
    () => run.value?.job,
    (job) => job && showInAddress(job),
  );
});
onUnmounted(() => removeEventListener('hashchange', openLink));
</script>

<template>
  <fieldset class="playground" :disabled="!ready" aria-label="Playground" @keydown.esc="cancel">
    <section class="card" aria-label="System">
      <div class="row top">
        <select v-model="example" aria-label="Example">
          <option :value="null" disabled>Examples</option>
          <option v-for="one in EXAMPLES" :key="one.title" :value="one">{{ one.title }}</option>
        </select>
        <button @click="clear">New system</button>
      </div>
      <SystemEditor ref="editor" v-model="system" :problem="reading?.problem ?? null" @submit="solve" />
      <div id="playground-reading" class="reading" aria-live="polite">
        <span v-if="reading?.problem" class="alarm">
          Line {{ reading.problem.line }}, column {{ reading.problem.column }}: {{ reading.problem.reason }}
        </span>
        <span v-else-if="reading" class="hint">
          {{ counted(reading.equations, 'equation') }} in
          {{
            reading.variables.length > 8
              ? counted(reading.variables.length, 'unknown')
              : reading.variables.join(', ')
          }}
        </span>
      </div>
      <div class="row">
        <button
          class="primary"
          :aria-keyshortcuts="running ? 'Escape' : 'Control+Enter'"
          @click="running ? cancel() : solve()"
        >
          {{ running ? 'Cancel' : 'Solve' }}
          <kbd aria-hidden="true">{{ running ? 'Esc' : 'Ctrl ↵' }}</kbd>
        </button>
        <button @click="copyLink">Copy link</button>
        <button
          :disabled="!result || stale"
          aria-label="Download JSON"
          @click="download('polystrata-result.json', 'application/json', `${JSON.stringify(result)}\n`)"
        >
          JSON
        </button>
        <span class="hint" aria-live="polite">{{ linkNote }}</span>
      </div>
      <div class="row options">
        <label><input v-model="torus" type="checkbox" /> No zero coordinates</label>
        <label
          >Seed
          <input v-model="seed" inputmode="numeric" size="7" placeholder="random" @keydown.enter="solve"
        /></label>
        <select v-if="hasWebGpu" v-model="backend" aria-label="Back end">
          <option value="auto">CPU or GPU</option>
          <option value="cpu">CPU</option>
          <option value="gpu">WebGPU</option>
        </select>
      </div>
      <RunStatus v-if="run" :run="run" :limit="MOST_PATHS" :class="{ stale }" />
    </section>
    <PictureTabs
      :pictures="run?.pictures"
      :variables="result?.variables ?? []"
      :waiting="running || run?.state === 'answered'"
      :class="{ stale }"
    />
    <ResultTables v-if="result && hasPoints" :result="result" :class="{ stale }" />
  </fieldset>
</template>
