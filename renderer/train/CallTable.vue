<script setup lang="ts">
import { computed } from 'vue';
import { formatDuration, formatShortClock } from '../../core/railway/clock.ts';
import type { Train } from '../../core/railway/day.ts';
import { useGraphView } from '../graph/view.ts';
import ClockTime from '../ui/ClockTime.vue';
import { formatLateness, meetingVerb } from '../ui/words.ts';
import { useShown } from '../workspace/shown.ts';
import { callRows } from './calls.ts';

const { train } = defineProps<{ train: Train }>();
const [shown, view] = [useShown(), useGraphView()];
const rows = computed(() =>
  callRows(train, shown.timetable[train.index], shown.official[train.index], shown.meetings[train.index]),
);
</script>

<template>
  <div class="calls" tabindex="0" role="group" aria-label="Calls">
    <table>
      <thead class="small muted">
        <tr>
          <th scope="col">Station</th>
          <th scope="col" class="time">Arr</th>
          <th scope="col" class="time">Dep</th>
          <th scope="col" class="lateness" title="Against the official time, in minutes and seconds">
            Delay
          </th>
        </tr>
      </thead>
      <tbody v-for="(row, k) in rows" :key="k" :class="{ passes: row.passes }">
        <tr>
          <th scope="row" class="clipped" :title="row.call.station.name">
            <bdi>{{ row.call.station.name }}</bdi>
          </th>
          <td>
            <ClockTime v-if="row.arr !== undefined" :time="row.arr" />
            <span v-else-if="row.passes" class="pass small">pass</span>
          </td>
          <td><ClockTime v-if="row.dep !== undefined" :time="row.dep" /></td>
          <td
            class="small"
            :class="row.lateness > 0 ? 'late' : 'muted'"
            :title="`Official: ${formatShortClock(shown.official[train.index].dep[k])}`"
          >
            {{ formatLateness(row.lateness) }}
          </td>
        </tr>
        <tr v-if="row.wait > 0 || row.meetings.length > 0">
          <td colspan="4" class="note small muted">
            <span v-if="row.wait > 0">waits {{ formatDuration(row.wait) }}</span>
            <span v-for="meeting in row.meetings" :key="meeting.other.id">
              {{ meetingVerb(meeting) }}
              <button class="link" @click="view.goToTrain(meeting.other)">
                <bdi>{{ meeting.other.id }}</bdi>
              </button>
            </span>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.calls {
  flex: 1;
  overflow: auto;
  outline-offset: -2px;
}
table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
}
th,
td {
  padding: 0.12rem 0;
  text-align: right;
}
tr > :first-child {
  padding-left: 0.8rem;
  text-align: left;
}
tr > :last-child {
  padding-right: 0.8rem;
}
thead th {
  position: sticky;
  top: 0;
  background: var(--surface);
  font-weight: 600;
}
.time {
  width: 4.8rem;
  padding-right: 1.2rem;
}
.lateness {
  width: 5rem;
}
tbody th {
  font-weight: 500;
}
tbody tr:first-child > * {
  border-top: 1px solid var(--border-faint);
}
.passes,
.passes th {
  color: var(--muted);
  font-weight: 400;
}
.pass {
  padding-right: 1.2rem;
}
tr > .note {
  padding: 0 0.8rem 0.2rem 1.6rem;
  overflow-wrap: anywhere;
}
.note span + span::before {
  content: ' · ';
}
</style>
