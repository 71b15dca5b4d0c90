export default {
  'Reading the units': '単位を読み込み中',
  'Choosing units': '単位を選択中',
  'Comparing contours': 'F0曲線を比較中',
  'the audio is missing or has changed': '音声がないか、変更されています',
  'The syllables of {recording} have no labels. Import its phones, or align its text.':
    '{recording} の音節にはラベルがありません。音素ラベルを取り込むか、テキストをアラインメントしてください。',
  '{recording} has no labelled intervals of "{tier}" to join.':
    '{recording} には、接続できる「{tier}」のラベルつき区間がありません。',
  '{speaker} has no other recording to take units from. It needs its audio, F0 and "{tier}".':
    '{speaker} には、単位を取れる他の録音がありません。音声、F0、「{tier}」が必要です。',
  'At most {n} s can be joined at once. Choose a stretch of {recording}.':
    '一度に接続できるのは {n} 秒までです。{recording} の区間を選んでください。',
  'Nothing could be joined. {cause}': '何も接続できませんでした。{cause}',
  'no other recording has {labels}, so similar labels stand in':
    '{labels} は他の録音にないため、似たラベルで代用しました',
  'The stretch has too little voiced speech to give a contour.': 'この区間は有声部分が少なく、F0曲線を得られません。',
  'No analysed recording has labelled intervals of "{tier}".':
    '「{tier}」のラベルつき区間がある分析済みの録音がありません。',
  'Original contour': '元のF0曲線',
  'Fitted contour': '当てはめた曲線',
  'Skeleton’s contour': '骨格からの曲線',
  'Joined from other recordings ({tier}): {target}': '他の録音から接続（{tier}）：{target}',
  'Chosen units': '選ばれた単位',
  'The F0 of the chosen units, and the original': '選ばれた単位のF0と元のF0',
  'No F0 target': 'F0の目標なし',
  Target: '目標',
  Targets: '目標の組',
  'RMS cents': 'RMS、セント',
  'Target from the original F0': '目標と元のF0の差',
  'Units from the original F0': '単位と元のF0の差',
  'Hz per 100 Hz': '100 Hzあたりの差（Hz）',
  'Joins that are cuts': '切り貼りした接続',
  'All three': '3つすべて',
  '{first} / {second}': '{first}／{second}',
  'Same units': '同じ単位',
  'Same throughout a sentence': '文全体が同じ',
  Difference: '差',
  Cost: 'コスト',
}
