import { Combobox, Kbd, Loader, Text, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue, useHotkeys, useOs } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useNavigate } from 'react-router';
import { Problem, TAKES_CODE } from '../kit';
import { find } from './find';
import { HitList } from './hit-list';

/** Finds a customer, an order, an invoice, a product or a serial number. Enter opens the first. */
export function SearchBox({ onOpen }: { onOpen: () => void }): ReactNode {
  const navigate = useNavigate();
  const combobox = useCombobox();
  const input = useRef<HTMLInputElement>(null);
  const opensFirst = useRef(false);
  const shortcut = useOs() === 'macos' ? '⌘ K' : 'Ctrl K';
  const [typed, setTyped] = useState('');
  const [text] = useDebouncedValue(typed.trim(), 200);
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['search', text],
    queryFn: () => (text ? find(text) : []),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const isAnswered = text === typed.trim() && !isPlaceholderData && (data ?? error) !== null;
  const hasHits = Boolean(data?.length);

  // A shortcut with a modifier is one that no scanner types.
  useHotkeys([['mod+K', () => document.querySelector('[aria-modal=true]') ?? input.current?.focus()]], []);

  /** The focus leaves too, so that the next scan goes to the page. */
  function leave(): void {
    setTyped('');
    input.current?.blur();
  }

  const markFirst = useEffectEvent(() => {
    combobox.selectFirstOption();
    if (opensFirst.current) combobox.clickSelectedOption();
    opensFirst.current = false;
  });
  useEffect(() => {
    if (isAnswered) markFirst();
  }, [isAnswered, data]);

  /** While the hits are those of an older text, Enter waits for the new ones. */
  function takeKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') leave();
    if (event.key !== 'Enter' || isAnswered) return;
    event.stopPropagation();
    opensFirst.current = true;
  }

  return (
    <Combobox
      store={combobox}
      shadow="md"
      withinPortal={false}
      onOptionSubmit={(to) => {
        leave();
        onOpen();
        void navigate(to);
      }}
    >
      <Combobox.Target withExpandedAttribute>
        <TextInput
          {...TAKES_CODE}
          ref={input}
          aria-label="Find anything"
          aria-keyshortcuts="Control+K Meta+K"
          placeholder="Customer, order, product or serial"
          autoCapitalize="none"
          enterKeyHint="search"
          variant="filled"
          flex={1}
          maw={520}
          leftSection={isAnswered || !typed ? <IconSearch size={16} aria-hidden /> : <Loader size="xs" aria-hidden />}
          rightSection={
            <Kbd size="xs" visibleFrom="sm" aria-hidden>
              {shortcut}
            </Kbd>
          }
          rightSectionPointerEvents="none"
          className="search-box"
          value={typed}
          onChange={({ currentTarget }) => {
            opensFirst.current = false;
            setTyped(currentTarget.value);
            combobox.openDropdown();
          }}
          onKeyDownCapture={takeKey}
          onFocus={({ currentTarget }) => {
            currentTarget.select();
            combobox.openDropdown();
          }}
          onBlur={() => {
            opensFirst.current = false;
            combobox.closeDropdown();
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={!typed.trim()}>
        <Problem error={error} />
        <HitList groups={typed.trim() && data ? data : []} />
        {typed.trim() && !hasHits && !error && (
          <Text role="status" size="sm" c="dimmed" ta="center" p="sm">
            {isAnswered ? 'Nothing matches. A serial or invoice number must be whole.' : 'Searching…'}
          </Text>
        )}
      </Combobox.Dropdown>
    </Combobox>
  );
}
