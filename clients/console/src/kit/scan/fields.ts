export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Spread these on an input that is meant for a code, such as a barcode. A scan fills it while it has the focus. */
export const TAKES_CODE = { 'data-takes-code': true, autoComplete: 'off', spellCheck: false } as const;

export function fieldOf(target: EventTarget | null): Field | undefined {
  if (target instanceof HTMLTextAreaElement || target instanceof HTMLSelectElement) return target;
  const isText = target instanceof HTMLInputElement && !target.matches('[type=checkbox], [type=radio], [type=file]');
  return isText && !target.readOnly ? target : undefined;
}

export function hasPicker(field: Field): boolean {
  return field.matches('select, [type=date], [type=time], [type=datetime-local], [type=month]');
}

export function takesCode(field: Field | undefined): field is HTMLInputElement | HTMLTextAreaElement {
  return field?.matches(':is(input, textarea)[data-takes-code]') ?? false;
}

/** React overlooks a plain assignment, so this goes through the prototype's setter as the browser would. */
export function setText(field: Field, text: string): void {
  if (field.value === text) return;
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', text, field);
  field.dispatchEvent(new Event(field instanceof HTMLSelectElement ? 'change' : 'input', { bubbles: true }));
}

/** Gives a function that puts the field back as it is now. */
export function remember(field: Field): () => void {
  const { value } = field;
  // A key chooses the option that begins with it.
  if (field instanceof HTMLSelectElement) return () => setText(field, value);
  const { selectionStart, selectionEnd } = field;
  return () => {
    setText(field, value);
    if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd);
  };
}
