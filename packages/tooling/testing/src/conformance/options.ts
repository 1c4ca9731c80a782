import { replace } from './leaks'

/** `name`, which factories take by convention, with two letters swapped. */
const TYPO = 'nmae'

/** The fault, if the factory takes an unknown key without naming it in an error or a warning. */
export async function findIgnoredKey(
  withOptions: ((extra: object) => unknown) | undefined,
): Promise<string[]> {
  if (!withOptions) return []
  const said: unknown[] = []
  const restore = replace(console, 'warn', {
    writable: true,
    value: (...args: unknown[]) => said.push(...args),
  })
  try {
    await withOptions({ [TYPO]: 'sample' })
  } catch (thrown) {
    said.push(thrown)
  } finally {
    restore()
  }
  if (said.some((message) => String(message).includes(TYPO))) return []
  return [`it takes the option "${TYPO}" in silence: call checkKeys from @x/core/kit`]
}
