<script setup lang="ts">
import type { Result } from '@polystrata/stratified';
import { computed } from 'vue';
import PointTable, { type Row } from './PointTable.vue';
import { grouped, setName, SHOWN_DIGITS } from './wording.ts';

const props = defineProps<{ result: Result }>();

const components = computed(() =>
  props.result.strata.flatMap((stratum) => (stratum.components ?? []).map((one) => ({ ...one, stratum }))),
);
const roots = computed<Row[]>(() =>
  props.result.isolated.map(({ point, accuracy, real, multiplicity }) => ({
    point,
    accuracy,
    cells: [real ? 'yes' : 'no', multiplicity],
  })),
);
const samples = computed<Row[]>(() => {
  const row = (
    { points, accuracies, dimension }: Result['strata'][number],
    k: number,
    owner: number | string,
  ): Row => ({
    point: points[k],
    accuracy: accuracies[k],
    cells: [dimension, owner],
  });
  return [
    ...components.value.flatMap(({ stratum, points }, owner) =>
      points.map((k) => row(stratum, k, owner + 1)),
    ),
    ...props.result.strata
      .filter((stratum) => stratum.components === undefined)
      .flatMap((stratum) => stratum.points.map((_, k) => row(stratum, k, 'not known'))),
  ];
});
const singular = computed<Row[]>(() =>
  props.result.singular.map(({ point, accuracy, rank, paths }) => ({
    point,
    accuracy,
    cells: [rank, paths],
  })),
);
const real = computed(() => props.result.isolated.filter((root) => root.real).length);
</script>

<template>
  <section class="card tables" aria-label="Solutions">
    <template v-if="components.length > 0">
      <div class="heading">Components <span class="hint">{{ grouped(components.length) }}</span></div>
      <div class="scroll" role="group" aria-label="Components" tabindex="0">
        <table aria-label="Components">
          <thead>
            <tr>
              <th scope="col">#</th>
              <th scope="col">Dimension</th>
              <th scope="col">{{ result.slices === 'toric' ? 'Toric degree' : 'Degree' }}</th>
              <th scope="col">Multiplicity</th>
              <th scope="col">Trace test</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="({ stratum, degree, multiplicity, confirmed }, k) in components" :key="k">
              <td class="hint">{{ k + 1 }}</td>
              <td>{{ stratum.dimension }}, a {{ setName(stratum.dimension) }}</td>
              <td>{{ degree }}</td>
              <td>{{ multiplicity }}</td>
              <td :class="{ alarm: !confirmed }">{{ confirmed ? 'passed' : 'not passed' }}</td>
            </tr>
          </tbody>
        </table>
      </div>
    </template>
    <template v-if="roots.length > 0">
      <div class="heading">
        Isolated roots
        <span class="hint">{{ grouped(real) }} real, {{ grouped(roots.length - real) }} non-real</span>
      </div>
      <PointTable
        name="Isolated roots"
        :variables="result.variables"
        :columns="['Real', 'Multiplicity']"
        :rows="roots"
      />
    </template>
    <details v-if="samples.length > 0">
      <summary class="heading">Sample points <span class="hint">{{ grouped(samples.length) }}</span></summary>
      <PointTable
        name="Sample points"
        :variables="result.variables"
        :columns="['Dimension', 'Component']"
        :rows="samples"
      />
    </details>
    <details v-if="singular.length > 0">
      <summary class="heading">
        Singular ends on components <span class="hint">{{ grouped(singular.length) }}</span>
      </summary>
      <PointTable
        name="Singular ends"
        :variables="result.variables"
        :columns="['Rank', 'Paths']"
        :rows="singular"
      />
    </details>
    <div class="hint">Shown to at most {{ SHOWN_DIGITS }} digits. The JSON has all of them.</div>
  </section>
</template>
