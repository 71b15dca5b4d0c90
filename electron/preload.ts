import { contextBridge, ipcRenderer, webUtils } from 'electron'
import type { DesktopBridge } from '../core/contract.ts'
import { CHANNELS } from './channels.ts'

/** The page gets the payload alone: the IPC event would hand it `ipcRenderer`. */
function listen<Payload>(channel: string, listener: (payload: Payload) => void): () => void {
  const forward = (_: unknown, payload: Payload): void => listener(payload)
  ipcRenderer.on(channel, forward)
  return () => void ipcRenderer.off(channel, forward)
}

const bridge: DesktopBridge = {
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),
  subscribe: (listener) => listen(CHANNELS.backendEvent, listener),
  choosePaths: (request) => ipcRenderer.invoke(CHANNELS.choosePaths, request),
  pathOfFile: (file) => webUtils.getPathForFile(file),
  reveal: (path) => ipcRenderer.invoke(CHANNELS.reveal, path),
  setMenu: (menus) => ipcRenderer.invoke(CHANNELS.setMenu, menus, document.documentElement.lang),
  firstProject: () => ipcRenderer.invoke(CHANNELS.firstProject),
  onDesktopEvent: (listener) => listen(CHANNELS.desktopEvent, listener),
}

contextBridge.exposeInMainWorld('tonewright', bridge)
