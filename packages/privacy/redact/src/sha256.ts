import { sha256 as digest } from '@noble/hashes/sha2'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils'

/** A rule's action: the SHA-256, in hex, of `salt` followed by the text, trimmed and in lower case. */
export function sha256({ salt = '' }: { salt?: string } = {}): (text: string) => string {
  return (text) => bytesToHex(digest(utf8ToBytes(salt + text.trim().toLowerCase())))
}
