import { z } from 'zod';

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const message = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, message)
    .transform(Number)
    .pipe(z.number(message).min(min, message).max(max, message));
}

export function percentage(): z.ZodType<number, string> {
  const message = 'must be a percentage from 0 to 100 with at most four decimals, such as 7.25';
  return z
    .string()
    .regex(/^\d+(\.\d{1,4})?$/, message)
    .transform(Number)
    .pipe(z.number(message).max(100, message));
}

export function flag(): z.ZodType<boolean, string> {
  return z.stringbool({ error: 'must be true or false' });
}

export function oneOf<const Value extends string>(...values: [Value, ...Value[]]): z.ZodType<Value, string> {
  return z.enum(values, `must be one of: ${values.join(', ')}`);
}

export function url(...protocols: string[]): z.ZodType<string, string> {
  const starts = protocols.map((protocol) => `${protocol}://`);
  return z
    .string()
    .refine(
      (value) => URL.canParse(value) && starts.some((start) => value.toLowerCase().startsWith(start)),
      `must be a URL that starts with ${starts.join(' or ')}`,
    );
}

/** An HTTP address to which paths are appended, so it is kept without a closing slash. */
export function baseUrl(): z.ZodType<string, string> {
  return url('http', 'https').transform((value) => value.replace(/\/+$/, ''));
}

export function listOf<Item>(item: z.ZodType<Item, string>): z.ZodType<Item[], string> {
  return z
    .string()
    .transform((value) =>
      value
        .split(',')
        .map((part) => part.trim())
        .filter(Boolean),
    )
    .pipe(z.array(item));
}
