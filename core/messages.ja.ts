/** The `messages.ja.ts` files are model-translated, and no native reader has checked them. */
export default {
  '{place}: {cause}': '{place}：{cause}',
  'no such file or folder': 'ファイルまたはフォルダーがありません',
  'a part of the path is not a folder': 'パスの一部がフォルダーではありません',
  'this is a folder, not a file': 'ファイルではなくフォルダーです',
  'a file of that name is in the way': '同じ名前のファイルがすでにあります',
  'permission denied': 'アクセス権がありません',
  'the disk is read-only': 'ディスクが読み取り専用です',
  'the disk is full': 'ディスクに空きがありません',
  'the disk quota is used up': 'ディスクの割り当て容量を使い切りました',
  'the file has reached the greatest size allowed here': 'ファイルがこの場所で許される最大サイズに達しました',
  'the path is a loop of links': 'パスのリンクが循環しています',
  'the name is too long': '名前が長すぎます',
}
