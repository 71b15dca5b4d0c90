export default {
  'A voice with predicted durations has times of its own, so the items must be whole recordings.':
    '予測継続長の合成音声は時間軸が異なるため、項目は録音全体にしてください。',
  'No test was built, and none was changed.': '聴取実験の作成や変更は行っていません。',
  'Drawing the items': '項目を抽出中',
  'No item could be made in all the conditions. {causes}': 'すべての条件で作成できる項目がありませんでした。{causes}',
  'give a whole number': '整数を指定してください',
  'give 1 or more': '1以上にしてください',
  'give 500 or fewer': '500以下にしてください',
  'give a number of seconds': '秒数を指定してください',
  'give 0.1 s or more': '0.1秒以上にしてください',
  'give 60 s or less': '60秒以下にしてください',
  'give 60 characters or fewer': '60文字以内にしてください',
  'Give {least} to {most} conditions.': '条件は{least}〜{most}個にしてください。',
  'Two of the conditions are the same.': '同じ条件が2つあります。',
  'There are more names than conditions.': '名前の数が条件の数を超えています。',
  'Two of the conditions have the same name.': '同じ名前の条件が2つあります。',
  'An AB test has no reference. XAB has one.': 'AB法に基準音はありません。基準音を使うのはXAB法です。',
  'Only a similarity rating has a scale.': '尺度を使うのは類似度の評定だけです。',
  'A scale has 2 to 9 points.': '尺度は2〜9段階にしてください。',
  'The least length of an item is above the greatest.': '項目の最短の長さが最長の長さを超えています。',
  'A listener cannot hear more items than are drawn.': '聴取者1人あたりの項目数は、抽出する項目数以下にしてください。',
  'there are no recordings to draw from.': '項目を抽出できる録音がありません。',
  'No phrases were found, since the recordings have no syllables yet. Analyse them first.':
    '録音にまだ音節がないため、句が見つかりませんでした。先に分析してください。',
  'No recording has an interval tier "{tier}" with labels.': 'ラベルの付いた区間層「{tier}」のある録音がありません。',
  'No item lasts from {least} to {most} s; they last from {shortest} to {longest} s. Change the limits, or the kind of item.':
    '長さが{least}〜{most}秒の項目がありません（実際は{shortest}〜{longest}秒）。範囲か項目の種類を変えてください。',
  'choice: give 0 to {n}': '回答は0〜{n}で指定してください',
  'position: this listener has not been given trial {n}': 'この聴取者に試行{n}はまだ提示されていません',
  'This listening test has been deleted or built again.': 'この聴取実験は削除されたか、作り直されています。',
  'there is no listening test yet. Build one first.': '聴取実験がまだありません。先に作成してください。',
  'there is no listening test "{name}". Its tests are: {names}.':
    '聴取実験「{name}」はありません。存在する実験：{names}。',
  'the listening test "{name}" holds an answer, so it was left as it is. To delete it with its answers, give --discard-answers. | the listening test "{name}" holds {count} answers, so it was left as it is. To delete it with its answers, give --discard-answers.':
    '聴取実験「{name}」には回答が{count}件あるため、そのままにしました。不要な場合は、回答ごと実験を削除してください。',
  'the listening test has no such sound.': '聴取実験にその刺激音はありません。',
  'The sounds would take {size} MB, and a test may hold {most} MB. Choose fewer or shorter items, or fewer conditions.':
    '刺激音が{size} MBになりますが、1つの実験の上限は{most} MBです。項目を減らすか短くする、または条件を減らしてください。',
  'Making the sounds': '刺激音を作成中',
  'is silent in one of the conditions': 'いずれかの条件で無音になります',
  'the listening test "{name}" has no listener "{listener}".': '聴取実験「{name}」に聴取者「{listener}」はいません。',
  'There is no source "{name}". Choose from: {names}.': '音源「{name}」はありません。次から選んでください：{names}。',
}
