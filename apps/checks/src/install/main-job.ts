const IMPORTS = { '@x/core': 'Analytics', '@x/pipeline': 'pipeline', '@x/snakecase': 'snakecase' }

/** The packages that the main job needs. */
export const MAIN_PACKAGES = Object.keys(IMPORTS)

/** What the main job prints. */
export const MAIN_RESULT = '{"warehouse":{"order_id":"o-1"},"crm":{"orderId":"o-1"}}'

/** A script, valid as JavaScript and as strict TypeScript, in which one call reaches two destinations in two shapes. */
export function mainJob(format: 'esm' | 'cjs'): string {
  const imports = Object.entries(IMPORTS).map(([from, name]) =>
    format === 'esm' ? `import { ${name} } from '${from}'` : `const { ${name} } = require('${from}')`,
  )
  return `${imports.join('\n')}
const got = { warehouse: {}, crm: {} }
const analytics = Analytics({
  plugins: [
    pipeline({ to: ['warehouse'], plugins: [snakecase()] }),
    { name: 'warehouse', track: ({ payload }) => void (got.warehouse = payload.properties) },
    { name: 'crm', track: ({ payload }) => void (got.crm = payload.properties) },
  ],
})
analytics.track('Order Completed', { orderId: 'o-1' })
analytics.close().then(() => console.log(JSON.stringify(got)))
`
}
