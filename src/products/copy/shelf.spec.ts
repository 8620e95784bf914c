import { expect, test } from '@jest/globals';
import { Shelf } from './shelf.js';

function keysLeftAfter(stored) {
  const shelf = new Shelf({ entries: 3, bytes: 100, entryBytes: 60 });
  for (const [key, bytes] of stored) shelf.keep(key, { value: key, ids: [], bytes, readAtMs: 0 });
  return [...'abcd'].filter((key) => shelf.find(key)).join('');
}

test('the answer that was stored longest ago makes room for one too many', () => {
  expect(keysLeftAfter([...'abcad'].map((key) => [key, 1]))).toBe('acd');
});

test('as many answers make room as the bytes demand', () => {
  expect(keysLeftAfter(Object.entries({ a: 30, b: 30, c: 40, d: 60 }))).toBe('cd');
});

test('an answer that is stored again counts once', () => {
  expect(keysLeftAfter([...'abbb'].map((key) => [key, 50]))).toBe('ab');
});

test('an answer that is too large displaces only its earlier self', () => {
  expect(keysLeftAfter([...Object.entries({ a: 1, b: 1 }), ['b', 61]])).toBe('a');
});
