import type { unitSelection as english } from './words.en.ts'

export const unitSelection: typeof english = {
  units: '単位',
  join: {
    title: '他の録音から接続した {recording}',
    hint: '各単位を、同じ話者が他の録音で発話したものに置き換えます。F0曲線に沿い、なめらかにつながるものを選びます。',
    target: '目標のF0曲線',
    targets: { original: '元の曲線', fitted: '当てはめた曲線', skeleton: '骨格からの曲線' },
    tiers: { syllable: '音節', phone: '音素' },
    play: '接続した音声を再生',
    playOriginal: '原音声を再生',
    save: '音声と単位を保存…',
    working: '単位を選択中…',
    summary: '{count}個',
    distance: '{units}。F0と元のF0の差は {cents} セント（RMS）です。縦線は切り貼りした位置です。',
    list: '選ばれた単位',
    standsFor: '{seconds} 秒の {label} の代わり',
    compare: 'この話者で3つの曲線を比較',
    distances: '元のF0との差',
    agreement: '同じ単位を選ぶ割合',
  },
  like: {
    normalise: '比べるもの',
    levels: { speaker: '形と、声域内での高さ', unit: '形のみ', none: '形と、Hzでの高さ' },
    search: '選択範囲に似た曲線を検索',
    hint: '「ラベル」で音節か区間を選んでください。結果はここで再生でき、「ラベル」で開けます。',
    summary: '{recording} の {start}–{end} 秒（破線）に近い順（{compared}件を比較）',
    results: '似た曲線',
    difference: '{semitones} 半音',
    differenceHint: '半音単位の平均差',
  },
}
