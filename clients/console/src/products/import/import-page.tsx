import { Button, Group, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { Page, Problem, Section, useAction, useSearchParam } from '../../kit';
import { FileDrop } from '../file-drop';
import { ImportColumns } from './import-columns';
import { ImportHistory } from './import-history';
import { IMPORT_KINDS, type ImportKind, kindNamed } from './import-kinds';
import { ImportIssues, ImportOutcome, ImportProgress, MissingCosts } from './import-outcome';
import { type Import, type ImportRequest, isUnderWay, sendImport, useImport } from './import-request';
import { ImportSettings } from './import-settings';

function Importer({ kind }: { kind: ImportKind }): ReactNode {
  const { list, description, example } = IMPORT_KINDS[kind];
  const navigate = useNavigate();
  const [request, setRequest] = useState<ImportRequest>();
  const dryRun = useMutation({ mutationFn: (next: ImportRequest) => sendImport(next, { dryRun: true }) });
  const check = useImport(dryRun.data?.id);
  const run = useAction((final: ImportRequest) => sendImport(final), {
    onSuccess: ({ id }) => void navigate(`/products/import/${id}`),
  });

  const verdict = check.data && !isUnderWay(check.data) ? check.data : undefined;
  // The last result stays on the screen during the next check, so that the field in use keeps its focus.
  const [shown, setShown] = useState<Import>();
  if (verdict && verdict !== shown) setShown(verdict);
  const error = dryRun.error ?? check.error;

  function tryOut(next: ImportRequest): void {
    setRequest(next);
    dryRun.mutate(next);
  }

  function take([file]: File[]): void {
    if (!file) return;
    // A file that was repaired and dropped again keeps its corrections.
    tryOut(
      request?.file.name === file.name ? { ...request, file } : { kind, file, mapping: new Map(), skipInvalid: false },
    );
  }

  return (
    <Page
      title={`Import ${kind}`}
      back={list}
      description={`${description} You see the result before anything is written.`}
    >
      <FileDrop
        label={request ? 'Choose another file' : 'Choose a file'}
        hint={`Drop a CSV, TSV or XLSX file here, such as ${example}`}
        maxMegabytes={100}
        onDrop={take}
      />
      {!request && <ImportHistory kind={kind} />}
      {request && (
        <Section title={request.file.name}>
          <ImportSettings request={request} source={shown?.source} onChange={tryOut} />
          <Problem error={error} onRetry={() => tryOut(request)} />
          {verdict && <ImportOutcome result={verdict} />}
          {verdict && <MissingCosts result={verdict} />}
          {!verdict && !error && <ImportProgress label="Checking the file" percent={check.data?.progress ?? 0} />}
          <Group justify="flex-end">
            <Text size="sm" c="dimmed">
              Nothing has been written yet.
            </Text>
            <Button
              disabled={verdict?.status !== 'completed' || dryRun.variables !== request}
              loading={run.isPending}
              onClick={() => run.mutate(request)}
            >
              Import
            </Button>
          </Group>
        </Section>
      )}
      {request && shown && (
        <>
          <ImportIssues result={shown} />
          <ImportColumns
            result={shown}
            mapping={request.mapping}
            onChange={(mapping) => tryOut({ ...request, mapping })}
          />
        </>
      )}
    </Page>
  );
}

export function ImportPage(): ReactNode {
  const kind = kindNamed(useSearchParam('kind')[0]);
  return <Importer key={kind} kind={kind} />;
}
