export default {
  'there are no tiers to learn from.': '学習できる層がありません。',
  '"{name}" holds units of speech. Only labels put on such units can be learnt.':
    '「{name}」は音声の単位の層です。学習できるのは、そのような単位に付けたラベルだけです。',
  'There is too little to learn "{tier}" from: analyse the labelled recordings first.':
    '「{tier}」を学習するには足りません。先に、ラベルのある録音を分析してください。',
  'There is too little to learn "{tier}" from. It takes {leastUtterances} finished utterances with {leastLabels} labels in all; so far there are {utterances} with {labels}. Drafts count once they are accepted, or the recording is marked done.':
    '「{tier}」を学習するには足りません。作業済みの発話が{leastUtterances}個、ラベルが合計{leastLabels}個必要ですが、今は発話{utterances}個、ラベル{labels}個です。下書きは、確定するか録音を完了にすると対象になります。',
  'the labels of "{name}" cannot be learnt: its intervals are not the syllables, words or other units of another tier.':
    '「{name}」のラベルは学習できません。その区間が、音節や単語など、ほかの層の単位と一致しません。',
  'Reading labels': 'ラベルを読み込み中',
  'Learning {tier}': '{tier}を学習中',
  'Drafting {tier}': '{tier}を下書き中',
  'Draft {tier}': '{tier}の下書き',
  'has no syllables': '音節がありません',
  'has a tier "{name}" of another type': '種類の異なる層「{name}」があります',
  'lacks the tiers that "{name}" is drafted from': '「{name}」の下書きに必要な層がありません',
  Probability: '確率',
  Suggested: '候補',
  'name the tier whose drafter is wanted, with --name.': 'どの層の下書きモデルかを --name で指定してください。',
  'no drafter has learnt "{tier}".': '「{tier}」を学習した下書きモデルはありません。',
  'Take the second choice in {tier}': '{tier}で第2候補にする',
  'the networks do not have the size that its labels and tiers call for':
    'ネットワークの大きさがラベルと層に合いません',
  'this is not a drafter that Tonewright has exported': 'Tonewrightが書き出した下書きモデルではありません',
  'another version of Tonewright has exported this drafter': '別の版のTonewrightが書き出した下書きモデルです',
  'the learners are for another type of tier': '別の種類の層のための学習結果です',
  'an exported labeller.json': '書き出したlabeller.json',
}
