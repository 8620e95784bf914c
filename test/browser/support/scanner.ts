const keyboards = new WeakMap();

function pressOf(key) {
  if (key === '\r') return { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13, text: key };
  if (key === '\x1d') return { key: ']', modifiers: 2 };
  return { key, text: key, ...(key === ' ' && { code: 'Space', windowsVirtualKeyCode: 32 }) };
}

/**
 * Sends keys that are stamped `gapMs` apart. The console goes by those stamps, as it does with a real keyboard,
 * so the speed of the machine does not matter.
 */
async function sendKeys(page, keys, gapMs, { isContinued = false } = {}) {
  if (!keyboards.has(page)) keyboards.set(page, { session: await page.context().newCDPSession(page), time: 0 });
  const keyboard = keyboards.get(page);
  const send = (event) => keyboard.session.send('Input.dispatchKeyEvent', event);
  if (!isContinued) keyboard.time = Math.max(Date.now(), keyboard.time + 400);
  for (const key of keys) {
    const press = { ...pressOf(key), timestamp: (keyboard.time += gapMs) / 1000 };
    await Promise.all([send({ ...press, type: 'keyDown' }), send({ ...press, type: 'keyUp', text: undefined })]);
  }
}

/** Types each code and Enter as a scanner does, wherever the focus is. */
export async function scan(page, ...codes) {
  for (const code of codes) await sendKeys(page, `${code}\r`, 8);
}

/** Scans a code, and lets something happen while its last keys are still to come. */
export async function scanAcross(page, code, meanwhile) {
  await sendKeys(page, code.slice(0, -2), 8);
  await meanwhile();
  await sendKeys(page, `${code.slice(-2)}\r`, 8, { isContinued: true });
}

/** Types as a quick person does. `\r` is Enter. */
export const typeByHand = (page, text) => sendKeys(page, text, 90);

/** Playwright's own key would bear the real time, and could seem to be the end of the last scan. */
export const pressEnter = (page) => typeByHand(page, '\r');
