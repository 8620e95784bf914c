import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, isNotFound } from './api';
import { humanise } from './format';

function nameOf({ kind, name, role }: Schemas['ActorDto']): string {
  if (kind === 'erased') return 'an erased account';
  if (role === 'customer' && kind === 'person') return 'the customer';
  return kind === 'api_key' ? `${name} (API key)` : (name ?? humanise(role));
}

async function readName(id: string): Promise<string> {
  try {
    return nameOf(await api.get('/actors/{id}', { path: { id } }));
  } catch (error) {
    // Only a guest acts without having an account.
    if (isNotFound(error)) return 'a guest';
    throw error;
  }
}

/** Names who did something, after `before`, such as " by ". Without an id, which only staff are given, it is empty. */
export function Actor({ id, before = '' }: { id?: string | null; before?: string }): ReactNode {
  const { data: name } = useQuery({
    queryKey: ['actor', id],
    queryFn: () => readName(id ?? ''),
    enabled: Boolean(id),
    staleTime: 'static',
  });
  return name && `${before}${name}`;
}
