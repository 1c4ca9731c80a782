// Stands in for a vendor. Delete it once the server has real destinations.
export async function POST(request: Request) {
  const { batch } = await request.json()
  for (const { type, event, anonymousId, properties } of batch)
    console.log(event ?? type, anonymousId, properties)
  return new Response(null, { status: 204 })
}
