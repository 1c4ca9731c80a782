import { expect, test } from 'vitest'
import { decodeText } from './files'

const text = "// Café\nconst price = '5 € 🛒'\n"
const legacy = Buffer.from("// prices\r\n\r\nconst name = 'Caf\xe9 \x80'\r\n", 'latin1')

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16LE with no mark', Buffer.from(text, 'utf16le')],
  ['UTF-16BE with no mark', Buffer.from(text, 'utf16le').swap16()],
])('a file in %s is read, whatever charset the server names', (_, bytes) => {
  expect(decodeText(bytes)).toBe(text)
  expect(decodeText(bytes, 'text/javascript; charset=ISO-8859-1')).toBe(text)
})

test('an empty file is empty text', () => {
  expect(decodeText(new Uint8Array())).toBe('')
})

test('a code page is read when the server names it', () => {
  expect(decodeText(legacy, 'text/javascript; charset="windows-1252"')).toContain("'Café €'")
  expect(decodeText(Uint8Array.of(0x27, 0xe4, 0xe0, 0x27), 'text/plain;charset=windows-1251')).toBe("'да'")
})

test.each([undefined, 'text/javascript', 'text/javascript; charset=utf-8', 'text/plain; charset=none'])(
  'a code page is not guessed under the type %s, and the error names the line',
  (contentType) => {
    expect(() => decodeText(legacy, contentType)).toThrow(
      /^line 3 is not UTF-8.*Windows-1252; save it as UTF-8/,
    )
  },
)

test.each([
  ['UTF-32', Uint8Array.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0)],
  ['UTF-32', Uint8Array.of(0, 0, 0xfe, 0xff, 0, 0, 0, 0x31)],
  ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le').subarray(0, -1)],
])('a file in %s that cannot be read is refused by that name', (encoding, bytes) => {
  expect(() => decodeText(bytes)).toThrow(`looks like ${encoding}`)
})
