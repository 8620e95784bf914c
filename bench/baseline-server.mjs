// The yardsticks: bare Fastify and pg, with no framework, token, validation, log or envelope.
import Fastify from 'fastify';
import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });
await pool.query(`
  CREATE TABLE items (id integer PRIMARY KEY, name text NOT NULL, price integer NOT NULL, stock integer NOT NULL);
  CREATE TABLE moves (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, item_id integer NOT NULL, quantity integer NOT NULL);
  INSERT INTO items SELECT n, 'Item ' || n, 1000, 0 FROM generate_series(1, ${Number(process.env.ROWS)}) n;
  ANALYZE`);

const READ = { name: 'read', text: 'SELECT id, name, price, stock FROM items WHERE id = $1' };
const WRITE = {
  name: 'write',
  text: `WITH changed AS (UPDATE items SET stock = stock + $2 WHERE id = $1 RETURNING id)
    INSERT INTO moves (item_id, quantity) SELECT id, $2 FROM changed RETURNING item_id AS id`,
};

const server = Fastify();
server.get('/items/:id', async ({ params }) => (await pool.query({ ...READ, values: [params.id] })).rows[0]);
server.post('/moves', async ({ body }) => (await pool.query({ ...WRITE, values: [body.id, body.quantity] })).rows[0]);
await server.listen({ host: '127.0.0.1', port: Number(process.env.PORT) });
