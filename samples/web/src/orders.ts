import { sleep } from './time';

export async function placeOrder(url: string, body: string): Promise<unknown> {
  let delay = 200;
  for (let attempt = 1; attempt <= 5; attempt++) {
    const response = await fetch(url, { method: 'POST', body });
    if (response.ok) {
      return response.json();
    }
    if (response.status < 500) {
      throw new Error(`refused: ${response.status}`);
    }
    await sleep(delay);
    delay *= 2;
  }
  throw new Error('the shop is not answering');
}
