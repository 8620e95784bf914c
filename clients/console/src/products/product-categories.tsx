import { Anchor, CloseButton, Group, Select, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, Problem, Section, useAction, useAll } from '../kit';
import { inTreeOrder } from './category-tree';
import type { Product } from './product';

export function ProductCategories({ product: { id, categories = [] } }: { product: Product }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const all = useAll('/categories', {}, { enabled: isManager });
  const assign = useAction((categoryId: string) =>
    api.post('/products/{id}/categories', { path: { id }, body: { categoryId } }),
  );
  const unassign = useAction((categoryId: string) =>
    api.delete('/products/{id}/categories/{categoryId}', { path: { id, categoryId } }),
  );
  const others = inTreeOrder(all.data).filter((other) => !categories.some((own) => own.id === other.id));
  const manage = (
    <Anchor component={Link} to="/products/categories" size="sm">
      Manage
    </Anchor>
  );
  return (
    <Section title="Categories" actions={isManager && manage}>
      <Group gap="0.25rem 1rem">
        {categories.length === 0 && (
          <Text size="sm" c="dimmed">
            In no category.
          </Text>
        )}
        {categories.map(({ id: categoryId, name, slug }) => (
          <Group key={categoryId} gap={2} wrap="nowrap">
            <Anchor component={Link} to={`/products?category=${encodeURIComponent(slug)}`} size="sm">
              {name}
            </Anchor>
            {isManager && (
              <CloseButton size="sm" aria-label={`Take out of ${name}`} onClick={() => unassign.mutate(categoryId)} />
            )}
          </Group>
        ))}
      </Group>
      <Problem error={all.error} onRetry={all.refetch} />
      {isManager && (
        <Select
          aria-label="Add to a category"
          placeholder="Add to a category"
          nothingFoundMessage="No such category"
          searchable
          value={assign.isPending ? assign.variables : null}
          data={others.map((other) => ({ value: other.id, label: other.path }))}
          onChange={(categoryId) => categoryId && assign.mutate(categoryId)}
        />
      )}
    </Section>
  );
}
