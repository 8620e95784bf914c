import { Burst } from './burst';
import { type Field, fieldOf, hasPicker, remember } from './fields';

/** Some scanners end with both a carriage return and a line feed. */
const SECOND_ENTER_MS = 60;
const GROUP_SEPARATOR = '\x1d';
const MODIFIERS = ['Shift', 'Control', 'Alt', 'AltGraph', 'CapsLock'];

export interface KeyboardScan {
  code: string;
  /** The field that had the focus. */
  field?: Field;
  /** Takes the scanner's keys out of every field that they reached. */
  untype: () => void;
}

function characterOf({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): string | undefined {
  // This is how a scanner types the end of a field in GS1 data.
  if (ctrlKey && key === ']') return GROUP_SEPARATOR;
  const isShortcut = metaKey || (ctrlKey && !altKey);
  return key.length === 1 && !isShortcut ? key : undefined;
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Sees each key before any component does, and keeps a scanner's Enter from them all. Gives a function that stops it. */
export function watchKeyboard(onScan: (scan: KeyboardScan) => void): () => void {
  const burst = new Burst();
  let firstField: Field | undefined;
  // The answer to one scan may move the focus in the middle of the next.
  const reached = new Map<Field, () => void>();
  let scannedAt = -Infinity;

  function takeEnter(event: KeyboardEvent): void {
    const code = burst.finish(event.timeStamp);
    if (code !== undefined || event.timeStamp - scannedAt < SECOND_ENTER_MS) swallow(event);
    if (code === undefined) return;
    scannedAt = event.timeStamp;
    const restorers = [...reached.values()];
    onScan({ code, field: firstField, untype: () => restorers.forEach((restore) => restore()) });
  }

  function takeCharacter(event: KeyboardEvent, character: string): void {
    const field = fieldOf(event.target);
    if (burst.isOverAt(event.timeStamp)) {
      firstField = field;
      reached.clear();
    }
    if (field && !reached.has(field)) reached.set(field, remember(field));
    burst.add(character, event.timeStamp);
    // A space in a code would press the button that has the focus, and a slash would start the browser's search.
    // In a date or a list, a space opens a picker, which would get the Enter without this page seeing it.
    const isHarmful = !field || (character === ' ' && hasPicker(field));
    if (character === GROUP_SEPARATOR || (isHarmful && burst.isFast)) swallow(event);
  }

  function takeKey(event: KeyboardEvent): void {
    if (MODIFIERS.includes(event.key)) return;
    // An autofill sends events without a key.
    const character = event.key ? characterOf(event) : undefined;
    if (event.repeat || event.isComposing) burst.reset();
    else if (event.key === 'Enter') takeEnter(event);
    else if (character) takeCharacter(event, character);
    else burst.reset();
  }

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  addEventListener('keydown', takeKey, options);
  addEventListener('pointerdown', () => burst.reset(), options);
  return () => listening.abort();
}
