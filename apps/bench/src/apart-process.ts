// The other end of `apart`. A call that throws ends the process, which prints the error.
const loading = import(process.argv[2]!) as Promise<Record<string, (...args: unknown[]) => unknown>>

process.on('disconnect', () => process.exit())
process.on('message', async ({ exported, args }: { exported: string; args: unknown[] }) =>
  process.send!({ result: await (await loading)[exported]!(...args) }),
)

export {}
