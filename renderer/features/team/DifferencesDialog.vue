<script setup lang="ts">
import { computed, ref } from 'vue'
import type { DifferenceRow } from '../../../core/features/team/difference-rows.ts'
import { t } from '../../i18n/index.ts'
import { useNavigation } from '../../shell/navigation.ts'
import { ask } from '../../shell/project.ts'
import DataTable from '../../widgets/DataTable.vue'
import ModalDialog from '../../widgets/ModalDialog.vue'
import { differenceTable } from './difference-table.ts'
import { useShares } from './shares.ts'
import { useTeam } from './team.ts'

const [team, shares] = [useTeam(), useShares()]
const navigation = useNavigation()
const isBusy = ref(false)
const table = computed(() =>
  differenceTable(shares.differences, ['choice', () => '', { title: t('team.differences.choice'), onlyShown: true }]),
)

async function show({ recordingId, name, start, end }: DifferenceRow): Promise<void> {
  if (recordingId === null) return
  team.dialog = undefined
  const { tiers } = await ask('recording.get', { recording: recordingId })
  const tierId = tiers.find((tier) => tier.name === name)?.id
  navigation.go('label', { recordingId, tierId, start: start ?? undefined, end: end ?? undefined })
}

/** The rows move up afterwards, so a second click must wait for that. */
async function settle({ id }: DifferenceRow, take: boolean): Promise<void> {
  isBusy.value = true
  await ask('team.settle', { ids: [id], take })
    .finally(shares.reload)
    .finally(() => (isBusy.value = false))
}
</script>

<template>
  <ModalDialog :title="t('team.differences.title')" :width="1080" @close="team.dialog = undefined">
    <p class="muted">{{ t(shares.differences.length > 0 ? 'team.differences.hint' : 'team.differences.none') }}</p>
    <DataTable v-if="shares.differences.length > 0" :table :label="t('team.differences.title')">
      <template #recording="{ row, text }">
        <button
          v-if="shares.differences[row].recordingId"
          type="button"
          class="quiet link"
          @click="show(shares.differences[row])"
        >
          {{ text }}
        </button>
        <template v-else>{{ text }}</template>
      </template>
      <template #choice="{ row }">
        <span class="row">
          <button type="button" :disabled="isBusy" @click="settle(shares.differences[row], false)">
            {{ t('team.differences.keep') }}
          </button>
          <button type="button" :disabled="isBusy" @click="settle(shares.differences[row], true)">
            {{ t('team.differences.take') }}
          </button>
        </span>
      </template>
    </DataTable>
  </ModalDialog>
</template>

<style scoped>
td button {
  height: 22px;
}

.link {
  padding: 0;
  color: var(--accent);
}
</style>
