import type { skeletons as english } from './words.en.ts'

export const skeletons: typeof english = {
  loading: '測定中…',
  export: '書き出す…',
  empty: {
    title: '骨格はまだありません',
    hint: '骨格とは、F0曲線を山と谷に要約したものです。当てはめると、上昇と下降を声調、ラベル、話者の間で比較できます。',
    unvoiced: '有声部のある録音がないため、山が見つかりませんでした。',
  },
  missing: {
    import: 'プロジェクトに録音がありません。',
    analyse: 'F0がまだない録音が{count}件あります。',
    fit: '骨格がまだない録音が{count}件あります。',
    refit: 'F0、ラベル、声域の変更により、{count}件の骨格は更新が必要です。当てはめ直しても確認済みの山は残ります。',
  },
  fixes: {
    import: 'フォルダーを読み込む…',
    analyse: '分析して当てはめる',
    fit: 'すべて当てはめる',
    refit: '当てはめ直す',
  },
  fit: {
    title: '当てはめ',
    recordings: '録音数',
    peaks: '山の数',
    density: '音節あたりの山',
    errors: '平均誤差（100 HzあたりのHz）',
    recovered: '山と谷から',
    fitted: '推定パラメーターから',
    save: 'この一覧をCSVで保存',
    worst: '誤差の大きい順',
    open: '{name}をラベル画面で開く（誤差は100 Hzあたり{error} Hz）',
  },
  grouping: {
    by: 'グループ分け',
    nothing: 'なし',
    tone: '声調別',
    fields: { 'lexical-tone': '声調', speaker: '話者', corpus: 'コーパス', recording: '録音' },
    within: '許容幅（ms）',
    paired:
      '点と山が互いに最も近い場合に、1対1で対応させます。低いトーンのグループはその近くの山を表し、トーン自体の形ではありません。',
    nearest:
      'それぞれの山に、距離によらず最も近い点のラベルを付けます。グループはそのトーンの形を表すものではありません。',
    tiers: '層',
  },
  advanced: '詳細設定',
  rondoHint: 'RONDO尺度は、各話者の声域の上端を1、下端を2とする尺度です。「ラベル」画面にも表示されます。',
  comparisonHint: '推定値はモデルの当てはめで得た値、予測値は山と谷だけから求めた値です。',
  scale: 'ピッチの尺度',
  scales: { rondo: 'RONDO尺度', semitones: '半音とHz' },
  scaleHints: { rondo: '振幅は、全体の幅が1のRONDO尺度で表します。', semitones: '振幅の単位は半音です。' },
  tabs: {
    table: '表',
    examples: '例',
    mountains: '平均の形',
    distributions: '分布',
    agreement: '推定値と予測値',
  },
  hints: {
    table: '各山への上昇と山からの下降の、時間と大きさです。',
    examples: '上昇と下降がグループの平均に近い山を、典型的な順に示します。選ぶと「ラベル」画面で開きます。',
    mountains:
      '声調や層で分けると、復元した曲線と測定した曲線を示します。それ以外では、平均パラメータが表す上昇と下降を示します。',
    distributions: '時間は、上昇や下降が振幅の95%に達するまでの長さです。',
    agreement: '点が破線に近いほど、山と谷だけにしても失われる情報が少ないことを示します。',
  },
  table: {
    title: '応答時間と振幅',
    mean: '平均',
    group: 'グループ',
    save: 'CSVと図を保存…',
    unlabelled: '（ラベルなし）',
    byHand: '{count}個の山は手動で追加または移動されました。推定パラメーターがないため、予測値にだけ含めます。',
  },
}
