import type { shell as english } from '../en/shell.ts'

export const shell: typeof english = {
  views: {
    start: 'スタート',
    corpus: 'コーパス',
    label: 'ラベル',
    classes: 'クラス',
    models: 'モデル',
    skeletons: '骨格',
    listen: '聴取',
  },
  navigation: '画面',
  cancel: 'キャンセル',
  close: '閉じる',
  dismiss: '通知を閉じる',
  show: '表示',
  ready: '待機中',
  seconds: '{seconds}秒',
  secondsLeft: '残り{count}秒',
  minutesLeft: '残り{count}分',
  disconnected:
    'Tonewrightが終了しています。もう一度起動し、新しいアドレスを開いてください。完了と表示された作業はすべて保存されています。',
  fault: 'Tonewrightの内部でエラーが起きました：{cause}',
  keys: {
    title: 'キー操作',
    editorOnly:
      'CtrlやAltを伴わないキーは、信号表示にフォーカスがあるときに使えます。層ごとのキーはパレットに表示されます。',
  },
  start: {
    tagline: '録音のフォルダーから、F0曲線のクラス体系まで。',
    demo: 'デモを開く',
    demoHint: 'Nickolay V. Shmyrev氏によるロシア語の実音声と、X-JToBIラベル付きの日本語合成音声です。',
    create: '新規プロジェクト',
    createHint: '手元の録音から始めます。ラベルはなくても構いません。',
    open: 'プロジェクトを開く',
    openHint: '.tonewrightファイルを開きます。作業は自動で保存されます。',
    unpack: 'パックを開く',
    unpackHint: 'プロジェクトと音声をまとめたzipを、同じ場所に展開します。',
    recent: '最近のプロジェクト',
  },
  picker: {
    up: '上のフォルダーへ',
    path: 'パス',
    projectName: 'プロジェクト名',
    newFolder: 'この中に作るフォルダー（任意）',
    confirm: {
      'open-project': '開く',
      'new-project': '作成',
      folders: 'このフォルダーを選択',
      files: '選択',
      'out-folder': 'ここに保存',
    },
  },
  export: {
    title: '書き出し先のフォルダーを選択',
    figure: 'SVGとPNGで保存…',
    done: '{count}件のファイルを{folder}に書き出しました',
    warning: '{name}：{reason}',
    warnings: '{name}ほか{count}件：{reason}',
    staleSkeletons: '書き出した骨格のうち{count}件は更新が必要です。',
    skipped: '{count}件の録音には書き出すものがありませんでした。',
  },
}
