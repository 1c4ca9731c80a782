// Reading text files as people save them.

/** Windows tools save text with a byte-order mark or as UTF-16. It starts with ASCII, so a zero byte tells. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes
  const encoding =
    first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    throw new Error(`the file is not valid ${encoding}; save it as UTF-8`)
  }
}
