import { PASSWORD } from '../../support/shop.js';

export const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

/** Fills fields by their labels, and presses the button. */
export async function submit(scope, fields, button) {
  for (const [label, value] of Object.entries(fields)) await scope.getByLabel(label, { exact: true }).fill(value);
  await press(scope, button);
}

export const signIn = (page, { email, password = PASSWORD }) =>
  submit(page, { 'Email address': email, Password: password }, 'Sign in');
