/** What the host itself says. Electron's own labels for menu roles are English on every system. */
const en = {
  about: 'About Tonewright',
  services: 'Services',
  hide: 'Hide Tonewright',
  hideOthers: 'Hide Others',
  unhide: 'Show All',
  quit: 'Quit Tonewright',
  recentDocuments: 'Open Recent',
  clearRecentDocuments: 'Clear Menu',
  close: 'Close Window',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  selectAll: 'Select All',
  togglefullscreen: 'Toggle Full Screen',
  window: 'Window',
  minimize: 'Minimise',
  zoom: 'Zoom',
  front: 'Bring All to Front',
  licences: 'Licences',
  projectFiles: 'Tonewright projects',
  stillWorking: 'Tonewright is still working.',
  quittingCancels: 'Quitting cancels the work under way. What is already saved is kept.',
  keepWorking: 'Keep working',
  windowStopped: 'The window stopped unexpectedly.',
  editsAreSafe: 'Every edit that it showed as done is saved.',
  reopen: 'Reopen the window',
}

export type Phrase = keyof typeof en

const ja: Record<Phrase, string> = {
  about: 'Tonewright について',
  services: 'サービス',
  hide: 'Tonewright を非表示',
  hideOthers: 'ほかを非表示',
  unhide: 'すべてを表示',
  quit: 'Tonewright を終了',
  recentDocuments: '最近使った項目を開く',
  clearRecentDocuments: 'メニューを消去',
  close: 'ウィンドウを閉じる',
  cut: '切り取り',
  copy: 'コピー',
  paste: '貼り付け',
  selectAll: 'すべて選択',
  togglefullscreen: '全画面表示の切り替え',
  window: 'ウィンドウ',
  minimize: '最小化',
  zoom: '拡大／縮小',
  front: 'すべてを手前に移動',
  licences: 'ライセンス',
  projectFiles: 'Tonewright プロジェクト',
  stillWorking: '実行中の処理があります。',
  quittingCancels: '終了すると処理は中止されます。保存済みの内容は残ります。',
  keepWorking: '処理を続ける',
  windowStopped: 'ウィンドウが予期せず停止しました。',
  editsAreSafe: '完了と表示された編集はすべて保存されています。',
  reopen: 'ウィンドウを開き直す',
}

let phrases = en

/** Takes a language tag, such as `ja-JP`. */
export function speak(language: string): void {
  phrases = /^ja\b/i.test(language) ? ja : en
}

export function say(phrase: Phrase): string {
  return phrases[phrase]
}
