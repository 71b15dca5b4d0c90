import type { hearing as english } from './words.en.ts'

export const hearing: typeof english = {
  title: '試聴',
  save: 'WAVで保存',
  captions: { original: '原音声', resynthesis: '再合成', hum: 'ハミング' },
  hear: {
    original: '原音声を試聴',
    resynthesis: '再合成して試聴：{label}',
    hum: 'ハミングで試聴：{label}',
  },
  keys: '{original}で原音声、{resynthesis}で曲線による再合成音、{hum}でハミングを再生します。',
  corrected: '修正後のF0',
  choose: '{label}を試聴の対象にする',
  member: '{label}（{name}の曲線）',
  typicalMember: '最も典型的なメンバー',
  mapHint: '各クラスの最も典型的なメンバーを、対応するクラスの曲線に替え、元の話者の声域で試聴できます。',
  openMapped: '{label}を両方のクラス系列とともにラベル画面で開く',
  classes: {
    inventory: 'クラス系列',
    learnFirst: '先に「クラス」画面で学習してください。',
    learnt: '学習した対応で{name}に変換',
    mappedTo: '対応付け先',
    own: '{name}のクラス',
    mapped: '{name}への対応付け',
  },
}
