import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { parsePage } from './markdown'

const read = (file: string) => parsePage(readFileSync(file, 'utf8'))

/** Names each relative link of the pages whose file or heading is missing. */
export const checkLinks = (files: string[]): string[] =>
  files.flatMap((file) =>
    read(file).links.flatMap(({ text, line }) => {
      if (/^[a-z]+:|^\/\//.test(text)) return []
      const [path, anchor] = decodeURI(text).split('#')
      const target = path ? resolve(dirname(file), path) : file
      if (!existsSync(target)) return `${file}:${line}: ${text} leads to no file`
      if (!anchor || !target.endsWith('.md') || read(target).anchors.has(anchor)) return []
      return `${file}:${line}: ${text} leads to no heading`
    }),
  )
