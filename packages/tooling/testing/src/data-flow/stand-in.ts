import { CALLS, type AnyPlugin, type Data, type Payload } from '@x/core'

const HOOKS_ON_THE_WAY = new RegExp(`^(${CALLS.join('|')})(Start$|:)`)
const MEMBERS = ['config', 'enabled', 'stage', 'onError', 'plugins', 'when', 'repeatable', 'gate', 'scope']

export const isDestination = (plugin: AnyPlugin): boolean => !plugin.to && CALLS.some((call) => plugin[call])

/**
 * A destination with only what shapes events on their way. Its set-up, methods and other hooks are left
 * behind, since any of them may reach the vendor.
 */
export function standIn(destination: AnyPlugin, receive: (payload: Payload) => void): AnyPlugin {
  const members = destination as unknown as Data
  const kept: Data = {}
  // Hooks may come from a prototype, so the known names are tried as well as the own keys.
  for (const key of [...MEMBERS, ...CALLS.map((call) => `${call}Start`), ...Object.keys(members)]) {
    const member = members[key]
    if (member === undefined || !(MEMBERS.includes(key) || HOOKS_ON_THE_WAY.test(key))) continue
    kept[key] = typeof member === 'function' ? member.bind(destination) : member
  }
  for (const call of CALLS) {
    if (destination[call]) kept[call] = ({ payload }: { payload: Payload }) => receive(payload)
  }
  return { ...kept, name: destination.name }
}
