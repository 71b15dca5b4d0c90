<script setup lang="ts">
import { useMutationObserver } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { causeOf } from '../../../core/errors.ts'
import type { BlindTrial, Reply } from '../../../core/methods/listening/blind-test.ts'
import { suspendActions } from '../../shell/actions/actions.ts'
import { language, t } from '../../i18n/index.ts'
import { say } from '../../i18n/messages.ts'
import { call } from '../../shell/host/api.ts'
import { usePlayer } from '../voice/player.ts'
import { useProject } from '../../shell/project.ts'
import HandBackScreen from './HandBackScreen.vue'
import { useListenerSession } from './listener-session.ts'
import ListenerScreen from './screen/ListenerScreen.vue'
import { SCREEN_WORDS } from './screen/screen-words.ts'

const session = useListenerSession()
const project = useProject()

const seat = (): { project: string; listener: number } => ({
  project: session.current.project,
  listener: session.current.listener,
})

function inUsersLanguage(error: unknown): never {
  throw new Error(say(causeOf(error)))
}

const nextTrial = (): Promise<BlindTrial> => call('listening.trial', seat()).catch(inUsersLanguage)
const answer = (reply: Reply): Promise<BlindTrial> =>
  call('listening.answer', { ...seat(), ...reply }).catch(inUsersLanguage)

function showNeutralTitle(): void {
  if (document.title !== t('listen.screen.title')) document.title = t('listen.screen.title')
}

suspendActions()
usePlayer().stop()
showNeutralTitle()
// A project names the window as it opens, which it does behind this screen after a reload or a restore.
useMutationObserver(document.head, showNeutralTitle, { childList: true, subtree: true, characterData: true })
onScopeDispose(() => (document.title = project.current ? `${project.current.name} – Tonewright` : 'Tonewright'))
</script>

<template>
  <HandBackScreen v-if="session.current.hasLeft" />
  <ListenerScreen
    v-else
    :words="SCREEN_WORDS[language]"
    :finished="t('listen.screen.finished')"
    :next-trial
    :answer
    @leave="session.leave"
  />
</template>
