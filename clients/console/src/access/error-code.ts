import { SmartShelfError } from 'smart-shelf-sdk';

export function codeOf(error: Error | null): string | undefined {
  return error instanceof SmartShelfError ? error.code : undefined;
}
