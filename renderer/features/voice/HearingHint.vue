<script setup lang="ts">
import { keysOf } from '../../shell/actions/actions.ts'
import { chordLabel } from '../../shell/actions/keys.ts'
import { t } from '../../i18n/index.ts'
import { HEARING_ACTIONS, SOUND_KINDS } from './hearing.ts'

const keys = Object.fromEntries(SOUND_KINDS.map((kind) => [kind, chordLabel(keysOf(HEARING_ACTIONS[kind])[0])]))
</script>

<template>
  <span>{{ t('hearing.keys', keys) }}</span>
</template>
