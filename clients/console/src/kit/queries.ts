import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import type { DataOf, ItemOf, ListPath, OptionsOf, Page, PathOf } from 'smart-shelf-sdk';
import { api } from './api';

interface Timing<Data> {
  enabled?: boolean;
  /** Asks again at this interval, for as long as the function gives one. */
  pollMs?: (data: Data | undefined) => number | false;
}

export type PagedQuery<Item> = UseQueryResult<Page<Item>> & { setPage: (page: number) => void };

function useRead<Data>(
  queryKey: unknown[],
  read: () => Promise<Data>,
  { enabled, pollMs }: Timing<Data>,
  keepsPrevious: boolean,
): UseQueryResult<Data> {
  return useQuery<Data>({
    queryKey,
    queryFn: read,
    enabled,
    ...(keepsPrevious && { placeholderData: keepPreviousData }),
    ...(pollMs && { refetchInterval: (query) => pollMs(query.state.data) }),
  });
}

export function useGet<P extends PathOf<'get'>>(
  path: P,
  options: OptionsOf<'get', P>,
  timing: Timing<DataOf<'get', P>> = {},
): UseQueryResult<DataOf<'get', P>> {
  return useRead(['get', path, options], () => api.get(path, ...([options] as never)), timing, false);
}

/** A list, a page at a time. Other options go back to the first page, and the old rows stay until the new ones come. */
export function usePage<P extends ListPath>(
  path: P,
  options: OptionsOf<'get', P>,
  timing: Timing<Page<ItemOf<P>>> = {},
): PagedQuery<ItemOf<P>> {
  const filters = JSON.stringify(options);
  const [chosen, choose] = useState({ filters, page: 1 });
  const page = chosen.filters === filters ? chosen.page : 1;
  const paged = { ...options, query: { ...(options.query as object), page } };
  const query = useRead(['page', path, paged], () => api.page(path, ...([paged] as never)), timing, true);
  return { ...query, setPage: (next) => choose({ filters, page: next }) };
}

/** Every item of a short list, such as the choices of a select. */
export function useAll<P extends ListPath>(
  path: P,
  options: OptionsOf<'get', P>,
  timing: Timing<ItemOf<P>[]> = {},
): UseQueryResult<ItemOf<P>[]> {
  const readAll = async (): Promise<ItemOf<P>[]> => {
    const items: ItemOf<P>[] = [];
    for await (const item of api.iterate(path, ...([options] as never))) items.push(item);
    return items;
  };
  return useRead(['all', path, options], readAll, timing, false);
}
