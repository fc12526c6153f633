import { sleep } from './time'

export async function requestReturn(order, reason) {
  const url = `/orders/${order.id}/returns`
  const body = JSON.stringify({ reason })

  // Back off while the server is busy.
  let delay = 200
  for (let attempt = 1; attempt <= 5; attempt++) {
    const response = await fetch(url, {
      method: 'POST',
      body,
    })
    if (response.ok) { return response.json() }
    if (response.status < 500) { throw new Error(`refused: ${response.status}`) }
    await sleep(delay)
    delay *= 2
  }
  return null
}
