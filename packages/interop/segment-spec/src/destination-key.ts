/** One spelling for a destination's names: `Google Analytics` and `google-analytics`, `Segment.io` and `segment`. */
export function destinationKey(name: string): string {
  const key = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s._()-]/g, '')
  return key === 'segmentio' ? 'segment' : key
}
