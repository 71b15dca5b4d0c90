/** An emptied field holds '', which means "automatic". */
export function withoutBlanks<Settings extends object>(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== '')) as Settings
}
