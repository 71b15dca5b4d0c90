import type { Catalogue } from '../template.ts'

/** Fitting, tabulating and exporting skeletons. */
export const SKELETONS: Catalogue = {
  'Measuring errors': '誤差を計測中',
  'has no voiced speech, so no peaks were found': '有声音がないため、山は見つかりませんでした',
  '{#share} % of its voiced frames lie outside the register of {register}':
    '有声フレームの{share}%が声域（{register}）の外にあります',
  'The skeletons found so far are kept; fit again to carry on.':
    'ここまでの骨格は残ります。もう一度当てはめると続きから再開します。',
  'Finding each speaker’s register': '話者ごとの声域を推定中',
  'Finding peaks and valleys': '山と谷を検出中',
  'was being edited throughout, and was left as it is': '編集が続いていたため、そのままにしました',
  'The phones and syllables mark no lexical tones': '音素にも音節にも声調の記載がありません',
  'There is no tier "{tier}"': '層「{tier}」はありません',
  '{=cause}. Choose from: {names}.': '{cause}。次から選んでください：{names}。',
  'give both the bottom and the top': '下端と上端の両方を指定してください',
  'the bottom must lie below the top': '下端は上端より低くしてください',
  'give a register or ask for an estimate, not both': '声域の指定と推定は、どちらか一方にしてください',
  'A part of which label? Say what to group by, too.':
    'どのラベルの一部かが分かりません。グループ分けの基準も指定してください。',
  'there are no peaks to tabulate. Fit skeletons first.': '集計する山がありません。先に骨格を当てはめてください。',
  'has no skeleton yet': '骨格がまだありません',
  '{recording} has no skeleton yet. Fit one first.': '{recording}にはまだ骨格がありません。先に当てはめてください。',
  'its skeleton was not fitted to its present F0, labels and register':
    '骨格が、現在のF0、ラベル、声域に当てはめたものではありません',
  'there is no skeleton to export. Fit the skeletons first.':
    '書き出す骨格がありません。先に骨格を当てはめてください。',
}
