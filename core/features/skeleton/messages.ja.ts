export default {
  'holds two voices, and its skeleton has one register for both. Split them in Corpus, or with `tonewright split-voices`.':
    '二つの声を含みますが、骨格の声域は両方に共通です。コーパス画面または`tonewright split-voices`で分けてください。',
  'has no skeleton yet': '骨格がまだありません',
  'there is no skeleton to export. Fit the skeletons first.':
    '書き出す骨格がありません。先に骨格を当てはめてください。',
  'give a number from {least} to {most}': '{least}〜{most}の数値を指定してください',
  'Measuring errors': '誤差を計測中',
  'has no voiced speech, so no peaks were found': '有声音がないため、山は見つかりませんでした',
  '{share} % of its voiced frames lie outside the register of {register}':
    '有声フレームの{share}%が声域（{register}）の外にあります',
  'The skeletons found so far are kept; fit again to carry on.':
    'ここまでの骨格は残ります。もう一度当てはめると続きから再開します。',
  'there are no recordings. Import some first.': '録音がありません。先に読み込んでください。',
  'Finding each speaker’s register': '話者ごとの声域を推定中',
  'Finding peaks and valleys': '山と谷を検出中',
  'was being edited throughout, and was left as it is': '編集が続いていたため、そのままにしました',
  'Fit the skeleton again': '骨格を当てはめ直し',
  'Fit the skeleton': '骨格を当てはめ',
  'The phones and syllables mark no lexical tones': '音素にも音節にも声調の記載がありません',
  'There is no tier "{tier}"': '層「{tier}」はありません',
  '{cause}. Choose from: {names}.': '{cause}。次から選んでください：{names}。',
  'give 10 Hz or more': '10 Hz以上にしてください',
  'give 3000 Hz or less': '3000 Hz以下にしてください',
  'give both the bottom and the top': '下端と上端の両方を指定してください',
  'the bottom must lie below the top': '下端は上端より低くしてください',
  'give a register or ask for an estimate, not both': '声域の指定と推定は、どちらか一方にしてください',
  'Set the register of {speaker}': '{speaker}の声域を設定',
  'A part of which label? Say what to group by, too.':
    'どのラベルの一部かが分かりません。グループ分けの基準も指定してください。',
  'there are no peaks to tabulate. Fit skeletons first.': '集計する山がありません。先に骨格を当てはめてください。',
  'Rise amplitude': '上昇振幅',
  'Fall amplitude': '下降振幅',
  'Absolute error': '絶対誤差',
  Group: 'グループ',
  Parameter: 'パラメーター',
  Peaks: '山の数',
  'By hand': 'うち手動',
}
