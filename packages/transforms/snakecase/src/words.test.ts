import fc from 'fast-check'
import { expect, it } from 'vitest'
import { toSnakeCase } from './words'

it.each(
  Object.entries({
    orderId: 'order_id',
    OrderID: 'order_id',
    'Order  Completed!': 'order_completed',
    'kebab-case.dotted': 'kebab_case_dotted',
    SCREAMING_SNAKE: 'screaming_snake',
    XMLHttpRequest: 'xml_http_request',
    productIDs: 'product_ids',
    imageURLsCount: 'image_urls_count',
    HTTPUsage: 'http_usage',
    clientIPv6: 'client_ipv6',
    address1: 'address1',
    line2Text: 'line2_text',
    ipv4URL: 'ipv4_url',
    HTML5Player: 'html5_player',
    isB2B: 'is_b2b',
    '3DModel': '3d_model',
    _id: '_id',
    größeÄnderung: 'größe_änderung',
    'cafe\u0301Noir': 'cafe\u0301_noir',
    имяПользователя: 'имя_пользователя',
    όνομαΧρήστη: 'όνομα_χρήστη',
    ユーザーID: 'ユーザー_id',
    订单编号: '订单编号',
    'उपयोगकर्ता नाम': 'उपयोगकर्ता_नाम',
    '%': '%',
    '': '',
  }),
)('turns %j into %j', (text, expected) => {
  expect(toSnakeCase(text)).toBe(expected)
})

it('leaves its own result as it is', () => {
  const text = fc.string({ unit: fc.constantFrom(...'abABsv19_ -.$éÉЖжİΣ語\u0301') })
  fc.assert(
    fc.property(text, (text) => void expect(toSnakeCase(toSnakeCase(text))).toBe(toSnakeCase(text))),
    { seed: 1, numRuns: 1000 },
  )
})
