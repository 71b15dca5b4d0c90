<script setup lang="ts">
import { t } from '../../i18n/index.ts'
import ModalDialog from '../../widgets/ModalDialog.vue'
import { keysOf, MENUS } from './actions.ts'
import { chordLabel } from './keys.ts'
import { ACTION_IDS, ACTIONS } from './table.ts'

defineEmits<{ close: [] }>()

const groups = MENUS.map((menu) => ({
  menu,
  ids: ACTION_IDS.filter((id) => ACTIONS[id].menu === menu && keysOf(id).length > 0),
})).filter(({ ids }) => ids.length > 0)
</script>

<template>
  <ModalDialog :title="t('shell.keys.title')" :width="1000" @close="$emit('close')">
    <div class="groups" tabindex="0">
      <section v-for="{ menu, ids } in groups" :key="menu">
        <h3>{{ t(`actions.menus.${menu}`) }}</h3>
        <p v-for="id in ids" :key="id" class="row">
          <span class="grow">{{ t(`actions.${id}`) }}</span>
          <kbd v-for="chord in keysOf(id)" :key="chord">{{ chordLabel(chord) }}</kbd>
        </p>
      </section>
    </div>
    <p class="muted small">{{ t('shell.keys.editorOnly') }}</p>
  </ModalDialog>
</template>

<style scoped>
.groups {
  column-gap: 32px;
  columns: 280px;
}

section {
  padding-bottom: 14px;
  break-inside: avoid;
}

.row {
  gap: 4px;
  min-height: 23px;
}
</style>
