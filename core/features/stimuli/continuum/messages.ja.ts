export default {
  'give one number, or two with a comma between them, from {least} to {most}':
    '{least}から{most}までの数を1つ、またはコンマで区切って2つ指定してください',
  'steps are counted in whole numbers': 'ステップ数は整数で指定してください',
  'give a time, peak or valley': '時刻、peak、valley のいずれかを指定してください',
  'The inventory "{name}" has no class "{wanted}" with members. It has: {names}':
    'クラス体系「{name}」には、メンバーのあるクラス「{wanted}」がありません。あるのは {names} です',
  '{recording} has no voice from {start} to {end} s.': '{recording}の{start}〜{end}秒には有声部分がありません。',
  '"{wanted}" is no contour. Give recorded, skeleton, class:NAME, model:NAME, file:TRACK or RECORDING@START,END.':
    '「{wanted}」は曲線の指定ではありません。recorded、skeleton、class:NAME、model:NAME、file:TRACK、RECORDING@START,END のいずれかを指定してください。',
  'Nothing changes from step to step. Give two values of time, height or length, or a second contour.':
    'ステップ間で変わるものがありません。時間、高さ、長さの値を2つ、または2つ目の曲線を指定してください。',
  'Two numbers of steps go with two dimensions that are crossed.':
    'ステップ数を2つ指定できるのは、2つの次元を組み合わせる場合です。',
  'That makes {count} sounds, and a continuum has at most {most}.':
    '音声が{count}個になります。連続体は最大{most}個です。',
  'The point at {time} s must lie inside the stretch, whose edges stay. Widen the stretch.':
    '{time}秒の点は、両端が固定される区間の内側になければなりません。区間を広げてください。',
  'The point at {time} s can move {earlier} ms earlier and {later} ms later. Widen the stretch.':
    '{time}秒の点を動かせるのは、前に{earlier} ms、後ろに{later} msまでです。区間を広げてください。',
  'The excerpt must hold the stretch, and last at most {most} s.':
    '切り出す範囲は、区間を含む{most}秒以内にしてください。',
  '{percent} % of the stretch is creak, which keeps its own F0 unless it is marked as voiced':
    '区間の{percent} %はきしみ声です。有声に修正しない限り、その部分のF0は変わりません',
  'the point falls where there is no voice in these steps: {steps}': '次のステップでは点が無声部分に入ります：{steps}',
  'The stretch must last from {least} to {most} s.': '区間の長さは{least}〜{most}秒にしてください。',
  'F0 must stay between {least} and {most} Hz.': 'F0は{least}〜{most} Hzに収めてください。',
  'There are only {count} steps.': 'ステップは{count}個しかありません。',
}
