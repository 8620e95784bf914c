import { NOTHING, useAll } from '../../kit';

export function useLocations(): { nameOf: (id: string) => string; hasSeveral: boolean } {
  const { data: locations = [] } = useAll('/locations', {});
  return {
    nameOf: (id) => locations.find((location) => location.id === id)?.name ?? NOTHING,
    hasSeveral: locations.length > 1,
  };
}
