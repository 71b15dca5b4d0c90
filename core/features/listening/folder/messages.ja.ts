export default {
  '"{value}" is no number, so the steps are taken as names, with no order and no crossover':
    '「{value}」は数値でないため、ステップを順序のない名前として扱い、境界は求めません',
  'A test may have {most} sounds, and these are {n}.': '1つの実験の音声は{most}件までですが、{n}件あります。',
  'Abrupt: too steep for a slope': '急峻（傾きは推定不能）',
  'An AX test is scored by its series, which were settled when it was built.':
    'AX実験は、作成時に決めた系列ごとに集計します。',
  'Crossover from': '境界の下限',
  'Crossover to': '境界の上限',
  Crossover: '境界',
  Curve: '曲線',
  'Different pairs': '異なる対',
  'False alarms': '誤警報',
  File: 'ファイル',
  'Give 2 to 9 different answers for the listener to choose from.': '回答の選択肢は、重複なく2〜9個にしてください。',
  Hits: 'ヒット',
  'Listeners counted': '集計した聴取者',
  'Listeners’ mean crossover': '境界の聴取者平均',
  'Listeners’ mean d′': 'd′の聴取者平均',
  'No crossover within the steps': 'ステップの範囲内に境界なし',
  'No two sounds of a series lie {n} steps apart.': '同じ系列で{n}ステップ離れた2音がありません。',
  'One answer only': '回答が1種類のみ',
  'Same pairs': '同じ対',
  Series: '系列',
  'Slope (log odds per unit)': '傾き（1単位あたりの対数オッズ）',
  Sound: '音声',
  'Standard error of the slope': '傾きの標準誤差',
  'The answers of AX are always "same" and "different".': 'AXの回答は常に「同じ」と「違う」です。',
  'The table of conditions has no column "{name}". Choose from: {names}.':
    '条件表に列「{name}」はありません。次から選んでください：{names}。',
  'a sound of a test may last {n} s': '実験に使える音声は{n}秒までです',
  'a test needs a folder of at least two sounds.': '実験には、音声が2つ以上あるフォルダーが必要です。',
  'd′ (differencing)': 'd′（差分モデル）',
  'd′ from the step before': '前のステップとのd′',
  'has no row in the table': '条件表に行がありません',
  'its channels differ, and both ears will hear the first':
    'チャンネルの内容が異なります。両耳に最初のチャンネルを提示します',
  'the column of steps or conditions must hold at least two different values.':
    'ステップまたは条件の列には、2種類以上の値が必要です。',
  'the sound is silent': '音声が無音です',
  'there are several tables: {names}. Choose the one with the conditions.':
    '表が複数あります：{names}。条件表を選んでください。',
  'there is no table of conditions. Add a CSV or Excel file with a row for each sound: its file, and its step or condition.':
    '条件表がありません。1行に1音ずつ、ファイル名とステップまたは条件を書いたCSVかExcelのファイルを加えてください。',
  'this is a file. Give the folder that holds the sounds.':
    'これはファイルです。音声の入ったフォルダーを指定してください。',
  'this sound has no value under "{name}"': 'この音声には「{name}」の値がありません',
}
