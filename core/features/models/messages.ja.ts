export default {
  'an exported model.json': '書き出したmodel.json',
  'The model sets that were finished are kept. No other was stored or replaced.':
    '完了したモデルセットは残ります。それ以外は保存も置換もされていません。',
  'model set': 'モデルセット',
  'Finding F0 candidates': 'F0の候補を抽出中',
  'Analysing spectra': 'スペクトルを分析中',
  'the voice is an average of {n} speakers. Choose one speaker for a voice like theirs.':
    'この声は話者{n}人の平均です。特定の話者に似た声にするには、話者を1人選んでください。',
  '{n} of {all} recordings are sampled at under {rate} kHz, so the voice learns silence above {limit} kHz from them.':
    '録音{all}件のうち{n}件はサンプリング周波数が{rate} kHz未満のため、{limit} kHzより上は無音として学習されます。',
  'this is no logarithm of hertz': 'Hzの対数としてありえない値です',
  '{what} must lie between {least} and {most}': '{what}は{least}〜{most}でなければなりません',
  'there must be {n}': '{n}個必要です',
  'a mean of log F0': '対数F0の平均',
  'a variance': '分散',
  'a duration in frames': 'フレーム単位の継続長',
  'a tree has one leaf more than it has nodes': '決定木のリーフ数はノード数より1つ多くなければなりません',
  'no earlier node leads here': 'ここに至る先行ノードがありません',
  'a tree can be at most {n} questions deep': '決定木の深さは{n}までです',
  '{child} is neither a later node nor a leaf': '{child}は後続のノードでもリーフでもありません',
  'another answer leads to {child} already': '{child}にはすでに別の枝がつながっています',
  'a weight': '重み',
  'a count': '個数',
  'the kind is msd or gtd': '種類はmsdかgtdでなければなりません',
  'the kind is plain': '種類はplainでなければなりません',
  'a global variance': '系列内変動',
  'a mean of the mel-cepstrum': 'メルケプストラムの平均',
  'a mean of aperiodicity': '非周期性指標の平均',
  'there can be at most {n} patterns': 'パターンは{n}個までです',
  'a voice needs phone units': '音声合成モデルには音素単位が必要です',
  'a state of a voice can last at most {n} frames': '音声合成モデルの1状態は{n}フレームまでです',
  'there are only {n} questions, counted from 0': '質問は{n}個しかありません（番号は0から）',
  'this is not an exported model.json, whose format is "tonewright-model-set"':
    '書き出されたmodel.json（形式「tonewright-model-set」）ではありません',
  'a newer Tonewright wrote this model set; update Tonewright to read it':
    '新しいTonewrightで作成されたモデルセットです。読み込むにはTonewrightを更新してください',
  'give 2 or more': '2以上にしてください',
  'a whole voice needs phone units, since prosodic units do not know the phones. Train it with --unit phone, and give it a prosodic set’s F0 with speak --f0-from':
    '韻律単位は音素を区別しないため、音声合成モデルには音素単位が必要です。音素単位で学習し、合成時に韻律単位のモデルセットのF0を指定してください',
  'the new model set needs a name of its own': '新しいモデルセットには別の名前が必要です',
  '{recordings} no F0 yet. Analyse the project.':
    '{recordings}にはまだF0がありません。プロジェクトを分析してください。',
  '{recordings} no X-JToBI tones, but accent phrases to draft them from. Draft the tones.':
    '{recordings}にはX-JToBIのトーンがありませんが、アクセント句から下書きできます。トーンを下書きしてください。',
  '{recordings} no X-JToBI tones, and no accent phrases to draft them from. Label or import a tone tier.':
    '{recordings}にはX-JToBIのトーンも、下書きの元になるアクセント句もありません。トーン層を作成するか読み込んでください。',
  '{recordings} no phone tier. Import phone labels, such as a forced aligner’s.':
    '{recordings}には音素層がありません。強制アラインメントの結果などの音素ラベルを読み込んでください。',
  'There are no recordings yet. Import some.': '録音がまだありません。読み込んでください。',
  '1 of {count} recording has | 1 of {count} recordings has': '録音{count}件のうち1件',
  '{n} of {all} recordings have': '録音{all}件のうち{n}件',
  'there is no model set yet. Train one first.': 'モデルセットがまだありません。先に学習してください。',
  'the model set has just been removed or replaced.': 'モデルセットがたった今削除されたか、置き換えられました。',
  'Reading the recordings': '録音を読み込み中',
  'The labels of {recording} give no {kind} units.': '{recording}のラベルからは{kind}単位が得られません。',
  'left out. {cause}': '除外しました。{cause}',
  '{n} of {all} units have names that training never met: {names}':
    '{all}単位のうち{n}単位は、学習時になかった名前です：{names}',
  'Describing the result': '結果を集計中',
  'left out: {cause}': '除外しました：{cause}',
  'No model set was stored or replaced.': 'モデルセットの保存や置き換えは行っていません。',
  'there is nothing to train {kind} units on.': '{kind}単位の学習に使えるデータがありません。',
  'A whole voice needs the audio.': '音声合成モデルには音声ファイルが必要です。',
  'Of GTD’s sources of unvoiced F0, only "random" does without the audio.':
    'GTDの無声区間のF0のうち、音声ファイルなしで使えるのは「ランダム」だけです。',
  'left out of the distortion: {cause}': 'ひずみの計算から除外しました：{cause}',
  'there is nothing to apply "{name}" to.': '「{name}」を適用できるデータがありません。',
  Units: '単位数',
  'F0 (Hz)': 'F0 (Hz)',
  'SD (cents)': 'SD（セント）',
  'Slope (cents/s)': '傾き（セント/秒）',
  'Voiced (%)': '有声 (%)',
  'Length (ms)': '継続長 (ms)',
  'Level (dB)': 'レベル (dB)',
  'State {state} (ms)': '状態{state} (ms)',
  '{low}–{high} kHz (dB)': '{low}–{high} kHz (dB)',
  '{recordings} no tones in the tier "{tier}". Label or import them.':
    '{recordings}には層「{tier}」のトーンがありません。ラベルを付けるか読み込んでください。',
  '{recordings} no syllables. Label or import them.':
    '{recordings}には音節がありません。ラベルを付けるか読み込んでください。',
  'these recordings have no points in a tier "{tier}". Choose from: {names}.':
    'これらの録音には、点のある層「{tier}」がありません。次から選んでください：{names}。',
  'The adapted set needs a name of its own, or it would replace "{name}".':
    '「{name}」を置き換えてしまうため、適応後のモデルには別の名前が必要です。',
  'An adapted set keeps the units and the tier of "{name}": {kind} units, tier {tier}.':
    '適応後のモデルは「{name}」の単位と層を引き継ぎます（{kind}単位、層{tier}）。',
  'A model set is adapted to one speaker. Choose one of: {names}.':
    '適応先の話者は1人です。次から選んでください：{names}。',
  '"{name}" was trained on {n} of these recordings, which flatters the scores. Train it without this speaker.':
    '「{name}」はこれらの録音のうち{n}件で学習済みのため、評価値が実際より良く出ます。この話者を除いて学習してください。',
  'only the F0 and the durations of "{name}" were adapted, so this set is no whole voice':
    '適応したのは「{name}」のF0と継続長だけなので、このモデルだけでは音声を合成できません',
  'give prosodic, phone or syllable, or adapt a set with --adapt-from':
    'prosodic、phone、syllableのいずれかを指定するか、--adapt-fromでモデルを適応させてください',
  'only F0 and durations are adapted, in the trees as they stand, so leave out --spectrum and --questions':
    '適応するのは既存の決定木のF0と継続長だけなので、--spectrumと--questionsは指定できません',
  '"{name}" has no contours for the factor "{factor}". Choose from: {names}.':
    '「{name}」には要因「{factor}」の曲線がありません。次から選んでください：{names}。',
}
