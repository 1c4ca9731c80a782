/** A piece of a page, and the line that it starts on. */
export interface Piece {
  text: string
  line: number
}

export interface Block extends Piece {
  language: string
  /** The file that it quotes, relative to the page. */
  source?: string
}

export interface Page {
  blocks: Block[]
  links: Piece[]
  anchors: Set<string>
}

const LINK = /\]\(<?([^\s)>]+)|^\s*\[[^\]^]+\]:\s+(\S+)|\b(?:src|href)="([^"]+)"/g

/** The anchor that GitHub gives a heading. */
const slug = (heading: string): string =>
  heading
    .replace(/\]\([^)]*\)/g, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')

/** Finds a page's code blocks, and the links and headings outside them. */
export function parsePage(markdown: string): Page {
  const page: Page = { blocks: [], links: [], anchors: new Set() }
  let fence: string | undefined
  for (const [index, text] of markdown.split(/\r?\n/).entries()) {
    const [, marks, language = ''] = /^\s*(`{3,}|~{3,})(\w*)/.exec(text) ?? []
    if (fence) {
      if (marks?.startsWith(fence) && !language) fence = undefined
      else page.blocks.at(-1)!.text += `${text}\n`
    } else if (marks) {
      fence = marks
      page.blocks.push({ language, text: '', line: index + 2, source: /\sfile=(\S+)/.exec(text)?.[1] })
    } else {
      for (const [, ...targets] of text.replace(/`[^`]*`/g, '').matchAll(LINK)) {
        page.links.push({ text: targets.find(Boolean)!, line: index + 1 })
      }
      const heading = /^#+ (.*)/.exec(text)?.[1]
      if (!heading) continue
      let anchor = slug(heading)
      for (let repeat = 1; page.anchors.has(anchor); repeat++) anchor = `${slug(heading)}-${repeat}`
      page.anchors.add(anchor)
    }
  }
  return page
}
