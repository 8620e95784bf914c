import { describe, expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import { csvRows, download, xlsxRows } from '../../support/downloads.js';
import { importFile, sendFile } from '../../support/imports.js';
import { unique, useShop } from '../../support/shop.js';
import { workbookOf } from '../../support/workbook.js';

const shop = useShop();

const ADDRESS = { line1: '1 Market Street', postalCode: '01067', city: 'Dresden', country: 'DE' };
const customers = (file, query = '', fields = {}) =>
  importFile(shop.admin, file, query, { kind: 'customers', ...fields });
const suppliers = (file, query = '') => importFile(shop.admin, file, `kind=suppliers${query}`);
const search = (text) => data(shop.admin.get(`/customers?search=${encodeURIComponent(text)}`));
const create = (fields) => data(shop.admin.post('/customers', { fullName: unique('Ada'), ...fields }));
const read = ({ id }) => data(shop.admin.get(`/customers/${id}`));
const exported = async (path) => (await download(shop.admin.get(path))).body;
const newEmail = () => `${unique('buyer')}@example.com`.toLowerCase();
const issue = (row, column, text) => ({ row, column, message: expect.stringContaining(text) });
const unchanged = (count) => ({ status: 'completed', created: 0, updated: 0, unchanged: count, errors: [] });
const supplierNamed = async (name) =>
  (await data(shop.admin.get('/suppliers?limit=100'))).filter((each) => each.name === name);

describe('an export', () => {
  test.each(['csv', 'xlsx'])('of customers as %s follows the filter, and imports back unchanged', async (format) => {
    const [company, listName] = [unique('Works'), unique('Trade')];
    const { id: priceListId } = await data(shop.admin.post('/price-lists', { name: listName }));
    const addresses = [
      { ...ADDRESS, name: 'Goods in', line2: null },
      { ...ADDRESS, line1: '2 "Quay"; Road' },
    ];
    const terms = { taxExempt: true, priceListId, creditLimit: 123_450, taxId: '007' };
    const twin = { fullName: 'Twin', company, email: newEmail() };
    const made = [
      await create({ fullName: `=1+${company}`, company, phone: '+49 351 0', addresses, ...terms }),
      await create(twin),
      await create(twin),
    ];
    const file = await exported(`/customers?format=${format}&search=${company}&sort=created_at&order=asc&limit=1`);
    const rows = format === 'csv' ? csvRows(file) : await xlsxRows(file);
    expect(rows.map(({ ID }) => ID)).toEqual(made.map(({ id }) => id));
    expect(rows[0]).toMatchObject({ 'Postal code': '01067', 'Price list': listName, 'Tax exempt': 'yes' });
    expect(await customers(file)).toMatchObject({ ...unchanged(3), kind: 'customers', warnings: [] });
    expect(await Promise.all(made.map(read))).toEqual(made);

    for (const { id } of made) await data(shop.admin.delete(`/customers/${id}`));
    expect(await customers(file)).toMatchObject({ created: 3, warnings: [issue(2, 'ID', 'No customer has this ID')] });
    expect(await customers(file)).toMatchObject(unchanged(3));
    expect((await search(company)).find(({ phone }) => phone)).toMatchObject({
      ...{ fullName: `=1+${company}`, phone: '+49 351 0', ...terms },
      addresses: [{ ...ADDRESS, name: 'Goods in' }, addresses[1]],
    });
  });

  test.each(['csv', 'xlsx'])('of suppliers as %s imports back unchanged', async (format) => {
    const fields = { name: 'Total', phone: '+33 01', address: '1 Quay\r\n\nLeeds', leadTimeDays: 0 };
    const supplier = await data(shop.admin.post('/suppliers', fields));
    const { length } = await data(shop.admin.get('/suppliers?limit=100'));
    expect(await suppliers(await exported(`/suppliers?format=${format}`))).toMatchObject({
      ...unchanged(length),
      warnings: [],
    });
    expect(await data(shop.admin.get(`/suppliers/${supplier.id}`))).toEqual(supplier);
  });

  test('is for staff, and an import for managers', async () => {
    const [buyer, clerk] = [await shop.user(), await shop.user('employee')];
    for (const list of ['customers', 'suppliers']) {
      expect(await outcome(buyer.get(`/${list}?format=csv`))).toBe('403 FORBIDDEN');
      expect((await download(clerk.get(`/${list}?format=csv`))).headers['content-disposition']).toContain(
        `${list}.csv`,
      );
      expect(await outcome(sendFile(clerk, 'Name\nAda\n', `kind=${list}`))).toBe('403 FORBIDDEN');
    }
  });
});

describe('an import of customers', () => {
  test("reads Shopify's export, and knows its customers again by their IDs", async () => {
    const [name, email] = [unique('Rao'), newEmail()];
    const file = `Customer ID,First Name,Last Name,Email,Accepts Email Marketing,Default Address Company,Default Address Address1,Default Address Address2,Default Address City,Default Address Province Code,Default Address Country Code,Default Address Zip,Default Address Phone,Phone,Accepts SMS Marketing,Total Spent,Total Orders,Note,Tax Exempt,Tags
'7001,Asha,${name},${email.toUpperCase()},yes,Lake Ltd,12 Lake Road,,Boston,MA,US,'02134,'+16175550100,,no,1200.50,3,,yes,
'7002,Ben,${name},,no,,,,,,US,,,,no,0.00,0,,no,
'7003,Ben,${name},,no,,,,,,,,,,no,0.00,0,,no,
`;
    const result = await customers(file);
    expect(result).toMatchObject({ status: 'completed', created: 3, source: { layout: 'shopify' } });
    expect(result.warnings).toContainEqual(issue(1, 'Accepts Email Marketing', 'not read'));
    expect(result.warnings).toContainEqual(issue(3, 'Default Address Address1', 'no street'));
    const [asha] = await search(email);
    expect(asha).toMatchObject({
      fullName: `Asha ${name}`,
      email,
      company: 'Lake Ltd',
      phone: '+16175550100',
      taxExempt: true,
    });
    expect(asha.addresses).toEqual([
      { line1: '12 Lake Road', city: 'Boston', region: 'MA', postalCode: '02134', country: 'US' },
    ]);
    expect(await customers(file)).toMatchObject(unchanged(3));

    await data(shop.admin.post(`/customers/${asha.id}/erasure`));
    expect(await customers(file)).toMatchObject({ status: 'failed', errors: [issue(2, 'Customer ID', 'was erased')] });
  });

  test("reads Square's export, which names no country", async () => {
    const name = unique('Hart');
    const file = `Reference ID,First Name,Last Name,Email Address,Phone Number,Nickname,Company Name,Street Address 1,Street Address 2,City,State,Postal Code,Birthday,Memo,Square Customer ID,Creation Source,First Visit,Last Visit,Transaction Count,Lifetime Spend,Email Subscription Status,Instant Profile
,Joy,${name},,'+12125550142,,,5 Elm St,Apt 2,Newark,NJ,07102,,,X1ABC,Directory,,,2,$40.00,unknown,No
,,,,,,,,,,,,,,X2ABC,Instant Profile,,,1,$4.00,unknown,Yes
`;
    const result = await customers(file);
    expect(result).toMatchObject({ created: 1, source: { layout: 'square' } });
    expect(result.warnings).toContainEqual(issue(2, null, 'taken to be in US'));
    expect(result.warnings).toContainEqual(issue(3, null, 'left out'));
    expect(await search(name)).toMatchObject([
      { phone: '+12125550142', addresses: [{ line2: 'Apt 2', postalCode: '07102', country: 'US' }] },
    ]);
    expect(await customers(file)).toMatchObject(unchanged(1));
  });

  test.each([
    ['First name;Surname;E-mail;Telephone;Street;Postcode;Town;Country;Credit limit;Tax exempt', 'Germany', 'yes'],
    ['Vorname;Name;E-Mail;Telefon;Straße;PLZ;Ort;Land;Kreditlimit;Steuerbefreit', 'Deutschland', 'ja'],
    [
      'Prénom;Nom;Courriel;Téléphone;Adresse;Code postal;Ville;Pays;Limite de crédit;Exonéré de TVA',
      'Allemagne',
      'oui',
    ],
    [
      'Nombre;Apellidos;Correo electrónico;Teléfono;Dirección;Código postal;Ciudad;País;Límite de crédito;Exento de IVA',
      'Alemania',
      'sí',
    ],
    ['Nome;Cognome;Email;Telefono;Indirizzo;CAP;Città;Paese;Fido;Esente IVA', 'Germania', 'sì'],
    [
      'Voornaam;Achternaam;E-mailadres;Telefoon;Straat;Postcode;Plaats;Land;Kredietlimiet;Btw-vrijgesteld',
      'Duitsland',
      'ja',
    ],
  ])('reads %s', async (header, country, yes) => {
    const email = newEmail();
    const file = `Our customers\n\n${header}\nAda;King;${email};0351 1;1 Market Street;01067;Dresden;${country};1.200,50;${yes}\n`;
    expect(await customers(file)).toMatchObject({ created: 1, warnings: [] });
    expect(await search(email)).toMatchObject([
      { fullName: 'Ada King', phone: '0351 1', addresses: [ADDRESS], creditLimit: 120_050, taxExempt: true },
    ]);
  });

  test('tells customers without an email address apart by name and phone, and can add the address later', async () => {
    const [name, email] = [unique('Smith'), newEmail()];
    const file = `Name,Phone,Email\n${name},0113 1,\n${name},0113 2,\n${name},,\n${name},,\n`;
    expect(await customers(file, 'dry_run=true')).toMatchObject({
      created: 3,
      warnings: [issue(5, null, 'repeats row 4')],
    });
    expect(await search(name)).toEqual([]);
    expect(await customers(file)).toMatchObject({ created: 3 });
    expect(await customers(file)).toMatchObject(unchanged(3));
    expect(await customers(`Name,Phone,Email\n${name.toUpperCase()},(0113) 2,${email}\n`)).toMatchObject({
      created: 0,
      updated: 1,
    });
    expect(await customers(`Name,Credit limit\n${name},5\n`)).toMatchObject({
      errors: [issue(2, null, 'could mean 3 customers')],
    });
  });

  test('leaves absent columns alone, clears empty cells, and never moves a balance', async () => {
    const addresses = [{ ...ADDRESS, line2: 'Flat 2' }, ADDRESS];
    const customer = await create({ email: newEmail(), phone: '1', company: 'Kept', creditLimit: 500, addresses });
    const file = `Email,Phone,Street,City,Balance,Second email,Fax\n${customer.email},,9 New Road,Bonn,12.50,b@example.com,1\n`;
    const result = await customers(file, '', { mapping: '{"Fax": null}' });
    expect(result).toMatchObject({
      updated: 1,
      warnings: [issue(1, 'Second email', 'not read'), issue(2, 'Balance', 'never changes')],
    });
    const moved = [{ line1: '9 New Road', city: 'Bonn', country: 'DE' }, ADDRESS];
    expect(await read(customer)).toEqual({ ...customer, phone: null, addresses: moved, updatedAt: expect.any(String) });
    expect(await customers(file)).toMatchObject(unchanged(1));
  });

  test('changes no sign-in address and no guest, and gives no terms to an address that is not verified', async () => {
    const { id, email } = await data((await shop.user()).get('/auth/me'));
    await data(shop.admin.patch('/store', { storefront: 'open' }));
    const guestEmail = newEmail();
    await shop.guest(guestEmail);
    const [guest] = await shop.sql(`SELECT id FROM customers WHERE email = '${guestEmail}'`);
    const before = await read(guest);
    expect(await customers(`ID,Email,Phone\n${id},${newEmail()},1\n${guest.id},${guestEmail},1\n`)).toMatchObject({
      errors: [issue(2, 'Email', 'signs in'), issue(3, 'ID', 'guest')],
    });
    expect(await customers(`Email,Credit limit\n${email},5\n${guestEmail},5\n`)).toMatchObject({
      created: 1,
      updated: 1,
    });
    expect(await read(guest)).toEqual(before);
    await shop.sql(`UPDATE users SET email_verified = false WHERE id = '${id}'`);
    expect(await customers(`Email,Credit limit\n${email},900\n`)).toMatchObject({ created: 1, updated: 0 });
    expect(await read({ id })).toMatchObject({ email, creditLimit: 500 });
  });

  test('writes nothing for one bad row, however late it comes, unless it may skip it', async () => {
    const name = unique('Many');
    const rows = Array.from({ length: 2100 }, (_, index) => `${name} ${index},,\n`).join('');
    const file = `Name,Email,Price list\n${rows}${name},,No such list\n`;
    expect(await customers(file)).toMatchObject({
      status: 'failed',
      created: 0,
      errors: [issue(2102, 'Price list', 'No price list')],
    });
    expect(await search(name)).toEqual([]);
    expect(await customers(file, 'skip_invalid=true')).toMatchObject({ created: 2100, skipped: 1 });
    expect(await shop.sql('SELECT FROM import_contacts')).toEqual([]);
  });

  test('names each bad cell and each contradiction, and its report keeps nothing of a person', async () => {
    const file = `Name,Email,Phone,Credit limit,Tax exempt,Country
Zoë Secret,secret,4.47911E+11,-1,secret,Secretland
Secret A,secret@example.com,,,,
Secret B,secret@example.com,,,,
Secret C,secret2@example.com,,,,
Secret C,secret2@example.com,,x,,
Secret, D,,,,,
`;
    const result = await customers(Buffer.from(file, 'latin1'), 'skip_invalid=true');
    expect(result).toMatchObject({ status: 'completed', created: 0, skipped: 6 });
    expect(result.errors.map(({ row, column }) => `${row} ${column}`).sort()).toEqual([
      ...['2 Country', '2 Credit limit', '2 Email', '2 Phone', '2 Tax exempt'],
      ...['3 null', '4 null', '5 null', '6 Credit limit', '7 null'],
    ]);
    expect(await customers('Secret,secret@example.com,Customer\n')).toMatchObject({
      errors: [issue(null, null, 'No column holds a name')],
    });
    for (const header of ['Name,Email', 'ID,Email'])
      expect(await importFile(shop.admin, `${header}\nSecret,secret@example.com\n`)).toMatchObject({
        kind: 'products',
        errors: [issue(null, null, 'kind=customers')],
      });
    expect(await shop.sql("SELECT report FROM imports WHERE report::text ~* 'secret|zoë'")).toEqual([]);
  });

  test('refuses what it could misread', async () => {
    expect(await customers('SKU,Name,Price\nA,Mug,1\n')).toMatchObject({ errors: [issue(1, 'SKU', 'kind=products')] });
    const name = unique('Limit');
    const file = `Client,Limit (EUR)\n${name},"1,500"\n`;
    const mapping = '{"Limit (EUR)": "creditLimit"}';
    expect(await customers(file, '', { mapping })).toMatchObject({
      errors: [issue(2, 'Limit (EUR)', 'number format')],
    });
    expect(await customers(file, 'number_format=decimal_point', { mapping })).toMatchObject({
      warnings: [issue(1, 'Limit (EUR)', 'read as USD')],
    });
    expect(await search(name)).toMatchObject([{ creditLimit: 150_000 }]);
    expect(await outcome(sendFile(shop.admin, file, 'kind=suppliers', { mapping }))).toMatch(/^400/);
    expect(await outcome(sendFile(shop.admin, file, 'kind=people'))).toMatch(/^400/);
    const workbook = await workbookOf({
      People: [
        ['Name', 'Phone'],
        [unique('Ada'), 1_134_960_123],
      ],
    });
    expect(await customers(workbook)).toMatchObject({ created: 1, warnings: [issue(2, 'Phone', 'may be lost')] });
  });
});

describe('an import of suppliers', () => {
  test('finds them by email address or else by name, and joins an address', async () => {
    const [name, other, email] = [unique('Emaille'), unique('Glas'), newEmail()];
    await data(shop.admin.post('/suppliers', { name }));
    const file = `Lieferant;E-Mail;Telefon;Straße;Hausnummer;PLZ;Ort;Lieferzeit\n${name};${email};0351 1;Markt;1;01067;Dresden;14 Tage\n${other};;;;;;;\n`;
    const result = await suppliers(file);
    expect(result).toMatchObject({ kind: 'suppliers', created: 1, updated: 1, warnings: [] });
    expect(result.preview[0]).toMatchObject({ row: 2, values: { name, leadTimeDays: 14 } });
    expect(await supplierNamed(name)).toMatchObject([
      { email, phone: '0351 1', address: 'Markt 1\n01067 Dresden', leadTimeDays: 14 },
    ]);
    expect(await supplierNamed(other)).toMatchObject([{ email: null, address: null, leadTimeDays: 7 }]);
    expect(await suppliers(file)).toMatchObject(unchanged(2));

    expect(await suppliers(`Name,Email,Lead time (weeks)\n${name} AG,${email},3\n`)).toMatchObject({
      updated: 1,
      warnings: [issue(1, 'Lead time (weeks)', 'not read')],
    });
    expect(await supplierNamed(`${name} AG`)).toMatchObject([{ leadTimeDays: 14 }]);
    const listed = await data(shop.admin.get('/imports?kind=suppliers'));
    expect(new Set(listed.map(({ kind }) => kind))).toEqual(new Set(['suppliers']));
  });
});

test('a row that only draws a line makes no supplier', async () => {
  expect(await suppliers(`Name,Phone\n-----\n${unique('Mill')},01\n`)).toMatchObject({
    created: 1,
    warnings: [issue(2, null, 'left out')],
  });
});
