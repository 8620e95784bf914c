import { Avatar, Button, CloseButton, Text, TextInput, UnstyledButton } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { Empty, formatNumber, isOutage, Problem, useAll, usePage, usePrice } from '../kit';
import type { Product } from './basket/basket';

const TILES = 60;
const STEPS: Record<string, 'nextElementSibling' | 'previousElementSibling' | undefined> = {
  ArrowRight: 'nextElementSibling',
  ArrowDown: 'nextElementSibling',
  ArrowLeft: 'previousElementSibling',
  ArrowUp: 'previousElementSibling',
};

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  (event.currentTarget[step] as HTMLElement | null)?.focus();
}

/** Tab stops only at the first tile, and the arrow keys reach the others. */
function Tile({ product, isFirst, onPick }: { product: Product; isFirst: boolean; onPick: () => void }): ReactNode {
  const price = usePrice();
  const { displayName, images, tracksStock, inventory } = product;
  return (
    <UnstyledButton className="till-tile" tabIndex={isFirst ? 0 : -1} onKeyDown={moveFocus} onClick={onPick}>
      <Avatar
        src={images?.[0]?.sizes.small}
        name={product.name}
        alt=""
        aria-hidden
        radius="sm"
        imageProps={{ loading: 'lazy' }}
      />
      <div>
        <Text size="sm" fw={600} lh={1.25} lineClamp={2}>
          {displayName}
        </Text>
        <Text size="sm" c="dimmed">
          {price(product.price, product.pricePer, product.unit)}
        </Text>
        {tracksStock && inventory && inventory.available <= 0 && (
          <Text size="xs" c="var(--mantine-color-yellow-light-color)">
            None in stock
          </Text>
        )}
      </div>
    </UnstyledButton>
  );
}

function Categories({ chosen, onChoose }: { chosen?: string; onChoose: (id?: string) => void }): ReactNode {
  const { data: categories = [] } = useAll('/categories', { query: { sort: 'name', order: 'asc' } });
  if (categories.length === 0) return null;
  return (
    <div className="till-categories" role="group" aria-label="Categories">
      {[{ id: undefined, name: 'All' }, ...categories.filter(({ parentId }) => !parentId)].map(({ id, name }) => (
        <Button
          key={id ?? name}
          radius="xl"
          variant={id === chosen ? 'filled' : 'default'}
          aria-pressed={id === chosen}
          onClick={() => onChoose(id)}
        >
          {name}
        </Button>
      ))}
    </div>
  );
}

interface CatalogueProps {
  typed: string;
  onType: (text: string) => void;
  onPick: (product: Product) => void;
}

export function Catalogue({ typed, onType, onPick }: CatalogueProps): ReactNode {
  const [search] = useDebouncedValue(typed.trim(), 200);
  const [category, setCategory] = useState<string>();
  const filter = search ? { search } : ({ category, sort: 'name', order: 'asc' } as const);
  const { data, error, isPlaceholderData } = usePage('/products', {
    query: { ...filter, status: 'active', expand: ['inventory', 'images'], limit: TILES },
  });
  const tiles = useRef<HTMLDivElement>(null);
  const [isLeavingSearch, setIsLeavingSearch] = useState(false);
  const isCurrent = search === typed.trim() && data !== undefined && !isPlaceholderData;

  // A search is loose, so Enter only goes to its best match, once that is known. It takes another to add it.
  useEffect(() => {
    if (!isLeavingSearch || !isCurrent) return;
    tiles.current?.querySelector('button')?.focus();
    setIsLeavingSearch(false);
  }, [isLeavingSearch, isCurrent]);

  function leaveSearch(event: KeyboardEvent): void {
    const isLeaving = event.key === 'Enter' || event.key === 'ArrowDown';
    // The same key would otherwise press the tile that it has just given the focus.
    if (isLeaving) event.preventDefault();
    setIsLeavingSearch(isLeaving);
  }

  return (
    <>
      <TextInput
        type="search"
        className="till-search"
        aria-label="Search products"
        aria-keyshortcuts="F2"
        placeholder="Search"
        size="md"
        autoComplete="off"
        leftSection={<IconSearch size={18} aria-hidden />}
        rightSection={typed && <CloseButton aria-label="Clear the search" tabIndex={-1} onClick={() => onType('')} />}
        value={typed}
        onChange={({ currentTarget }) => onType(currentTarget.value)}
        onKeyDown={leaveSearch}
      />
      <div className="till-shelf">
        {!search && <Categories chosen={category} onChoose={setCategory} />}
        <Problem error={isOutage(error) ? null : error} />
        {data?.items.length === 0 && <Empty>{search ? 'No product matches.' : 'No products are on sale here.'}</Empty>}
        <div ref={tiles} className="till-tiles" role="group" aria-label="Products">
          {data?.items.map((product, index) => (
            <Tile key={product.id} product={product} isFirst={index === 0} onPick={() => onPick(product)} />
          ))}
          {data && data.pagination.total > TILES && (
            <Text size="sm" c="dimmed" p="xs">
              Search to find the other {formatNumber(data.pagination.total - TILES)}.
            </Text>
          )}
        </div>
      </div>
    </>
  );
}
