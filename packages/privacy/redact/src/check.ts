import type { RedactorOptions } from './rules'

const PATH = /^((properties|traits|context)(\.[^.]+)*|userId|anonymousId|groupId|previousId)$/

function fail(option: string, expected: string): never {
  throw new TypeError(`redact: "${option}" must be ${expected}`)
}

/** A rule that matches nothing would let private data through in silence, so a malformed one throws. */
export function checkOptions({ rules = [], defaults = true, ...rest }: RedactorOptions): void {
  for (const option of Object.keys(rest)) if (option !== 'name') fail(option, 'one of rules, defaults, name')
  if (typeof defaults !== 'boolean') fail('defaults', 'true or false')
  if (!Array.isArray(rules as unknown)) fail('rules', "a list, such as [{ key: 'address' }]")

  rules.forEach((rule, index) => {
    const at = `rules[${index}]`
    const { key, path, pattern, action = 'mask' } = rule ?? {}
    if ([key, path, pattern].filter(Boolean).length !== 1)
      fail(at, 'an object with exactly one of key, path and pattern')
    if (key && typeof key !== 'string' && !(key instanceof RegExp)) fail(`${at}.key`, 'a string or a RegExp')
    if (path && (typeof path !== 'string' || !PATH.test(path)))
      fail(
        `${at}.path`,
        "a path in properties, traits or context, such as 'traits.email', or an id such as 'userId'",
      )
    if (typeof action !== 'function' && !['mask', 'remove', 'keep'].includes(action))
      fail(`${at}.action`, "'mask', 'remove', 'keep' or a function; to hash, pass sha256() from @x/redact")
    if (pattern && action === 'keep')
      fail(`${at}.action`, "other than 'keep' for a pattern: keep by key or path")
  })
}
