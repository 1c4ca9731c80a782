// Checked by tsc: inside a list of plugins the name stays literal, so the methods keep their types.
import Analytics from '@x/core'
import { expectTypeOf } from 'vitest'
import { amplitude } from './index'

const { plugins } = Analytics({ plugins: [amplitude({ apiKey: 'k' })] })

expectTypeOf(Object.keys(plugins) as (keyof typeof plugins)[]).items.toEqualTypeOf<
  'enable' | 'disable' | 'amplitude'
>()
