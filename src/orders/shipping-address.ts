const USUAL_LINES = ['name', 'company', 'line1', 'line2', 'postalCode', 'city', 'region', 'country'];

/** The usual lines in their order, then any others. */
export function addressLines(address: Record<string, string> | null): string[] {
  const names = new Set([...USUAL_LINES, ...Object.keys(address ?? {})]);
  return [...names].flatMap((name) => address?.[name] ?? []);
}
