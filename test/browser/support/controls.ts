export const button = (place, name) => place.getByRole('button', { name, exact: true });

/** Presses a button of the open dialog, and waits for the dialog to close. */
export async function submit(page, name) {
  await button(page.getByRole('dialog'), name).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

/** The error that a screen reader would read out with the field. */
export async function errorAt(field) {
  await field.and(field.page().locator('[aria-invalid=true]')).waitFor();
  return field.evaluate((input) => {
    const ids = input.getAttribute('aria-describedby').split(' ');
    return document.getElementById(ids.find((id) => id.endsWith('-error'))).textContent;
  });
}

/** The path of the file that an action downloads. */
export async function downloadOf(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return download.path();
}
