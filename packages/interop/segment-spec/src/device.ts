// The visitor's browser and device, in the words of the vendors' browser SDKs.
import type { Context } from '@x/core'
import { textOf } from './page'

/** What `context` says of the browser. `@x/device` supplies most of it, and any field may be missing. */
export interface Device {
  /** `Chrome`, `Mobile Safari`, `Firefox iOS`, … */
  browser?: string
  /** Its major and minor version. */
  browserVersion?: number
  /** `Windows`, `Mac OS X`, `iOS`, … */
  os?: string
  osVersion?: string
  deviceType?: 'Desktop' | 'Mobile' | 'Tablet'
  /** `iPhone`, `iPad` or `Android`. */
  deviceFamily?: string
  manufacturer?: string
  model?: string
  screen: { width?: number; height?: number; innerWidth?: number; innerHeight?: number }
}

interface Named {
  name?: string
  version?: string
}

interface DeviceContext extends Context {
  browser?: Named
  os?: Named
  device?: { type?: string; manufacturer?: string; model?: string }
  screen?: Device['screen']
}

/** Segment's mobile SDKs have `ios` or `android` as the type, which tells no phone from a tablet. */
const DEVICE_TYPES = ['Desktop', 'Mobile', 'Tablet'] as const

function browserName(name: string | undefined, os: string | undefined): string | undefined {
  if (name === 'Samsung Internet for Android') return 'Samsung Internet'
  if (os !== 'iOS') return name
  if (name === 'Safari') return 'Mobile Safari'
  return name === 'Chrome' || name === 'Firefox' ? `${name} iOS` : name
}

/** Reads the browser, system, device and screen from a payload's `context`. */
export function readDevice(context: Context = {}): Device {
  const { browser, os, device, screen }: DeviceContext = context
  const system = textOf(os?.name)
  const model = textOf(device?.model)
  return {
    browser: browserName(textOf(browser?.name), system),
    browserVersion: parseFloat(browser?.version ?? '') || undefined,
    os: system === 'macOS' ? 'Mac OS X' : system,
    osVersion: os?.version?.toString().replaceAll('_', '.'),
    deviceType: DEVICE_TYPES.find((known) => known.toLowerCase() === device?.type),
    deviceFamily: /^(iPhone|iPad|Android)/.exec(`${system === 'iOS' ? model : system}`)?.[0],
    manufacturer: textOf(device?.manufacturer),
    model,
    screen: screen ?? {},
  }
}
