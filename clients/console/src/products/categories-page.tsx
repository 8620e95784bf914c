import { Anchor, Group, NativeSelect, Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  type Column,
  ConfirmButton,
  DialogButton,
  FormFooter,
  Loaded,
  Page,
  RowsTable,
  Section,
  useAction,
  useAll,
  useDraftForm,
} from '../kit';
import { inTreeOrder, type PlacedCategory } from './category-tree';
import { BACK_TO_PRODUCTS } from './product';

interface CategoryFormProps {
  category?: PlacedCategory;
  tree: PlacedCategory[];
  close: () => void;
}

type Values = Record<'name' | 'parentId' | 'description', string>;

function valuesOf(category?: Schemas['CategoryDto']): Values {
  return { name: category?.name ?? '', parentId: category?.parentId ?? '', description: category?.description ?? '' };
}

function CategoryForm({ category, tree, close }: CategoryFormProps): ReactNode {
  const form = useDraftForm(`category:${category?.id ?? 'new'}`, { initialValues: valuesOf(category) });

  async function save(values: Values): Promise<Schemas['CategoryDto']> {
    const body = { ...values, parentId: values.parentId || null };
    if (!category) return api.post('/categories', { body });
    const path = { id: category.id };
    form.refuseIfChanged(valuesOf(await api.get('/categories/{id}', { path })));
    return api.patch('/categories/{id}', { path, body });
  }

  const action = useAction(save, { form, success: 'Category saved', onSuccess: close });
  const parents = tree
    .filter(({ trail }) => trail.every(({ id }) => id !== category?.id))
    .map(({ id, path }) => ({ value: id, label: path }));
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        <TextInput label="Name" required data-autofocus {...form.getInputProps('name')} />
        <NativeSelect
          label="Parent"
          data={[{ value: '', label: 'None' }, ...parents]}
          {...form.getInputProps('parentId')}
        />
        <Textarea label="Description" {...form.getInputProps('description')} />
        <FormFooter action={action} form={form} label="Save" onCancel={close} />
      </Stack>
    </form>
  );
}

function columnsFor(tree: PlacedCategory[]): Column<PlacedCategory>[] {
  return [
    {
      header: 'Category',
      cell: ({ name, slug, trail }) => (
        <Anchor
          component={Link}
          to={`/products?category=${encodeURIComponent(slug)}`}
          size="sm"
          display="inline-block"
          ms={(trail.length - 1) * 20}
        >
          {name}
        </Anchor>
      ),
    },
    { header: 'Description', secondary: true, cell: ({ description }) => description },
    {
      header: 'Actions',
      quiet: true,
      cell: (category) => (
        <Group gap="xs" justify="flex-end" wrap="nowrap">
          <DialogButton label="Edit" title="Edit category" aria-label={`Edit ${category.name}`} size="xs">
            {(close) => <CategoryForm category={category} tree={tree} close={close} />}
          </DialogButton>
          <ConfirmButton
            label="Delete"
            title="Delete category"
            aria-label={`Delete ${category.name}`}
            size="xs"
            question={`${category.name} is deleted. Its products stay in the catalogue.`}
            success="Category deleted"
            run={() => api.delete('/categories/{id}', { path: { id: category.id } })}
          />
        </Group>
      ),
    },
  ];
}

export function CategoriesPage(): ReactNode {
  const categories = useAll('/categories', {});
  const tree = inTreeOrder(categories.data);
  const create = (
    <DialogButton label="New category" variant="filled">
      {(close) => <CategoryForm tree={tree} close={close} />}
    </DialogButton>
  );
  return (
    <Page title="Categories" back={BACK_TO_PRODUCTS} actions={create}>
      <Section>
        <Loaded query={categories}>
          {() => (
            <RowsTable label="Categories" rows={tree} columns={columnsFor(tree)} empty="There are no categories yet." />
          )}
        </Loaded>
      </Section>
    </Page>
  );
}
