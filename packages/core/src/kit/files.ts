// Reading text files as people save them.

const LINE_FEED = 0x0a

/** The encoding that the first bytes show. Code and JSON start with ASCII, so without a mark a zero byte tells. */
function unicodeEncodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'UTF-32'
  if (first === 0xfe || first === 0) return 'UTF-16BE'
  return first === 0xff || second === 0 ? 'UTF-16LE' : 'UTF-8'
}

/** The text, or nothing if the bytes are not in this encoding or the runtime does not know it. */
function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true })
    // Without `stream`, some releases of Node read Windows-1252 as Latin-1, and so lose the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

/** The number of the first line that is not UTF-8. */
function findBadLine(bytes: Uint8Array): number {
  let line = 1
  for (let start = 0; start < bytes.length; line++) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length
    if (tryDecoding(bytes.subarray(start, end), 'UTF-8') === undefined) break
    start = end
  }
  return line
}

/**
 * The text of a file in UTF-8 or UTF-16, with or without a byte-order mark. A legacy code page cannot be told from
 * its bytes, so it is read only if `contentType`, the file's header, names it. Throws for any other file.
 */
export function decodeText(bytes: Uint8Array, contentType?: string | null): string {
  const encoding = unicodeEncodingOf(bytes)
  // The bytes go first, since many servers name one charset for every file.
  const text = tryDecoding(bytes, encoding)
  if (text !== undefined) return text
  if (encoding !== 'UTF-8')
    throw new Error(`the file looks like ${encoding}, but cannot be read; save it as UTF-8`)

  const charset = /charset="?(?!utf)([\w-]+)/i.exec(contentType ?? '')?.[1]
  const declared = charset && tryDecoding(bytes, charset)
  if (declared) return declared
  throw new Error(
    `line ${findBadLine(bytes)} is not UTF-8, so the file may be in a code page such as Windows-1252; save it as UTF-8`,
  )
}
