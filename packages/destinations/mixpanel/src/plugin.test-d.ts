// Checked by tsc: inside a list of plugins the name stays literal, so the methods keep their types.
import Analytics from '@x/core'
import { expectTypeOf } from 'vitest'
import { mixpanel } from './index'

const { plugins } = Analytics({ plugins: [mixpanel({ token: 't' })] })

expectTypeOf(Object.keys(plugins) as (keyof typeof plugins)[]).items.toEqualTypeOf<
  'enable' | 'disable' | 'mixpanel'
>()
