const clocks = new WeakMap();

/**
 * Sends keys that are stamped `gapMs` apart. The console goes by those stamps, as it does with a real keyboard,
 * so the speed of the machine does not matter.
 */
async function sendKeys(page, keys, gapMs) {
  const session = await page.context().newCDPSession(page);
  let time = Math.max(Date.now(), (clocks.get(page) ?? 0) + 400);
  for (const key of keys) {
    const press =
      key === '\r'
        ? { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13, text: key }
        : key === '\x1d'
          ? { key: ']', modifiers: 2 }
          : { key, text: key, ...(key === ' ' && { code: 'Space', windowsVirtualKeyCode: 32 }) };
    const timestamp = (time += gapMs) / 1000;
    await Promise.all([
      session.send('Input.dispatchKeyEvent', { type: 'keyDown', timestamp, ...press }),
      session.send('Input.dispatchKeyEvent', { type: 'keyUp', timestamp, ...press, text: undefined }),
    ]);
  }
  clocks.set(page, time);
  await session.detach();
}

/** Types each code and Enter as a scanner does, wherever the focus is. */
export async function scan(page, ...codes) {
  for (const code of codes) await sendKeys(page, `${code}\r`, 8);
}

/** Types as a quick person does. `\r` is Enter. */
export const typeByHand = (page, text) => sendKeys(page, text, 90);
