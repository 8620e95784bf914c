/** A problem that the operator can fix. The command prints its message alone, without a stack. */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}
