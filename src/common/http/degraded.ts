/** An earlier answer that stands in for one which could not be read now. The envelope marks it, and gives its age. */
export class Degraded<Data> {
  constructor(
    readonly data: Data,
    readonly ageSeconds: number,
  ) {}
}

export type MaybeDegraded<Data> = Data | Degraded<Data>;
