export default {
  'That would put F0 at {hz} Hz; it must stay from {least} to {most} Hz.':
    'F0が{hz} Hzになってしまいます。{least}〜{most} Hzの範囲に収めてください。',
  'F0 cannot be tracked from {floor} to {ceiling} Hz: the floor must be below the ceiling, and both between {least} and {most} Hz.':
    '{floor}〜{ceiling} HzではF0を抽出できません。下限を上限より低くし、どちらも{least}〜{most} Hzにしてください。',
  'there are no corrected frames to learn from': '学習に使える修正済みフレームがありません',
  'the frame classifier is damaged or was made by another version; retrain it':
    'フレーム識別器が破損しているか、別の版で作成されています。再学習してください',
}
