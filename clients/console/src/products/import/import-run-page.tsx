import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { formatTime, Loaded, Page, Section, StatusBadge } from '../../kit';
import { ImportIssues, ImportOutcome, ImportProgress } from './import-outcome';
import { isUnderWay, useImport } from './import-request';

export function ImportRunPage(): ReactNode {
  const query = useImport(useParams().id);
  const { data } = query;
  const seeProducts = (
    <Button component={Link} to="/products?sort=edited">
      See the products
    </Button>
  );
  return (
    <Page
      title={data?.fileName ?? 'Import'}
      back={{ to: '/products/import', label: 'Import products' }}
      aside={data && <StatusBadge status={data.status} />}
      description={
        data && `${data.dryRun ? 'Checked, without writing anything,' : 'Started'} ${formatTime(data.createdAt)}`
      }
      actions={data?.status === 'completed' && !data.dryRun && seeProducts}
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
