import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { Actor, formatTime, Loaded, Page, Section, StatusBadge } from '../../kit';
import { IMPORT_KINDS } from './import-kinds';
import { ImportIssues, ImportOutcome, ImportProgress } from './import-outcome';
import { isUnderWay, useImport } from './import-request';

export function ImportRunPage(): ReactNode {
  const query = useImport(useParams().id);
  const { data } = query;
  const kind = data?.kind ?? 'products';
  const seeList = (
    <Button component={Link} to={kind === 'products' ? '/products?sort=edited' : IMPORT_KINDS[kind].list.to}>
      See the {kind}
    </Button>
  );
  return (
    <Page
      title={data?.fileName ?? 'Import'}
      back={{ to: `/products/import?kind=${kind}`, label: `Import ${kind}` }}
      aside={data && <StatusBadge status={data.status} />}
      description={
        data && (
          <>
            {data.dryRun ? 'Checked, without writing anything,' : 'Started'} {formatTime(data.createdAt)}
            <Actor id={data.actorId} before=" by " />
          </>
        )
      }
      actions={data?.status === 'completed' && !data.dryRun && seeList}
    >
      <Loaded query={query}>
        {(result) => (
          <>
            <Section>
              {isUnderWay(result) ? (
                <ImportProgress label="Importing. It goes on if you leave this page" percent={result.progress} />
              ) : (
                <ImportOutcome result={result} />
              )}
            </Section>
            <ImportIssues result={result} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
