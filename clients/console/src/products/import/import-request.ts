import type { UseQueryResult } from '@tanstack/react-query';
import type { Schemas } from 'smart-shelf-sdk';
import { api, useGet } from '../../kit';

export type Import = Schemas['ImportDto'];

export interface ImportRequest extends Omit<Schemas['UploadImportDto'], 'file' | 'mapping'> {
  file: File;
  /** Only the user's corrections: a header's field, or null to ignore its column. */
  mapping: Map<string, string | null>;
  skipInvalid: boolean;
  locationId?: string;
}

const UPLOAD_TIMEOUT_MS = 600_000;
const POLL_MS = 500;

export function sendImport(
  { mapping, skipInvalid, locationId, ...body }: ImportRequest,
  { dryRun = false } = {},
): Promise<Import> {
  return api.post('/imports', {
    query: { dry_run: dryRun, skip_invalid: skipInvalid, location_id: locationId },
    body: { ...body, mapping: JSON.stringify(Object.fromEntries(mapping)) },
    timeoutMs: UPLOAD_TIMEOUT_MS,
  });
}

export function isUnderWay({ status }: Pick<Import, 'status'>): boolean {
  return status === 'queued' || status === 'running';
}

/** Follows an import to its end. */
export function useImport(id: string | undefined): UseQueryResult<Import> {
  return useGet(
    '/imports/{id}',
    { path: { id: id ?? '' } },
    { enabled: id !== undefined, pollMs: (found) => found !== undefined && isUnderWay(found) && POLL_MS },
  );
}
