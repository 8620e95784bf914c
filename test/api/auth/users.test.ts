import { expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import { PASSWORD, useShop } from '../../support/shop.js';

const shop = useShop();

test('an admin creates a user, whose address is then taken in any case', async () => {
  const fields = { fullName: 'Night Shift', role: 'manager', password: PASSWORD };
  const user = await data(shop.admin.post('/users', { email: 'Night@Example.com', ...fields }));
  expect(user).toMatchObject({ email: 'night@example.com', role: 'manager', profileCompleted: true });
  expect(await outcome(shop.admin.post('/users', { email: 'NIGHT@example.com', ...fields }))).toBe(
    '409 ALREADY_EXISTS',
  );
  expect(await data(shop.admin.get('/users?search=NIGHT+sh'))).toEqual([user]);
});

test('staff can put a name to an actor, and learn nothing else of them', async () => {
  const [{ user }, employee] = [await shop.user('manager'), await shop.user('employee')];
  const key = await data(shop.admin.post('/api-keys', { name: 'Web shop', role: 'employee' }));
  await data(shop.admin.delete(`/api-keys/${key.id}`));
  expect([await data(employee.get(`/actors/${user.id}`)), await data(employee.get(`/actors/${key.id}`))]).toEqual([
    { id: user.id, kind: 'person', name: user.fullName, role: 'manager' },
    { id: key.id, kind: 'api_key', name: 'Web shop', role: 'employee' },
  ]);
});

test('a disabled user cannot sign in', async () => {
  const { user } = await shop.user();
  await data(shop.admin.patch(`/users/${user.id}`, { active: false }));
  expect(await outcome(shop.anonymous.post('/auth/sign-in', { email: user.email, password: PASSWORD }))).toBe(
    '401 INVALID_CREDENTIALS',
  );
});

test('a profile can be read, edited and sent back, without gaining a role', async () => {
  const customer = await shop.user();
  const edited = { ...(await data(customer.get('/auth/me'))), department: 'Buying', role: 'admin' };
  expect(await data(customer.patch('/auth/me', edited))).toMatchObject({ department: 'Buying', role: 'customer' });
});

test('the last admin can be neither demoted nor disabled, even by two at once', async () => {
  const self = `/users/${shop.admin.user.id}`;
  expect(await outcome(shop.admin.patch(self, { role: 'manager' }))).toBe('409 INVALID_STATE');
  expect(await outcome(shop.admin.patch(self, { active: false }))).toBe('409 INVALID_STATE');
  const other = await shop.user('admin');
  await Promise.all([
    shop.admin.patch(self, { role: 'manager' }),
    other.patch(`/users/${other.user.id}`, { role: 'manager' }),
  ]);
  const admins = await shop.sql("SELECT id FROM users WHERE role = 'admin'");
  expect(admins).toHaveLength(1);

  // The other tests need the shop's own admin, whichever of the two won.
  if (admins[0].id === other.user.id) await data(other.patch(self, { role: 'admin' }));
});
