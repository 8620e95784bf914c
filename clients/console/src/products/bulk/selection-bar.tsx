import { Affix, Button, Group, Paper, Space, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { DialogButton, formatNumber, useAction } from '../../kit';
import { LabelsButton } from '../labels-button';
import { type ProductsQuery, readProducts } from '../product';
import { BulkDeleteForm, BulkEditForm } from './bulk-forms';
import { countProducts } from './bulk-run';
import type { Selection } from './selection';

/** Each product takes requests of its own. For more than this, an import is the tool. */
const MOST_AT_ONCE = 1000;

interface SelectionBarProps {
  selection: Selection;
  query: ProductsQuery;
  /** How many products the query finds. */
  total: number;
}

export function SelectionBar({ selection, query, total }: SelectionBarProps): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const selectAll = useAction(() => readProducts(query), { onSuccess: selection.add });
  const { length } = selection.items;
  if (length === 0) return null;
  return (
    <>
      {/* Room to scroll the pagination clear of the bar. */}
      <Space h={32} />
      <Affix position={{ bottom: 16, left: '50%' }} zIndex={150} withinPortal={false} style={{ translate: '-50%' }}>
        <Paper withBorder shadow="md" p="xs" w="max-content" maw="95vw" role="group" aria-label="Selection">
          <Group gap="xs" justify="center">
            <Group gap="xs">
              <Text size="sm" ps={4} role="status">
                {formatNumber(length)} selected
              </Text>
              {length < total && total <= MOST_AT_ONCE && (
                <Button
                  variant="subtle"
                  size="compact-xs"
                  loading={selectAll.isPending}
                  onClick={() => selectAll.mutate()}
                >
                  Select all {formatNumber(total)}
                </Button>
              )}
              <Button variant="subtle" size="compact-xs" onClick={selection.clear}>
                Clear
              </Button>
            </Group>
            <Group gap="xs">
              <LabelsButton productIds={selection.items.map(({ id }) => id)} size="xs" />
              {isManager && (
                <>
                  <DialogButton label="Delete" title={`Delete ${countProducts(length)}`} size="xs">
                    {(close) => <BulkDeleteForm selection={selection} close={close} />}
                  </DialogButton>
                  <DialogButton
                    label="Edit selected"
                    title={`Edit ${countProducts(length)}`}
                    size="xs"
                    variant="filled"
                  >
                    {(close) => <BulkEditForm selection={selection} close={close} />}
                  </DialogButton>
                </>
              )}
            </Group>
          </Group>
        </Paper>
      </Affix>
    </>
  );
}
