// The collector's plugins. This is the file to edit: add steps and destinations as you would in an app.
import { collector } from '@x/collector'
import { consent } from '@x/consent'
import type { AnyPlugin } from '@x/core'
import { device } from '@x/device'
import { doNotTrack } from '@x/do-not-track'
import { postgres } from '@x/postgres'
import type { Setup } from './setup'

export function plugins({ sources, proxy, database, queue }: Setup): AnyPlugin[] {
  return [
    collector({ sources, proxy }),
    doNotTrack(),
    // Drops the events of a visitor who has refused. Without `mode`, it keeps only those of one who has agreed.
    consent({ mode: 'opt-out' }),
    device(),
    // Give each destination `queue`, or a crash loses events that it has accepted.
    postgres({ ...database, ...queue }),
  ]
}
