import { Checkbox, NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { LocationSelect } from '../../kit';
import type { Import, ImportRequest } from './import-request';

const NUMBER_FORMATS = [
  { value: 'decimal_point', label: '1,234.50' },
  { value: 'decimal_comma', label: '1.234,50' },
] as const;

const ENCODINGS = [
  { value: 'windows-1252', label: 'Western European' },
  { value: 'windows-1250', label: 'Central European' },
  { value: 'windows-1251', label: 'Cyrillic' },
  { value: 'windows-1253', label: 'Greek' },
  { value: 'windows-1254', label: 'Turkish' },
  { value: 'windows-1255', label: 'Hebrew' },
  { value: 'windows-1256', label: 'Arabic' },
  { value: 'windows-1257', label: 'Baltic' },
  { value: 'windows-874', label: 'Thai' },
  { value: 'shift_jis', label: 'Japanese' },
  { value: 'euc-kr', label: 'Korean' },
  { value: 'gbk', label: 'Simplified Chinese' },
  { value: 'big5', label: 'Traditional Chinese' },
].map(({ value, label }) => ({ value, label: `${label} (${value})` }));

function automatic(found: string | false | null | undefined): { value: string; label: string } {
  return { value: '', label: found ? `Automatic (${found})` : 'Automatic' };
}

interface ImportSettingsProps {
  request: ImportRequest;
  source?: Import['source'];
  onChange: (request: ImportRequest) => void;
}

export function ImportSettings({ request, source, onChange }: ImportSettingsProps): ReactNode {
  const change = (changes: Partial<ImportRequest>): void => onChange({ ...request, ...changes });
  const foundFormat = NUMBER_FORMATS.find(({ value }) => value === source?.numberFormat);
  return (
    <>
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <NativeSelect
          label="Number format"
          data={[automatic(!request.numberFormat && foundFormat?.label), ...NUMBER_FORMATS]}
          value={request.numberFormat ?? ''}
          onChange={({ target }) =>
            change({ numberFormat: NUMBER_FORMATS.find(({ value }) => value === target.value)?.value })
          }
        />
        {source?.format !== 'xlsx' && (
          <NativeSelect
            label="Encoding"
            data={[automatic(!request.encoding && source?.encoding), ...ENCODINGS]}
            value={request.encoding ?? ''}
            onChange={({ target }) => change({ encoding: target.value || undefined })}
          />
        )}
        {request.kind === 'products' && (
          <LocationSelect
            label="Stock was counted at"
            value={request.locationId ?? null}
            onChange={(id) => change({ locationId: id ?? undefined })}
          />
        )}
      </SimpleGrid>
      <Checkbox
        label="Skip rows with errors"
        checked={request.skipInvalid}
        onChange={({ target }) => change({ skipInvalid: target.checked })}
      />
    </>
  );
}
